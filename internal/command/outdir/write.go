// Package outdir writes a set of files into a directory, or compares them with those that are there.
package outdir

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
)

// File is one file of output. Its path is relative and has slashes.
type File struct {
	Path string
	// Text must write the same each time.
	Text io.WriterTo
}

// Bytes gives the text in memory.
func (f File) Bytes() []byte {
	var text bytes.Buffer
	_, _ = f.Text.WriteTo(&text) // a buffer takes all
	return text.Bytes()
}

// Bytes is a text that is at hand.
type Bytes []byte

// WriteTo implements io.WriterTo.
func (b Bytes) WriteTo(w io.Writer) (int64, error) { return bytes.NewReader(b).WriteTo(w) }

// Dir is an output directory.
type Dir struct {
	// Path is clean, so that names can be joined to it as text.
	Path string
	// IsInput reports whether an existing file was read by this run.
	IsInput func(fs.FileInfo) bool
}

func (d Dir) join(path string) string { return filepath.Join(d.Path, filepath.FromSlash(path)) }

// Batch is a write in progress. Every file is completed under its own name, but in a hidden folder beside its place,
// before any is moved there. So the file system has accepted all the names by then, and told them apart.
type Batch struct {
	Dir
	stages   []stage
	locks    []*flock.Flock
	cleared  map[string]bool // the folders that have been cleared of what killed runs left
	moves    []move
	made     []string // the folders that did not exist
	existing SameFiles
	failure  *diag.Diagnostic
}

type move struct{ from, to string }

var errSameFile = errors.New("the file system takes its name for that of another document of this run")

// Add completes a file, unless the directory has it already. After a failure it does nothing.
func (b *Batch) Add(f File) {
	if b.failure != nil {
		return
	}
	name := b.join(f.Path)
	if err := b.stageFile(name, f.Text); err != nil {
		b.failure = new(unwritable(name, err))
		b.Discard()
	}
}

func unwritable(name string, err error) diag.Diagnostic {
	d := source.Failure(diagcode.Unwritable, filepath.ToSlash(name), "cannot write this file", err)
	if errors.Is(err, errSameFile) {
		d.Code = diagcode.DuplicateModule
	}
	return d
}

// Commit moves the files into their places, and says how many it has moved.
func (b *Batch) Commit() (written int, failure *diag.Diagnostic) {
	defer b.Discard()
	for i, m := range b.moves {
		if err := os.Rename(m.from, m.to); err != nil {
			return i, new(unwritable(m.to, err))
		}
	}
	return len(b.moves), b.failure
}

// Discard removes all that has not been committed.
func (b *Batch) Discard() {
	b.removeStages()
	for _, folder := range slices.Backward(b.made) {
		_ = os.Remove(folder) // it fails, as it should, for a folder that is not empty
	}
	b.moves = nil
	b.made = nil
}

func (b *Batch) stageFile(name string, text io.WriterTo) error {
	b.clearOnce(filepath.Dir(name))
	existing, err := os.Stat(name)
	switch {
	case err != nil:
	case !existing.Mode().IsRegular():
		return errNotAFile
	case !b.existing.Add(existing):
		return errSameFile
	case hasContent(name, text):
		return nil
	case b.IsInput(existing):
		return errors.New("it is an input of this run")
	default:
		if root := foreignRoot(name); root != "" {
			return fmt.Errorf("it holds XML of another kind, whose root is <%s>", source.Excerpt(root))
		}
	}
	if err := b.makeFolder(filepath.Dir(name)); err != nil {
		return err
	}
	target, err := followLinks(name)
	if err != nil {
		return err
	}
	hidden, err := b.stageFor(filepath.Dir(target))
	if err != nil {
		return err
	}
	temporary := filepath.Join(hidden, filepath.Base(target))
	b.moves = append(b.moves, move{temporary, target})
	return create(temporary, text, existing)
}

var errNotAFile = errors.New("something that is not a file has its name")

// create gives a file the permissions of the one that it is to replace, if there is one.
func create(name string, text io.WriterTo, replaced fs.FileInfo) error {
	f, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if errors.Is(err, fs.ErrExist) {
		return errSameFile
	}
	if err != nil {
		return err
	}
	if replaced != nil {
		_ = f.Chmod(replaced.Mode().Perm()) // some file systems have no modes
	}
	_, err = text.WriteTo(f)
	return cmp.Or(err, f.Close())
}

// followLinks gives the file that writing to a name would change or create. The links themselves are the user's.
func followLinks(name string) (string, error) {
	const mostLinks = 40
	for range mostLinks {
		// The path is split and not cleaned, since ".." after a link does not lead back to where the link is.
		folder, base := filepath.Split(name)
		folder, err := filepath.EvalSymlinks(cmp.Or(folder, "."))
		if err != nil {
			return "", err
		}
		name = filepath.Join(folder, base)
		target, err := os.Readlink(name)
		if err != nil {
			return name, nil //nolint:nilerr // it is no link
		}
		name = target
		if !filepath.IsAbs(target) {
			name = folder + string(filepath.Separator) + target
		}
	}
	return "", errors.New("its symbolic links lead in a circle")
}

func (b *Batch) makeFolder(dir string) error {
	switch info, err := os.Stat(dir); {
	case err == nil && !info.IsDir():
		return errors.New(filepath.ToSlash(dir) + " is not a directory")
	case err == nil || filepath.Dir(dir) == dir:
		return err
	}
	if _, err := os.Readlink(dir); err == nil {
		return errors.New(filepath.ToSlash(dir) + " is a symbolic link that leads nowhere")
	}
	if err := b.makeFolder(filepath.Dir(dir)); err != nil {
		return err
	}
	err := os.Mkdir(dir, 0o777)
	if err == nil {
		b.made = append(b.made, dir)
	}
	if errors.Is(err, fs.ErrExist) { // another run has made it meanwhile
		return nil
	}
	return err
}

// SameFiles is a set of files, whatever names they were found under.
type SameFiles struct{ bySize map[int64][]fs.FileInfo }

// Has reports whether the file is in the set.
func (s *SameFiles) Has(info fs.FileInfo) bool {
	return slices.ContainsFunc(s.bySize[info.Size()], func(other fs.FileInfo) bool { return os.SameFile(info, other) })
}

// Add reports whether the file is new to the set.
func (s *SameFiles) Add(info fs.FileInfo) bool {
	if s.Has(info) {
		return false
	}
	if s.bySize == nil {
		s.bySize = map[int64][]fs.FileInfo{}
	}
	s.bySize[info.Size()] = append(s.bySize[info.Size()], info)
	return true
}
