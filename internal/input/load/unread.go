package load

import (
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
)

// LinkWarnings warns of the broken links, but not of those that are plainly for files of other kinds.
func (s *Set) LinkWarnings() (warnings []diag.Diagnostic) {
	for _, link := range s.brokenLinks {
		extension := strings.TrimPrefix(path.Ext(link), ".")
		if extension == "" || extension == "d" || strings.ContainsAny(extension, "0123456789-") {
			warnings = append(warnings, diag.Diagnostic{
				Place: diag.Place{File: link}, Severity: diag.Warning, Code: diagcode.BrokenLink,
				Message: "this link leads nowhere, so any modules behind it are not read",
			})
		}
	}
	return warnings
}

// Unread lists the paths that modules may be missing from: broken links, files that hold none, and drafts that lack a
// file which they include.
func (s *Set) Unread() []string {
	unread := slices.Clone(s.brokenLinks)
	for _, f := range s.Files {
		if f.lacksFile || (len(f.Modules) == 0 && diag.HasErrors(f.Findings)) {
			unread = append(unread, DisplayName(f.Path))
		}
	}
	return unread
}
