// Package load turns paths into parsed modules, and finds the modules that they import.
package load

import (
	"cmp"
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/pattern"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/extract"
)

// Format is a notation that modules are stored in.
type Format struct {
	Extensions []string
	// Parse must be safe for concurrent use.
	Parse func(extract.Input) extract.Parsed
	// IsInDocuments is set if a file of another name may hold modules, when it is named.
	IsInDocuments bool
}

// Plain is a format whose files stand alone.
func Plain(parse func(name, data string) (*ast.File, []diag.Diagnostic), extensions ...string) Format {
	return Format{Extensions: extensions, Parse: func(input extract.Input) extract.Parsed {
		syntax, findings := parse(input.Name, input.Data)
		return extract.Parsed{Syntax: syntax, Findings: findings}
	}}
}

// ASN1 reads plain ASN.1, and the modules within an RFC or a 3GPP specification.
var ASN1 = Format{Extensions: []string{".asn", ".asn1"}, Parse: extract.Parse, IsInDocuments: true}

// Config says what to load.
type Config struct {
	FS         fs.FS
	Paths      []string
	ImportDirs []string
	Format     Format
	// Exclude leaves files out, and Prefer picks among modules of one name. Both are patterns as in .gitignore.
	Exclude, Prefer []string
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

	flaws     map[*Module][]Flaw // once they have been asked for
	origins   source.Origins     // of a document
	lacksFile bool               // that it includes
	front     *front             // of an unnamed file, once it has been searched
}

// Module is a parsed module with its file.
type Module struct {
	Syntax *ast.Module
	File   *File
	// FileName is that of its output, without an extension. It is empty unless its file is one of the paths.
	FileName string

	salvaged map[*ast.Assignment]*Salvage // once one has been asked for
}

// Set is the named files, and the means to find others.
type Set struct {
	Files    []*File // the named ones, in the order of their paths
	Failures []diag.Diagnostic

	config          Config
	brokenLinks     []string // below the paths
	exclude, prefer pattern.List
	known           map[fileKey]*File
	named           map[string][]*Module
	importers       map[string][]*Module // the named ones, by what they import; made on first use
	searches        map[search][]*Module
	editionFolders  map[string]editionFolders
	listings        map[area]*shelf
}

type fileKey struct{ home, name string }

// Load reads and parses the files of the paths, in parallel.
func Load(config Config) *Set {
	s := &Set{config: config, known: map[fileKey]*File{}, named: map[string][]*Module{},
		searches: map[search][]*Module{}, listings: map[area]*shelf{}, editionFolders: map[string]editionFolders{}}
	s.exclude = s.patterns(config.Exclude)
	s.prefer = s.patterns(config.Prefer)
	for _, name := range slices.Sorted(slices.Values(config.Paths)) {
		s.addPath(name)
	}
	if len(s.Files)+len(s.Failures) == 0 && len(config.Paths) > 0 {
		s.Failures = append(s.Failures, source.Failure(diagcode.Unreadable, config.Paths[0],
			"nothing to read", errors.New("every file is excluded")))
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
	s.nameFiles()
	return s
}

func (s *Set) addPath(name string) {
	// "./-" is a file, and not standard input.
	if tidied := Tidy(s.config.FS, name); tidied != Stdin {
		name = tidied
	}
	var listings []listing
	switch info, err := fs.Stat(s.config.FS, name); {
	case err != nil:
		s.Failures = append(s.Failures, source.Failure(diagcode.Unreadable, DisplayName(name),
			"cannot read this path", err))
	case name == Stdin:
		listings = []listing{{path: name}}
	case s.excludes(name, info.IsDir()):
	case info.IsDir():
		listings = s.listPath(name)
	default:
		listings = []listing{{path: name, home: canonical(s.config.FS, native.Dir(name))}}
	}
	for _, l := range listings {
		if f := s.file(l); !f.Named {
			f.Named = true
			s.Files = append(s.Files, f)
		}
	}
}

func (s *Set) listPath(dir string) []listing {
	w := s.walk(area{dir, true})
	s.Failures = append(s.Failures, w.failures...)
	s.brokenLinks = append(s.brokenLinks, w.brokenLinks...)
	if len(w.files)+len(w.failures) == 0 && s.exclude == nil {
		none := errors.New("no name in it ends in " + strings.Join(w.extensions, " or "))
		failure := source.Failure(diagcode.Unreadable, dir, "nothing to read in this folder", none)
		failure.Notes = s.pointToDocuments(w.others)
		s.Failures = append(s.Failures, failure)
	}
	return w.files
}

func (s *Set) walk(a area) *walker {
	w := &walker{
		fsys: s.config.FS, extensions: s.config.Format.Extensions, recursive: a.recursive, excludes: s.excludes,
	}
	w.walk(a.dir)
	return w
}

func (s *Set) patterns(written []string) pattern.List {
	list, err := pattern.Compile(written)
	if err != nil {
		s.Failures = append(s.Failures, diag.Diagnostic{Code: diagcode.Unreadable, Message: err.Error()})
	}
	return list
}

func (s *Set) matches(list pattern.List, name string, isFolder bool) bool {
	if linked, ok := s.config.FS.(Linked); ok && list != nil {
		name = linked.FromWorkingDirectory(name)
	}
	return list.Matches(name, isFolder)
}

func (s *Set) excludes(name string, isFolder bool) bool { return s.matches(s.exclude, name, isFolder) }

// IsPreferred reports whether Config.Prefer picks the file of a module.
func (s *Set) IsPreferred(m *Module) bool { return s.matches(s.prefer, m.File.Path, false) }

// HasPreferences reports whether Config.Prefer has any pattern.
func (s *Set) HasPreferences() bool { return s.prefer != nil }

// CanonicalPath is the same for a file from any working directory, however its path was spelt.
func (f *File) CanonicalPath() string { return native.Join(f.Home, path.Base(f.Path)) }

func (s *Set) file(l listing) *File {
	key := fileKey{l.home, path.Base(l.path)}
	if s.known[key] == nil {
		s.known[key] = &File{Path: l.path, Home: l.home, Folder: l.folder}
	}
	return s.known[key]
}

func (s *Set) parse(f *File) {
	if f.Syntax != nil {
		return
	}
	data, failure := ReadFile(s.config.FS, f.Path)
	if failure != nil {
		f.Findings = []diag.Diagnostic{*failure}
		f.Syntax = &ast.File{}
		return
	}
	beside := Beside(s.config.FS, f.Path, s.isNamed, func(name string) bool { return s.excludes(name, false) })
	parsed := s.config.Format.Parse(extract.Input{Name: DisplayName(f.Path), Data: data, Beside: beside})
	f.Syntax = parsed.Syntax
	f.Findings = parsed.Findings
	f.origins = parsed.Origins
	f.lacksFile = parsed.LacksFile
	f.Source = &source.File{Name: f.Syntax.Name, Text: f.Syntax.Text}
	for _, m := range f.Syntax.Modules {
		f.Modules = append(f.Modules, &Module{Syntax: m, File: f})
	}
}
