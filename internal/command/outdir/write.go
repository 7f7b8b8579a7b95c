// Package outdir writes a set of files into a directory, or compares them with those that are there.
package outdir

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
)

// File is one file of output. Its path is relative and has slashes.
type File struct {
	Path string
	Data []byte
}

// Dir is an output directory.
type Dir struct {
	Path string
	// IsInput reports whether an existing file was read by this run.
	IsInput func(fs.FileInfo) bool
}

func (d Dir) join(f File) string { return filepath.Join(d.Path, filepath.FromSlash(f.Path)) }

// Collisions reports the files that would overwrite each other.
func (d Dir) Collisions(files []File) (findings []diag.Diagnostic) {
	seen := map[string]bool{}
	for _, f := range files {
		key := f.Path
		if runtime.GOOS == "darwin" || runtime.GOOS == "windows" {
			key = strings.ToLower(key)
		}
		if seen[key] {
			findings = append(findings, diag.Diagnostic{
				Place: diag.Place{File: filepath.ToSlash(d.join(f))}, Code: diagcode.DuplicateModule,
				Message: "two modules of one name would be written to this file",
				Notes:   []diag.Note{{Message: "keep them in separate folders, which the output then mirrors"}},
			})
		}
		seen[key] = true
	}
	return findings
}

// staging is a write in progress. Every file is complete under a temporary name before any takes its own.
type staging struct {
	temporary, final []string
	folders          []string // those that were made
}

// Write writes the files that differ from those in the directory, and says how many did.
// After a failure or a cancellation, no file is left half written.
func (d Dir) Write(ctx context.Context, files []File) (written int, failure *diag.Diagnostic) {
	var s staging
	defer s.discard()
	for _, f := range files {
		name := d.join(f)
		err := ctx.Err()
		if err == nil {
			err = s.stage(name, f.Data, d.IsInput)
		}
		if err != nil {
			return 0, new(source.Failure(diagcode.Unwritable, filepath.ToSlash(name), "cannot write this file", err))
		}
	}
	for i, name := range s.final {
		if err := os.Rename(s.temporary[i], name); err != nil {
			return i, new(source.Failure(diagcode.Unwritable, filepath.ToSlash(name), "cannot write this file", err))
		}
	}
	written = len(s.final)
	s = staging{}
	return written, nil
}

func (s *staging) stage(name string, data []byte, isInput func(fs.FileInfo) bool) error {
	existing, err := os.Stat(name)
	if err == nil {
		if !existing.Mode().IsRegular() {
			return errors.New("something that is not a file has its name")
		}
		if existing.Size() == int64(len(data)) {
			if stored, err := os.ReadFile(name); err == nil && bytes.Equal(stored, data) {
				return nil
			}
		}
		if isInput(existing) {
			return errors.New("it is an input of this run")
		}
	}
	if err := s.makeFolder(filepath.Dir(name)); err != nil {
		return err
	}
	temporary := filepath.Join(filepath.Dir(name), fmt.Sprintf(".asnx-%s.tmp", rand.Text()))
	f, err := os.OpenFile(temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	s.temporary = append(s.temporary, temporary)
	s.final = append(s.final, name)
	if existing != nil {
		_ = f.Chmod(existing.Mode().Perm()) // some file systems have no modes
	}
	_, err = f.Write(data)
	return cmp.Or(err, f.Close())
}

func (s *staging) makeFolder(dir string) error {
	if _, err := os.Stat(dir); err == nil || filepath.Dir(dir) == dir {
		return err
	}
	if err := s.makeFolder(filepath.Dir(dir)); err != nil {
		return err
	}
	if err := os.Mkdir(dir, 0o777); err != nil && !errors.Is(err, fs.ErrExist) {
		return err
	}
	s.folders = append(s.folders, dir)
	return nil
}

func (s *staging) discard() {
	slices.Reverse(s.folders)
	for _, name := range slices.Concat(s.temporary, s.folders) {
		_ = os.Remove(name) // it fails, as it should, for a folder that is not empty
	}
}
