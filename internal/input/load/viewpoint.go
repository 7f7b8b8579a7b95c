package load

import (
	"iter"
	"slices"
	"strings"
)

// Viewpoint is equal for importers from which each module of a name is equally near, by Rings and by Closest.
type Viewpoint struct {
	// folder is the innermost that holds the importer and one of the modules, at any depth.
	folder      string
	isOwnFolder bool // of the importer
}

// ViewpointOf reports false if few modules have the name, and for an importer that has a view of its own.
func (s *Set) ViewpointOf(from *Module, name string, few int) (Viewpoint, bool) {
	// A few importers need no search beyond the nearest modules.
	if len(s.Files) <= few || !from.File.Named || from.File.Path == Stdin {
		return Viewpoint{}, false
	}
	folders := s.foldersAbove(name)
	if folders.modules <= few {
		return Viewpoint{}, false
	}
	isEdition := func(m *Module) bool { return m.Syntax.Name.Text == name }
	beside := s.search(search{area{dir: native.Dir(from.File.Path)}, name})
	if folders.files[from.File] || slices.ContainsFunc(beside, isEdition) {
		return Viewpoint{}, false
	}
	for folder := range foldersUpFrom(from.File.Home) {
		if folders.all[folder] {
			return Viewpoint{folder, folder == from.File.Home}, true
		}
	}
	return Viewpoint{}, true
}

// editionFolders is where the modules of a name are, among the named files and the import directories.
type editionFolders struct {
	modules int
	files   map[*File]bool
	all     map[string]bool // their folders, and each above those
}

func (s *Set) foldersAbove(name string) editionFolders {
	folders, isKnown := s.editionFolders[name]
	if isKnown {
		return folders
	}
	modules := slices.Clone(s.named[name])
	for _, dir := range s.config.ImportDirs {
		modules = append(modules, s.search(search{area{dir, true}, name})...)
	}
	folders = editionFolders{files: map[*File]bool{}, all: map[string]bool{}}
	for _, m := range modules {
		if m.Syntax.Name.Text != name {
			continue
		}
		folders.modules++
		folders.files[m.File] = true
		for folder := range foldersUpFrom(m.File.Home) {
			folders.all[folder] = true
		}
	}
	s.editionFolders[name] = folders
	return folders
}

// foldersUpFrom cuts a path as sharedFolders does.
func foldersUpFrom(folder string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for yield(folder) {
			slash := strings.LastIndexByte(folder, '/')
			if slash < 0 {
				return
			}
			folder = folder[:slash]
		}
	}
}
