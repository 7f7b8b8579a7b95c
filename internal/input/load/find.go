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

// Query asks for modules of any name.
type Query struct {
	// Key is what KeyOf must give for them. That is the same function in every query.
	Key   string
	KeyOf func(*Module) string
	// Word is in the text of each one that Fits, so other files need not be parsed.
	Word string
	Fits func(*Module) bool
}

// FindBy is Find for a query. The modules of the named files that have its key must be given.
func (s *Set) FindBy(from *Module, named []*Module, q Query) []*Module {
	fits := func(m *Module) bool { return q.Fits(m) && q.KeyOf(m) == q.Key }
	return first(s.rings(from, Filter(named, fits), fits, func(a area) []*Module { return s.mayHaveKey(s.list(a), q) }))
}

func (s *Set) rings(
	from *Module, named []*Module, fits func(*Module) bool, others func(area) []*Module,
) iter.Seq[[]*Module] {
	return func(yield func([]*Module) bool) {
		goesOn := func(ring []*Module) bool { return ring == nil || yield(ring) }
		seen := map[*Module]bool{} // of the unnamed files, which several areas may hold
		unseen := func(modules []*Module) []*Module {
			modules = Filter(modules, func(m *Module) bool { return !seen[m] && fits(m) })
			for _, m := range modules {
				seen[m] = true
			}
			return modules
		}
		var sameFile, sameFolder, elsewhere []*Module
		for _, m := range named {
			switch {
			case m.File == from.File:
				sameFile = append(sameFile, m)
			case m.File.Home == from.File.Home && from.File.Path != Stdin:
				sameFolder = append(sameFolder, m)
			default:
				elsewhere = append(elsewhere, m)
			}
		}
		if !from.File.Named {
			sameFile = unseen(from.File.Modules)
		}
		if !goesOn(sameFile) || !goesOn(sameFolder) {
			return
		}
		if from.File.Path != Stdin && !goesOn(unseen(others(area{dir: native.Dir(from.File.Path)}))) {
			return
		}
		if !goesOn(elsewhere) {
			return
		}
		for _, dir := range s.config.ImportDirs {
			if !goesOn(unseen(others(area{dir, true}))) {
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
	for {
		first, restOfA, aGoesOn := strings.Cut(a, "/")
		second, restOfB, bGoesOn := strings.Cut(b, "/")
		if first != second {
			return n
		}
		n++
		if !aGoesOn || !bGoesOn {
			return n
		}
		a = restOfA
		b = restOfB
	}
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
		found = s.modulesOf(s.mayName(s.list(q.area), q.word), func(f *File) bool { return s.frontHas(f, q.word) })
		s.searches[q] = found
	}
	return found
}

func (s *Set) list(a area) *shelf {
	if s.listings[a] == nil {
		h := new(shelf)
		for _, l := range s.walk(a).files {
			if f := s.file(l); !f.Named {
				h.files = append(h.files, f)
			}
		}
		s.listings[a] = h
	}
	return s.listings[a]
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
	return m.File.Path != Stdin && len(s.list(area{dir: native.Dir(m.File.Path)}).files) > 0
}
