package load

import (
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
)

// listing is one file that a path leads to.
type listing struct {
	path   string
	home   string // the canonical name of its folder
	folder string // below the directory that was named
}

// walker lists the files below directories, each folder once however many links lead to it.
type walker struct {
	fsys        fs.FS
	extensions  []string
	recursive   bool
	excludes    func(name string, isFolder bool) bool
	visited     map[string]bool
	links       []listing
	files       []listing
	others      []string // the files of other names
	brokenLinks []string // that may stand for folders
	failures    []diag.Diagnostic
}

func (w *walker) walk(root string) {
	w.visited = map[string]bool{}
	w.links = []listing{{path: root}}
	// Real folders come first, so that a folder keeps its own name and not that of a link.
	for len(w.links) > 0 {
		next := w.links[0]
		w.links = w.links[1:]
		w.folder(next.path, next.folder)
	}
}

func (w *walker) folder(dir, below string) {
	home := canonical(w.fsys, dir)
	if w.visited[home] {
		return
	}
	w.visited[home] = true
	entries, err := fs.ReadDir(w.fsys, dir)
	if err != nil {
		w.failures = append(w.failures, source.Failure(diagcode.Unreadable, dir, "cannot read this folder", err))
	}
	for _, entry := range entries {
		name := entry.Name()
		mode := entry.Type()
		full := native.Join(dir, name)
		isLink := mode&fs.ModeSymlink != 0
		wanted := slices.Contains(w.extensions, strings.ToLower(path.Ext(name))) && !strings.HasPrefix(name, "._")
		if isLink {
			info, err := fs.Stat(w.fsys, full)
			if err != nil {
				w.noteBrokenLink(full, wanted, err)
				continue
			}
			mode = info.Mode()
		}
		switch {
		case w.excludes(full, mode.IsDir()):
		case mode.IsRegular() && wanted:
			w.files = append(w.files, listing{full, home, below})
		case mode.IsRegular() && name[0] != '.':
			w.others = append(w.others, full)
		case !mode.IsDir() || !w.recursive || name[0] == '.':
		case isLink:
			w.links = append(w.links, listing{path: full, folder: path.Join(below, name)})
		default:
			w.folder(full, path.Join(below, name))
		}
	}
}

func (w *walker) noteBrokenLink(link string, isWanted bool, err error) {
	switch {
	case path.Base(link)[0] == '.' || w.excludes(link, false):
	case isWanted:
		w.failures = append(w.failures, source.Failure(diagcode.Unreadable, link, "cannot follow this link", err))
	case !w.excludes(link, true):
		w.brokenLinks = append(w.brokenLinks, link)
	}
}
