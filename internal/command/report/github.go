package report

import (
	"fmt"
	"strings"

	"github.com/asnx/asnx/diag"
)

// githubCommand gives a workflow command of GitHub Actions.
func githubCommand(d diag.Diagnostic, options Options) string {
	data := strings.NewReplacer("%", "%25", "\r", "%0D", "\n", "%0A").Replace
	property := func(text string) string { return strings.NewReplacer(":", "%3A", ",", "%2C").Replace(data(text)) }
	var properties []string
	if p := d.Place; p.File != "" {
		properties = append(properties, "file="+property(options.relative(p.File)))
		if p.Line > 0 {
			properties = append(properties, fmt.Sprintf("line=%d,col=%d,endColumn=%d", p.Line, p.Column, p.EndColumn))
		}
	}
	properties = append(properties, "title="+property(string(d.Code)))
	return fmt.Sprintf("::%s %s::%s\n", d.Severity, strings.Join(properties, ","), data(options.withNotes(d)))
}
