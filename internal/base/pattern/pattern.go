// Package pattern matches paths against the patterns of .gitignore files.
package pattern

import (
	"fmt"
	"path"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// List is a run of patterns, of which the last that matches a path decides.
type List []rule

type rule struct {
	glob                 string
	negated, foldersOnly bool
}

// Compile reads patterns. They may also start with "./", which means the same as "/".
func Compile(patterns []string) (List, error) {
	var list List
	for _, written := range patterns {
		var r rule
		r.glob, r.negated = strings.CutPrefix(withoutTrailingSpaces(written), "!")
		r.glob, r.foldersOnly = strings.CutSuffix(r.glob, "/")
		if !strings.Contains(r.glob, "/") {
			r.glob = "**/" + r.glob
		}
		r.glob = strings.TrimPrefix(strings.TrimPrefix(r.glob, "./"), "/")
		// doublestar has "dir/**" match dir itself, and reads braces as alternatives.
		if strings.HasSuffix(r.glob, "/**") {
			r.glob += "/*"
		}
		var isKnown bool
		r.glob, isKnown = withPlainClasses(r.glob)
		r.glob = escapeBraces.Replace(r.glob)
		if strings.Trim(written, "!/ ") == "" || !isKnown || !doublestar.ValidatePattern(r.glob) {
			return nil, fmt.Errorf("%q is not a pattern as in .gitignore", written)
		}
		list = append(list, r)
	}
	return list, nil
}

var escapeBraces = strings.NewReplacer(`\\`, `\\`, `\{`, `\{`, `\}`, `\}`, "{", `\{`, "}", `\}`)

// Matches reports whether the list picks a clean, relative path with slashes, or a folder that holds it.
func (l List) Matches(name string, isFolder bool) bool {
	for end := range len(name) {
		if name[end] == '/' && l.decides(name[:end], true) {
			return true
		}
	}
	return l.decides(name, isFolder)
}

func (l List) decides(name string, isFolder bool) bool {
	// These are ways to a folder, and not the name of one.
	if base := path.Base(name); base == "." || base == ".." {
		return false
	}
	for _, r := range slices.Backward(l) {
		if (isFolder || !r.foldersOnly) && doublestar.MatchUnvalidated(r.glob, name) {
			return !r.negated
		}
	}
	return false
}
