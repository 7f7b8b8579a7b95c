package load

import (
	"bytes"
	"io/fs"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/source"
)

// place is a folder that is searched for modules.
type place struct {
	dir       string
	recursive bool
}

type search struct {
	place
	module string
}

// Find gives the nearest modules of a name: those of the same file, else of the named files in the
// same folder, else of its other files, else of the other named files, else of each import directory.
func (s *Set) Find(from *Module, name string) []*Module {
	var sameFile, sameFolder []*Module
	named := s.named[name]
	if from.File.Named {
		sameFile = filter(named, func(m *Module) bool { return m.File == from.File })
	} else {
		sameFile = modulesNamed(from.File, name)
	}
	if sameFile != nil {
		return sameFile
	}
	if from.File.Path != Stdin {
		sameFolder = filter(named, func(m *Module) bool { return m.File.Home == from.File.Home })
		if sameFolder == nil {
			sameFolder = s.search(search{place{dir: path.Dir(from.File.Path)}, name})
		}
	}
	switch {
	case sameFolder != nil:
		return sameFolder
	case named != nil:
		return named
	}
	for _, dir := range s.config.ImportDirs {
		if found := s.search(search{place{dir, true}, name}); found != nil {
			return found
		}
	}
	return nil
}

// Closest keeps the modules whose folders share the most with that of the importer, so that releases kept side by
// side stay apart.
func Closest(from *Module, candidates []*Module) []*Module {
	shared := func(m *Module) int { return sharedFolders(from.File.Home, m.File.Home) }
	most := 0
	for _, m := range candidates {
		most = max(most, shared(m))
	}
	return filter(candidates, func(m *Module) bool { return shared(m) == most })
}

func sharedFolders(a, b string) (n int) {
	first := strings.Split(a, "/")
	second := strings.Split(b, "/")
	for n < min(len(first), len(second)) && first[n] == second[n] {
		n++
	}
	return n
}

// At gives the modules of the file at a relative URI. Any other URI gives none: nothing is fetched.
func (s *Set) At(from *Module, location string) []*Module {
	uri, err := url.Parse(location)
	isRelative := err == nil && uri.Scheme == "" && uri.Host == "" && !path.IsAbs(uri.Path)
	if !isRelative || uri.Path == "" {
		return nil
	}
	name := path.Join(path.Dir(from.File.Path), uri.Path)
	if info, err := fs.Stat(s.config.FS, name); err != nil || name == Stdin || !info.Mode().IsRegular() {
		return nil
	}
	f := s.file(listing{path: name, home: canonical(s.config.FS, path.Dir(name))})
	s.parse(f)
	return f.Modules
}

// search parses only the files that mention the module, and keeps quiet about those that do not hold it.
func (s *Set) search(q search) []*Module {
	found, done := s.searches[q]
	if done {
		return found
	}
	files, listed := s.listings[q.place]
	if !listed {
		w := walker{fsys: s.config.FS, extensions: s.config.Format.Extensions, recursive: q.recursive}
		w.walk(q.dir)
		for _, l := range w.files {
			if f := s.file(l); !f.Named {
				files = append(files, f)
			}
		}
		s.listings[q.place] = files
	}
	results := make([][]*Module, len(files))
	parallel.Each(len(files), func(i int) {
		f := files[i]
		s.read(f)
		if mayHold(f.data, q.module) {
			s.parse(f)
		}
		results[i] = modulesNamed(f, q.module)
	})
	found = slices.Concat(results...)
	s.searches[q] = found
	return found
}

// mayHold is true also where a wide encoding or a non-breaking hyphen could hide the name.
func mayHold(data []byte, name string) bool {
	return bytes.Contains(data, []byte(name)) || source.WideEncoding(data) != nil ||
		bytes.Contains(data, []byte("\u2011"))
}

func modulesNamed(f *File, name string) []*Module {
	return filter(f.Modules, func(m *Module) bool { return m.Syntax.Name.Text == name })
}

func filter(modules []*Module, keep func(*Module) bool) (kept []*Module) {
	for _, m := range modules {
		if keep(m) {
			kept = append(kept, m)
		}
	}
	return kept
}
