// Package load turns paths into parsed modules, and finds the modules that they import.
package load

import (
	"cmp"
	"errors"
	"io/fs"
	"math"
	"path"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/extract"
	"github.com/asnx/asnx/parser"
)

// Format is a notation that modules are stored in.
type Format struct {
	Extensions []string
	// Parse must be safe for concurrent use.
	Parse func(name string, data []byte) (*ast.File, []diag.Diagnostic)
}

// ASN1 reads plain ASN.1, and the modules within an RFC or a 3GPP text.
var ASN1 = Format{Extensions: []string{".asn", ".asn1"},
	Parse: func(name string, data []byte) (*ast.File, []diag.Diagnostic) {
		masked, notes := extract.Mask(name, data)
		file, findings := parser.Parse(name, masked)
		return file, append(findings, notes...)
	}}

// Config says what to load.
type Config struct {
	FS         fs.FS
	Paths      []string
	ImportDirs []string
	Format     Format
	// Progress, if set, is called from any goroutine as each file of Paths is parsed.
	Progress func(done, total int)
}

// File is a file that has been, or may be, read.
type File struct {
	Path     string
	Home     string // the canonical name of its folder
	Folder   string // below the directory that was named
	Named    bool   // it is one of the paths
	Syntax   *ast.File
	Source   *source.File
	Modules  []*Module
	Findings []diag.Diagnostic

	read bool
	data []byte // between reading and parsing
}

// Module is a parsed module with its file.
type Module struct {
	Syntax *ast.Module
	File   *File
}

// Set is the named files, and the means to find others.
type Set struct {
	Files    []*File // the named ones, in the order of their paths
	Failures []diag.Diagnostic

	config   Config
	known    map[fileKey]*File
	named    map[string][]*Module
	searches map[search][]*Module
	listings map[place][]*File
}

type fileKey struct{ home, name string }

// Load reads and parses the files of the paths, in parallel.
func Load(config Config) *Set {
	s := &Set{config: config, known: map[fileKey]*File{}, named: map[string][]*Module{},
		searches: map[search][]*Module{}, listings: map[place][]*File{}}
	for _, name := range slices.Sorted(slices.Values(config.Paths)) {
		s.addPath(name)
	}
	s.config.ImportDirs = nil
	for _, dir := range config.ImportDirs {
		dir = Tidy(config.FS, dir)
		s.config.ImportDirs = append(s.config.ImportDirs, dir)
		if _, err := fs.ReadDir(config.FS, dir); err != nil {
			s.Failures = append(s.Failures,
				source.Failure(diagcode.Unreadable, dir, "cannot search this folder for imports", err))
		}
	}
	slices.SortFunc(s.Files, func(a, b *File) int { return cmp.Compare(a.Path, b.Path) })
	var done atomic.Int64
	parallel.Each(len(s.Files), func(i int) {
		s.parse(s.Files[i])
		if config.Progress != nil {
			config.Progress(int(done.Add(1)), len(s.Files))
		}
	})
	for _, f := range s.Files {
		for _, m := range f.Modules {
			s.named[m.Syntax.Name.Text] = append(s.named[m.Syntax.Name.Text], m)
		}
	}
	s.separate()
	return s
}

func (s *Set) addPath(name string) {
	var listings []listing
	if tidied := Tidy(s.config.FS, name); tidied != Stdin {
		name = tidied
	}
	switch info, err := fs.Stat(s.config.FS, name); {
	case err != nil:
		s.Failures = append(s.Failures, source.Failure(diagcode.Unreadable, DisplayName(name),
			"cannot read this path", err))
	case name == Stdin:
		listings = []listing{{path: name}}
	case !info.IsDir():
		listings = []listing{{path: name, home: canonical(s.config.FS, path.Dir(name))}}
	default:
		w := walker{fsys: s.config.FS, extensions: s.config.Format.Extensions, recursive: true}
		w.walk(name)
		listings = w.files
		if len(listings)+len(w.failures) == 0 {
			none := errors.New("no name in it ends in " + strings.Join(w.extensions, " or "))
			w.failures = append(w.failures, source.Failure(diagcode.Unreadable, DisplayName(name),
				"nothing to read in this folder", none))
		}
		s.Failures = append(s.Failures, w.failures...)
	}
	for _, l := range listings {
		if f := s.file(l); !f.Named {
			f.Named = true
			s.Files = append(s.Files, f)
		}
	}
}

func (s *Set) file(l listing) *File {
	key := fileKey{l.home, path.Base(l.path)}
	if s.known[key] == nil {
		s.known[key] = &File{Path: l.path, Home: l.home, Folder: l.folder}
	}
	return s.known[key]
}

func (s *Set) read(f *File) {
	if f.read {
		return
	}
	var failure *diag.Diagnostic
	f.data, failure = ReadFile(s.config.FS, f.Path)
	if failure != nil {
		f.Findings = []diag.Diagnostic{*failure}
		f.Syntax = &ast.File{}
	}
	f.read = true
}

func (s *Set) parse(f *File) {
	s.read(f)
	if f.Syntax != nil {
		return
	}
	f.Syntax, f.Findings = s.config.Format.Parse(DisplayName(f.Path), f.data)
	f.Source = &source.File{Name: f.Syntax.Name, Text: f.Syntax.Text}
	f.data = nil
	for _, m := range f.Syntax.Modules {
		f.Modules = append(f.Modules, &Module{m, f})
	}
}

// separate gives each file its folder below the common ancestor of all, if
// modules of one name from different folders would otherwise be written to one place.
func (s *Set) separate() {
	homes := map[fileKey]string{}
	clash := false
	for _, f := range s.Files {
		for _, m := range f.Modules {
			key := fileKey{f.Folder, m.Syntax.Name.Text}
			home, taken := homes[key]
			homes[key] = f.Home
			clash = clash || (taken && home != f.Home)
		}
	}
	if !clash {
		return
	}
	depth := math.MaxInt
	for _, f := range s.Files {
		depth = min(depth, sharedFolders(s.Files[0].Home, f.Home))
	}
	for _, f := range s.Files {
		f.Folder = strings.TrimPrefix(path.Join("/",
			strings.ReplaceAll(path.Join(strings.Split(f.Home, "/")[depth:]...), ":", "")), "/")
	}
}
