package load

import (
	"io"
	"io/fs"
	"strings"
	"sync"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/paths"
	"github.com/asnx/asnx/internal/base/source"
)

// Stdin is the path of standard input, where the file system offers it.
const Stdin = "-"

var native = paths.Native()

// DisplayName is how findings name a path.
func DisplayName(name string) string {
	if name == Stdin {
		return "<stdin>"
	}
	return name
}

// Linked is the file system of a machine, in which one folder can have several names.
type Linked interface {
	// Canonical gives the same name for all the names of a folder.
	Canonical(folder string) string
	// FromWorkingDirectory gives a path, which may be absolute, as patterns see it.
	FromWorkingDirectory(name string) string
}

func canonical(fsys fs.FS, folder string) string {
	if linked, ok := fsys.(Linked); ok {
		return linked.Canonical(folder)
	}
	return native.Clean(folder)
}

// Tidy gives a path that names the same file, and that can be joined and split as text. An fs.FS takes no other.
// It is cleaned as text, except after a symbolic link, where ".." does not lead back to where the link is.
func Tidy(fsys fs.FS, name string) string {
	last := strings.LastIndex("/"+name+"/", "/../")
	if last < 0 {
		return native.Clean(name)
	}
	upwards, rest := name[:last+len("..")], name[last+len(".."):]
	if real := canonical(fsys, upwards); real != canonical(fsys, native.Clean(upwards)) {
		return native.Join(real, rest)
	}
	return native.Clean(name)
}

// ReadFile gives the bytes of a file that is within the size limit. As a string they need no copy to become its text.
func ReadFile(fsys fs.FS, name string) (string, *diag.Diagnostic) {
	fail := func(err error) (string, *diag.Diagnostic) {
		return "", new(source.Failure(diagcode.Unreadable, DisplayName(name), "cannot read this file", err))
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
	var data strings.Builder
	if size <= limit.Bytes {
		data.Grow(int(size))
		err = copyBounded(&data, f, size)
	}
	if err != nil {
		return fail(err)
	}
	if size > limit.Bytes || data.Len() > limit.Bytes {
		place := diag.Place{File: DisplayName(name), Line: 1, Column: 1, EndColumn: 2}
		return "", &diag.Diagnostic{Place: place, Code: diagcode.TooLarge, Message: "this file is larger than 64 MiB"}
	}
	return data.String(), nil
}

const copyBufferSize = 32 << 10

var copyBuffers = sync.Pool{New: func() any { return new([copyBufferSize]byte) }}

// copyBounded copies a file of a size or, for the size 0 of a pipe, up to one byte more than the limit.
func copyBounded(to io.Writer, from io.Reader, size int64) error {
	if size == 0 {
		_, err := io.Copy(to, io.LimitReader(from, limit.Bytes+1))
		return err
	}
	buffer := copyBuffers.Get().(*[copyBufferSize]byte)
	defer copyBuffers.Put(buffer)
	copied, err := io.CopyBuffer(to, io.LimitReader(from, size), buffer[:])
	if err == nil && copied < size {
		return io.EOF
	}
	return err
}
