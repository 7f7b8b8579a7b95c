package main

import (
	"io/fs"
	"os"
	"path/filepath"
	"sync"

	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/internal/input/load"
)

// fileSystem is that of the machine, with standard input as "-". Unlike
// os.DirFS it takes any path that a user can type, absolute or with "..".
type fileSystem struct {
	mu   sync.Mutex
	read outdir.SameFiles
}

func slashed(paths []string) []string {
	converted := make([]string, len(paths))
	for i, path := range paths {
		converted[i] = filepath.ToSlash(path)
	}
	return converted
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
	if !filepath.IsAbs(folder) {
		folder = filepath.Join(realWorkingDirectory(), folder)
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
