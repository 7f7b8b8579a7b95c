package report

import (
	"cmp"
	"path/filepath"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/load"
)

// relative gives a path from the root of the repository, which is what CI services know it by.
func (o Options) relative(file string) string {
	path := filepath.FromSlash(file)
	isLeft := o.Workspace == "" && !filepath.IsAbs(path)
	if file == "" || file == load.DisplayName(load.Stdin) || isLeft {
		return file
	}
	root := cmp.Or(o.Workspace, o.WorkingDirectory)
	absolute := path
	if !filepath.IsAbs(path) {
		absolute = filepath.Join(followed(o.WorkingDirectory), path)
	}
	// Either may be reached through a symbolic link.
	resolved := filepath.Join(followed(filepath.Dir(absolute)), filepath.Base(absolute))
	for _, pair := range [][2]string{{root, absolute}, {followed(root), absolute}, {followed(root), resolved}} {
		if within, err := filepath.Rel(pair[0], pair[1]); err == nil && filepath.IsLocal(within) {
			return filepath.ToSlash(within)
		}
	}
	if outside, err := filepath.Rel(root, absolute); err == nil {
		return filepath.ToSlash(outside)
	}
	return file
}

func followed(path string) string {
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// located gives every finding a file and a line, without which a service drops it or the whole report.
func (o Options) located(p diag.Place) diag.Place {
	p.File = o.relative(cmp.Or(p.File, o.Subject, "."))
	if p.Line == 0 {
		return diag.Place{File: p.File, Line: 1, Column: 1, EndColumn: 1}
	}
	return p
}

// withNotes gives the message of a finding and those of its notes, one to a line.
func (o Options) withNotes(d diag.Diagnostic) string {
	lines := []string{d.Message}
	for _, note := range d.Notes {
		note.Place.File = o.relative(note.Place.File)
		if note.Place.File != "" {
			note.Message = note.Place.String() + ": " + note.Message
		}
		lines = append(lines, note.Message)
	}
	return strings.Join(lines, "\n")
}
