package report

import (
	"fmt"
	"strings"

	"github.com/asnx/asnx/diag"
)

// githubCommand gives a workflow command of GitHub Actions. GitHub shows only ten annotations of each severity, and its
// log has only the message, so that holds the place and the code too.
func githubCommand(d diag.Diagnostic, options Options) string {
	place := d.Place
	place.File = options.relative(place.File)
	var properties []string
	if place.File != "" {
		properties = append(properties, "file="+githubProperty(place.File))
		d.Message = place.String() + ": " + d.Message
	}
	if place.File != "" && place.Line > 0 {
		properties = append(properties,
			fmt.Sprintf("line=%d,col=%d,endColumn=%d", place.Line, place.Column, place.EndColumn))
	}
	properties = append(properties, "title="+githubProperty(string(d.Code)))
	d.Message += " [" + string(d.Code) + "]"
	return fmt.Sprintf("::%s %s::%s\n", d.Severity, strings.Join(properties, ","), githubData(options.withNotes(d)))
}

// githubData leaves out control characters, since the log obeys escape sequences.
func githubData(text string) string {
	lines := strings.Split(strings.NewReplacer("%", "%25", "\r", "%0D", "\t", " ").Replace(text), "\n")
	for i, line := range lines {
		lines[i] = Printable(line)
	}
	return strings.Join(lines, "%0A")
}

func githubProperty(text string) string {
	return strings.NewReplacer(":", "%3A", ",", "%2C").Replace(githubData(text))
}
