package extract

import (
	"fmt"
	"strings"
	"sync"

	"github.com/asnx/asnx/internal/base/diagcode"
)

// assignment matches the start of an assignment, but not a rule of BNF, which has the same sign.
var assignment = lazily(`^[\s\x{A0}]*(?:` +
	`([A-Z][\w-]*)\s*(?:\{[^{}]*\}\s*)?::=\s*(?:\[[A-Z \d]*\d\]|[A-Z]{3}|[A-Z]\w*(?:String|Time)\b|$)|` +
	`([A-Za-z][\w-]*)\s+(?:[A-Z][\w-]*\s+)?[A-Z][\w-]*\s*::=)`)

// assignedName is the name that a line seems to start an assignment of, or empty.
func assignedName(text string) string {
	if !strings.Contains(text, "::=") {
		return ""
	}
	parts := assignment().FindStringSubmatch(strings.ReplaceAll(text, "\u00A0", " "))
	if parts == nil {
		return ""
	}
	return parts[1] + parts[2]
}

// reportFragments warns of the assignments outside all modules, once for each run of them. Those of a name that a
// module defines are not lost: an RFC repeats most of its module in its prose.
func (d *document) reportFragments() {
	defined := sync.OnceValue(d.definedNames) // it takes a parse, which only a fragment is worth
	var run []string
	var first line
	flush := func() {
		if run != nil {
			d.findings.Warnf(d.at(first), diagcode.FragmentLeftOut,
				"this looks like ASN.1 but is in no module, so %s is left out", summarize(run))
		}
		run = nil
	}
	for l := range d.unreadLines {
		switch name := assignedName(l.text); {
		case name != "" && !defined()[name]:
			if run == nil {
				first = l
			}
			run = append(run, name)
		case isProse(l.text):
			flush()
		}
	}
	flush()
}

func (d *document) definedNames() map[string]bool {
	if d.modules == nil {
		return nil
	}
	defined := map[string]bool{}
	file, _ := d.parse()
	for _, m := range file.Modules {
		for _, a := range m.Assignments {
			defined[a.Name.Text] = true
		}
	}
	return defined
}

func summarize(names []string) string {
	if len(names) == 1 {
		return names[0]
	}
	return fmt.Sprintf("%s, with %d more,", names[0], len(names)-1)
}
