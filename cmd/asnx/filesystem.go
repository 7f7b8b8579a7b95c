package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"

	"github.com/asnx/asnx/internal/base/paths"
	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/internal/input/load"
)

// fileSystem is that of the machine, with standard input as "-". Unlike
// os.DirFS it takes any path that a user can type, absolute or with "..".
type fileSystem struct {
	mu   sync.Mutex
	read outdir.SameFiles
}

func slashed(typed []string) []string {
	var converted []string
	for _, name := range typed {
		converted = append(converted, paths.Native().Slashed(name))
	}
	return converted
}

// expanded is slashed, and also replaces each path that has wildcards, unless a file has that very name.
func expanded(typed []string) (names []string) {
	for _, name := range slashed(typed) {
		var matches []string
		if _, err := os.Lstat(name); err != nil {
			matches = paths.Native().Expand(name, os.DirFS)
		}
		if matches == nil {
			matches = []string{name}
		}
		names = append(names, matches...)
	}
	return names
}

func (s *fileSystem) Open(name string) (fs.File, error) {
	f := os.Stdin
	if name != load.Stdin {
		var err error
		f, err = os.Open(name)
		if err != nil {
			return nil, err
		}
	}
	if info, err := f.Stat(); err == nil {
		s.mu.Lock()
		s.read.Add(info)
		s.mu.Unlock()
	}
	return f, nil
}

func (s *fileSystem) Stat(name string) (fs.FileInfo, error) {
	if name == load.Stdin {
		return os.Stdin.Stat()
	}
	return os.Stat(name)
}

func (s *fileSystem) ReadDir(name string) ([]fs.DirEntry, error) { return os.ReadDir(name) }

// Canonical implements load.Linked.
func (s *fileSystem) Canonical(folder string) string {
	if real, err := filepath.EvalSymlinks(folder); err == nil {
		folder = real
	}
	isRooted := filepath.VolumeName(folder) != "" || strings.HasPrefix(filepath.ToSlash(folder), "/")
	if !isRooted {
		folder = filepath.Join(realWorkingDirectory(), folder)
	} else if absolute, err := filepath.Abs(folder); err == nil {
		folder = absolute // Windows has "\specs" and "C:specs"
	}
	return filepath.ToSlash(folder)
}

// realWorkingDirectory has no links in it, as that of the shell may.
var realWorkingDirectory = sync.OnceValue(func() string {
	typed, _ := os.Getwd()
	if real, err := filepath.EvalSymlinks(typed); err == nil {
		return real
	}
	return typed
})

// FromWorkingDirectory implements load.Linked.
func (s *fileSystem) FromWorkingDirectory(name string) string {
	if !filepath.IsAbs(name) {
		return name
	}
	// The working directory may be reached through a link, and the path may go through that or not.
	typed, _ := os.Getwd()
	shortest := name
	for _, from := range []string{typed, s.Canonical(".")} {
		if relative, err := filepath.Rel(from, name); err == nil && len(relative) < len(shortest) {
			shortest = filepath.ToSlash(relative)
		}
	}
	return shortest
}

// patterns gives those of .gitignore for what a user has typed. That may also be a full path, as findings show it.
func (s *fileSystem) patterns(typed []string) (patterns []string) {
	for _, pattern := range slashed(typed) {
		if filepath.VolumeName(pattern) != "" {
			patterns = append(patterns, "/"+s.FromWorkingDirectory(pattern))
			continue
		}
		patterns = append(patterns, pattern)
		if isFullPath(pattern) {
			patterns = append(patterns, "/"+s.FromWorkingDirectory(pattern))
		}
	}
	return patterns
}

// isFullPath tells one from a pattern like "/specs", which starts at the working directory.
func isFullPath(pattern string) bool {
	if !strings.HasPrefix(pattern, "/") {
		return false
	}
	_, errHere := os.Stat("." + pattern)
	_, errThere := os.Stat(pattern)
	return errHere != nil && errThere == nil
}
