package load

import (
	"io/fs"
	"iter"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/parallel"
)

// area is a folder that is searched for modules.
type area struct {
	dir       string
	recursive bool
}

type search struct {
	area
	word string // that the front of a file must have
}

// Find gives the nearest modules of a name.
func (s *Set) Find(from *Module, name string) []*Module { return first(s.Rings(from, name)) }

// Rings yields the modules of a name, those that are equally near together, and the nearest first: those of the same
// file, of the named files in the same folder, of its other files, of the other named files, and of each import
// directory. A ring is searched only when it is asked for.
func (s *Set) Rings(from *Module, name string) iter.Seq[[]*Module] {
	hasName := func(m *Module) bool { return m.Syntax.Name.Text == name }
	return s.rings(from, s.named[name], hasName, func(a area) []*Module { return s.search(search{a, name}) })
}

// IsOnly reports whether an importer can certainly get no other module of a name than one that has been found.
func (s *Set) IsOnly(from, found *Module) bool {
	hasOtherFiles := s.config.ImportDirs != nil || s.HasNeighbours(from)
	return !hasOtherFiles && from.File.Named && len(s.named[found.Syntax.Name.Text]) == 1
}

func first(rings iter.Seq[[]*Module]) []*Module {
	for ring := range rings {
		return ring
	}
	return nil
}

// FindBy is Find for modules of any name that fit. Those of the named files must be given.
// Of the other files, only those are parsed that have the word anywhere.
func (s *Set) FindBy(from *Module, named []*Module, word string, fits func(*Module) bool) []*Module {
	return first(s.rings(from, Filter(named, fits), fits, func(a area) []*Module {
		return s.modulesOf(s.list(a), func(f *File) bool {
			data, _ := ReadFile(s.config.FS, f.Path)
			return strings.Contains(data, word) || hidesWords(data)
		})
	}))
}

func (s *Set) rings(
	from *Module, named []*Module, fits func(*Module) bool, others func(area) []*Module,
) iter.Seq[[]*Module] {
	return func(yield func([]*Module) bool) {
		seen := map[*Module]bool{}
		goesOn := func(ring []*Module) bool {
			ring = Filter(ring, func(m *Module) bool { return !seen[m] })
			for _, m := range ring {
				seen[m] = true
			}
			return ring == nil || yield(ring)
		}
		sameFile := Filter(named, func(m *Module) bool { return m.File == from.File })
		if !from.File.Named {
			sameFile = Filter(from.File.Modules, fits)
		}
		if !goesOn(sameFile) {
			return
		}
		if from.File.Path != Stdin {
			sameFolder := Filter(named, func(m *Module) bool { return m.File.Home == from.File.Home })
			if !goesOn(sameFolder) || !goesOn(Filter(others(area{dir: native.Dir(from.File.Path)}), fits)) {
				return
			}
		}
		if !goesOn(named) {
			return
		}
		for _, dir := range s.config.ImportDirs {
			if !goesOn(Filter(others(area{dir, true}), fits)) {
				return
			}
		}
	}
}

// Importers gives the modules that import a name, in the folder of a module, and whether their files are named or not.
func (s *Set) Importers(beside *Module, name string) []*Module {
	if s.importers == nil {
		s.importers = map[string][]*Module{}
		for _, f := range s.Files {
			for _, m := range f.Modules {
				for _, i := range m.Syntax.Imports {
					s.importers[i.Module.Text] = append(s.importers[i.Module.Text], m)
				}
			}
		}
	}
	found := Filter(s.importers[name], func(m *Module) bool { return m.File.Home == beside.File.Home })
	if beside.File.Path == Stdin {
		return found
	}
	imports := func(m *Module) bool {
		return slices.ContainsFunc(m.Syntax.Imports, func(i *ast.Import) bool { return i.Module.Text == name })
	}
	return append(found, Filter(s.search(search{area{dir: native.Dir(beside.File.Path)}, name}), imports)...)
}

// Closest keeps the modules whose folders share the most with that of the importer, so that releases kept side by
// side stay apart.
func Closest(from *Module, candidates []*Module) []*Module {
	shared := func(m *Module) int { return sharedFolders(from.File.Home, m.File.Home) }
	most := 0
	for _, m := range candidates {
		most = max(most, shared(m))
	}
	return Filter(candidates, func(m *Module) bool { return shared(m) == most })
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
	name := native.Join(native.Dir(from.File.Path), uri.Path)
	info, err := fs.Stat(s.config.FS, name)
	isFile := err == nil && name != Stdin && info.Mode().IsRegular()
	if !isFile || s.excludes(name, false) {
		return nil
	}
	f := s.file(listing{path: name, home: canonical(s.config.FS, native.Dir(name))})
	s.parse(f)
	return f.Modules
}

// search gives the modules of the unnamed files that have a word in their front, and keeps quiet about the others.
func (s *Set) search(q search) []*Module {
	found, done := s.searches[q]
	if !done {
		found = s.modulesOf(s.list(q.area), func(f *File) bool { return s.frontHas(f, q.word) })
		s.searches[q] = found
	}
	return found
}

func (s *Set) list(a area) []*File {
	files, listed := s.listings[a]
	if !listed {
		for _, l := range s.walk(a).files {
			if f := s.file(l); !f.Named {
				files = append(files, f)
			}
		}
		s.listings[a] = files
	}
	return files
}

// modulesOf parses the files that are worth it, in parallel.
func (s *Set) modulesOf(files []*File, isWorthParsing func(*File) bool) []*Module {
	results := make([][]*Module, len(files))
	parallel.Each(len(files), func(i int) {
		if isWorthParsing(files[i]) {
			s.parse(files[i])
			results[i] = files[i].Modules
		}
	})
	return slices.Concat(results...)
}

// Filter gives the modules that pass a test, or nil.
func Filter(modules []*Module, keep func(*Module) bool) (kept []*Module) {
	for _, m := range modules {
		if keep(m) {
			kept = append(kept, m)
		}
	}
	return kept
}

// HasNeighbours reports whether the folder of a module has files that are not among the paths.
func (s *Set) HasNeighbours(m *Module) bool {
	return m.File.Path != Stdin && len(s.list(area{dir: native.Dir(m.File.Path)})) > 0
}
