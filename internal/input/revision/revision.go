// Package revision reads files as a commit of git has them, and changes nothing.
//
// It runs git itself, which alone knows every kind of repository that a CI service may leave: shallow, partial, sparse
// or with another hash.
package revision

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/input/load"
)

// Machine is the file system of the machine.
type Machine interface {
	fs.FS
	load.Linked
}

// FS takes the paths of the machine. It serves those within the work tree from the commit, and all others as they are.
type FS struct {
	Machine
	root *node
	top  string // the canonical name of the work tree
	// present lists the folders that are served as they are after all.
	present []string
}

// Open finds a revision in the repository that a path is in.
func Open(machine Machine, name, revision string) (*FS, error) {
	folder := name
	if info, err := os.Stat(name); err != nil || !info.IsDir() {
		folder = filepath.Dir(name)
	}
	top, err := git(folder, "rev-parse", "--show-toplevel")
	if err != nil {
		return nil, err
	}
	f := &FS{Machine: machine, top: machine.Canonical(strings.TrimSuffix(string(top), "\n"))}
	commit, err := git(f.top, "rev-parse", "--verify", "--quiet", "--end-of-options", revision+"^{commit}")
	if err != nil {
		return nil, errors.New("the repository has no such commit; a shallow clone may have to fetch it")
	}
	f.root = &node{mode: fs.ModeDir, repository: f.top, object: strings.TrimSpace(string(commit))}
	return f, nil
}

// git gives the output of a command, or its last words as an error.
func git(folder string, arguments ...string) ([]byte, error) {
	command := exec.Command("git", append([]string{"-C", folder}, arguments...)...)
	var complaint bytes.Buffer
	command.Stderr = &complaint
	output, err := command.Output()
	if words := strings.Fields(strings.TrimPrefix(complaint.String(), "fatal:")); err != nil && len(words) > 0 {
		return nil, errors.New("git says: " + strings.Join(words, " "))
	}
	return output, err
}

// Holds reports whether a path is within the work tree.
func (f *FS) Holds(name string) bool {
	_, isInside := f.inside(name)
	return isInside
}

// Ignores reports whether git is told not to track a path.
func (f *FS) Ignores(name string) bool {
	within, _ := f.inside(name)
	_, err := git(f.top, "check-ignore", "--quiet", "--", within)
	return err == nil
}

// KeepPresent has a folder served as it is now.
func (f *FS) KeepPresent(folder string) { f.present = append(f.present, f.Machine.Canonical(folder)) }

// inside gives a path from the top of the work tree. Links within that are left for the commit to explain.
func (f *FS) inside(name string) (within string, isInside bool) {
	if name == load.Stdin {
		return "", false
	}
	real := f.Machine.Canonical(name)
	isPresent := func(folder string) bool { return strings.HasPrefix(real+"/", folder+"/") }
	if slices.ContainsFunc(f.present, isPresent) {
		return "", false
	}
	words := strings.Split(name, "/")
	for i := range len(words) + 1 {
		start := strings.Join(words[:i], "/")
		if i == 0 && filepath.IsAbs(name) {
			continue
		}
		if start == "" && i > 0 {
			start = "/"
		}
		rest := path.Join(words[i:]...)
		folder := f.Machine.Canonical(path.Clean(start))
		below, isBelow := strings.CutPrefix(folder+"/", strings.TrimSuffix(f.top, "/")+"/")
		if isBelow && !slices.Contains(words[i:], "..") {
			return path.Join(below, rest), true
		}
	}
	return "", false
}

// find gives the node of a path or, where that is not in the commit but on the machine, its name there.
func (f *FS) find(name string) (found *node, outside string, err error) {
	const mostLinks = 40
	within, isInside := f.inside(name)
	if !isInside {
		return nil, name, nil
	}
	for range mostLinks {
		var target string
		found, target, err = f.root.follow(within)
		if found != nil || err != nil {
			return found, "", err
		}
		if !path.IsAbs(target) {
			target = path.Join(f.top, target)
		}
		if within, isInside = f.inside(target); !isInside {
			return nil, target, nil
		}
	}
	return nil, "", errors.New("too many levels of symbolic links")
}

// Canonical implements load.Linked, with the links of the commit.
func (f *FS) Canonical(folder string) string {
	found, outside, _ := f.find(folder)
	if found != nil {
		return path.Join(found.repository, found.within)
	}
	return f.Machine.Canonical(cmp.Or(outside, folder))
}

// Stat implements fs.StatFS.
func (f *FS) Stat(name string) (fs.FileInfo, error) {
	found, outside, err := f.find(name)
	switch {
	case err != nil:
		return nil, &fs.PathError{Op: "stat", Path: name, Err: err}
	case found == nil:
		return fs.Stat(f.Machine, outside)
	}
	return found, nil
}

// ReadDir implements fs.ReadDirFS.
func (f *FS) ReadDir(name string) (entries []fs.DirEntry, err error) {
	found, outside, err := f.find(name)
	if err == nil && found == nil {
		return fs.ReadDir(f.Machine, outside)
	}
	if err == nil {
		err = found.list()
	}
	if err != nil {
		return nil, &fs.PathError{Op: "readdir", Path: name, Err: err}
	}
	for _, child := range found.children {
		entries = append(entries, fs.FileInfoToDirEntry(child))
	}
	return entries, nil
}

// Open implements fs.FS, for files.
func (f *FS) Open(name string) (fs.File, error) {
	found, outside, err := f.find(name)
	if err == nil && found == nil {
		return f.Machine.Open(outside)
	}
	if err == nil && found.IsDir() {
		err = fmt.Errorf("%s is a folder", name)
	}
	if err != nil {
		return nil, &fs.PathError{Op: "open", Path: name, Err: err}
	}
	return &file{node: found}, nil
}

// file is read when its first bytes are wanted, so that one that is too large never is.
type file struct {
	node *node
	data io.Reader
}

func (f *file) Stat() (fs.FileInfo, error) { return f.node, nil }

func (f *file) Close() error { return nil }

func (f *file) Read(into []byte) (int, error) {
	if f.data == nil {
		data, err := f.node.contents()
		if err != nil {
			return 0, err
		}
		f.data = bytes.NewReader(data)
	}
	return f.data.Read(into)
}
