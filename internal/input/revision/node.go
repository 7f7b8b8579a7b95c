package revision

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"
)

// node is a file, a folder or a symbolic link of a commit. It is an fs.FileInfo.
type node struct {
	name string
	mode fs.FileMode
	size int64
	// object is its hash in the repository whose work tree is at a path. within leads from there to a folder.
	repository, object, within string

	listing  sync.Once
	children []*node // by name
	failure  error
}

func (n *node) Name() string       { return n.name }
func (n *node) Size() int64        { return n.size }
func (n *node) Mode() fs.FileMode  { return n.mode }
func (n *node) ModTime() time.Time { return time.Time{} }
func (n *node) IsDir() bool        { return n.mode.IsDir() }
func (n *node) Sys() any           { return nil }

func (n *node) contents() ([]byte, error) { return git(n.repository, "cat-file", "blob", n.object) }

// list reads the children of a folder, once.
func (n *node) list() error {
	n.listing.Do(func() {
		if !n.IsDir() {
			n.failure = errors.New("not a directory")
			return
		}
		output, err := git(n.repository, "ls-tree", "--full-tree", "--long", "-z", n.object)
		n.failure = err
		for line := range strings.SplitSeq(string(output), "\x00") {
			if child := n.childOf(line); child != nil {
				n.children = append(n.children, child)
			}
		}
		slices.SortFunc(n.children, func(a, b *node) int { return cmp.Compare(a.name, b.name) })
	})
	return n.failure
}

// childOf reads "MODE TYPE HASH SIZE\tNAME". It gives nil for any other line.
func (n *node) childOf(line string) *node {
	const symbolicLink = "120000"
	head, name, _ := strings.Cut(line, "\t")
	fields := strings.Fields(head)
	if len(fields) != 4 {
		return nil
	}
	child := &node{name: name, repository: n.repository, object: fields[2], within: path.Join(n.within, name)}
	child.size, _ = strconv.ParseInt(fields[3], 10, 64) // a folder has none
	switch {
	case fields[0] == symbolicLink:
		child.mode = fs.ModeSymlink
	case fields[1] == "tree":
		child.mode = fs.ModeDir
	case fields[1] == "commit":
		child.enterSubmodule()
	}
	return child
}

// enterSubmodule takes one that is not checked out for an empty folder, as the work tree has it.
func (n *node) enterSubmodule() {
	n.mode = fs.ModeDir
	n.repository = path.Join(n.repository, n.within)
	n.within = ""
	if _, err := os.Stat(path.Join(n.repository, ".git")); err != nil {
		n.listing.Do(func() {})
	}
}

// follow gives the node that a path leads to or, at the first symbolic link, the path that it then stands for.
func (n *node) follow(name string) (found *node, target string, err error) {
	words := strings.Split(name, "/")
	for i, word := range words {
		if word == "" || word == "." {
			continue
		}
		if err := n.list(); err != nil {
			return nil, "", err
		}
		at, isFound := slices.BinarySearchFunc(n.children, word, func(child *node, word string) int {
			return cmp.Compare(child.name, word)
		})
		if !isFound {
			return nil, "", fs.ErrNotExist
		}
		n = n.children[at]
		if n.mode&fs.ModeSymlink != 0 {
			target, err := n.target(path.Join(words[:i]...))
			return nil, path.Join(target, path.Join(words[i+1:]...)), err
		}
	}
	return n, "", nil
}

// target takes the folder that a link is in.
func (n *node) target(folder string) (string, error) {
	text, err := n.contents()
	if err != nil {
		return "", fmt.Errorf("cannot read a symbolic link: %w", err)
	}
	if path.IsAbs(string(text)) {
		return string(text), nil
	}
	return path.Join(folder, string(text)), nil
}
