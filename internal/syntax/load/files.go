package load

import (
	"io"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
)

// Stdin is the path of standard input, where the file system offers it.
const Stdin = "-"

// DisplayName is how findings name a path.
func DisplayName(name string) string {
	if name == Stdin {
		return "<stdin>"
	}
	return name
}

// Linked is a file system in which one folder can have several names.
type Linked interface {
	// Canonical gives the same name for all the names of a folder.
	Canonical(folder string) string
}

func canonical(fsys fs.FS, folder string) string {
	if linked, ok := fsys.(Linked); ok {
		return linked.Canonical(folder)
	}
	return path.Clean(folder)
}

// Tidy gives a path that names the same file, and that can be joined and split as text. An fs.FS takes no other.
// It is path.Clean, except after a symbolic link, where ".." does not lead back to where the link is.
func Tidy(fsys fs.FS, name string) string {
	last := strings.LastIndex("/"+name+"/", "/../")
	if last < 0 {
		return path.Clean(name)
	}
	upwards, rest := name[:last+len("..")], name[last+len(".."):]
	if real := canonical(fsys, upwards); real != canonical(fsys, path.Clean(upwards)) {
		return path.Join(real, rest)
	}
	return path.Clean(name)
}

// ReadFile reads a file that is within the size limit.
func ReadFile(fsys fs.FS, name string) ([]byte, *diag.Diagnostic) {
	fail := func(err error) ([]byte, *diag.Diagnostic) {
		return nil, new(source.Failure(diagcode.Unreadable, DisplayName(name), "cannot read this file", err))
	}
	f, err := fsys.Open(name)
	if err != nil {
		return fail(err)
	}
	defer func() { _ = f.Close() }()
	size := int64(0)
	if info, err := f.Stat(); err == nil && info.Mode().IsRegular() {
		size = info.Size()
	}
	var data []byte
	switch {
	case size == 0:
		data, err = io.ReadAll(io.LimitReader(f, limit.Bytes+1))
	case size <= limit.Bytes:
		data = make([]byte, size)
		_, err = io.ReadFull(f, data)
	}
	if err != nil {
		return fail(err)
	}
	if size > limit.Bytes || len(data) > limit.Bytes {
		place := diag.Place{File: DisplayName(name), Line: 1, Column: 1, EndColumn: 2}
		return nil, &diag.Diagnostic{Place: place, Code: diagcode.TooLarge, Message: "this file is larger than 64 MiB"}
	}
	return data, nil
}

// listing is one file that a path leads to.
type listing struct {
	path   string
	home   string // the canonical name of its folder
	folder string // below the directory that was named
}

// walker lists the files below directories, each folder once however many links lead to it.
type walker struct {
	fsys       fs.FS
	extensions []string
	recursive  bool
	visited    map[string]bool
	links      []listing
	files      []listing
	failures   []diag.Diagnostic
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
		full := path.Join(dir, name)
		isLink := mode&fs.ModeSymlink != 0
		wanted := slices.Contains(w.extensions, strings.ToLower(path.Ext(name))) && !strings.HasPrefix(name, "._")
		if isLink {
			info, err := fs.Stat(w.fsys, full)
			if err != nil {
				if wanted && name[0] != '.' {
					w.failures = append(w.failures,
						source.Failure(diagcode.Unreadable, full, "cannot follow this link", err))
				}
				continue
			}
			mode = info.Mode()
		}
		switch {
		case mode.IsRegular() && wanted:
			w.files = append(w.files, listing{full, home, below})
		case !mode.IsDir() || !w.recursive || name[0] == '.':
		case isLink:
			w.links = append(w.links, listing{path: full, folder: path.Join(below, name)})
		default:
			w.folder(full, path.Join(below, name))
		}
	}
}
