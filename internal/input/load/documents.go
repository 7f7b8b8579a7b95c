package load

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/extract"
)

// Beside reads the files that a draft includes. A module that is also named is read once, from its own file.
func Beside(fsys fs.FS, draft string, isNamed, isExcluded func(name string) bool) extract.Beside {
	if draft == Stdin {
		return nil
	}
	return func(relative string) (name, data string, err error) {
		name = native.Join(native.Dir(draft), relative)
		if isExcluded(name) {
			return "", "", extract.ErrNotWanted
		}
		if info, err := fs.Stat(fsys, name); err != nil || name == Stdin || !info.Mode().IsRegular() {
			return "", "", errors.New("there is no such file beside this document")
		}
		data, failure := ReadFile(fsys, name)
		switch {
		case failure != nil:
			return "", "", errors.New(failure.Message)
		case isNamed(name) && strings.Contains(source.Decode(data), "DEFINITIONS"):
			return "", "", extract.ErrNotWanted
		}
		return name, data, nil
	}
}

func (s *Set) isNamed(name string) bool {
	f := s.known[fileKey{canonical(s.config.FS, native.Dir(name)), path.Base(name)}]
	return f != nil && f.Named
}

// Collages says where the lines of the documents that have been read are from. Findings are relocated with it once
// they are final.
func (s *Set) Collages() source.Collages {
	collages := source.Collages{}
	for _, f := range s.known {
		if len(f.origins) > 1 {
			collages[DisplayName(f.Path)] = f.origins
		}
	}
	return collages
}

// pointToDocuments gives a note for each of the first few files that hold a module.
func (s *Set) pointToDocuments(names []string) (notes []diag.Note) {
	const mostRead, mostShown = 500, 5
	if !s.config.Format.IsInDocuments {
		return nil
	}
	isLikely := func(name string) bool {
		usual := []string{".md", ".mkd", ".txt", ".xml", ".docx", ".zip"}
		return slices.Contains(usual, strings.ToLower(path.Ext(name)))
	}
	likely := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !isLikely(name) })
	names = slices.Concat(likely, slices.DeleteFunc(names, isLikely))
	never := func(string) bool { return false }
	for _, name := range names[:min(len(names), mostRead)] {
		data, _ := ReadFile(s.config.FS, name) // a file that cannot be read holds nothing to find
		if !isLikely(name) && !strings.Contains(data, "DEFINITIONS") {
			continue
		}
		input := extract.Input{Name: name, Data: data, Beside: Beside(s.config.FS, name, never, never)}
		if modules, _ := extract.Modules(input); modules != nil {
			message := "this holds " + source.Count(len(modules), "module") + ", and is read if you name it"
			notes = append(notes, diag.Note{Place: diag.Place{File: name}, Message: message})
		}
		if len(notes) == mostShown {
			break
		}
	}
	return notes
}
