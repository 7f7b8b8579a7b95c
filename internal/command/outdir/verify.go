package outdir

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/aymanbagabas/go-udiff"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
)

// Verify reports whether the directory lacks a file, or has another in its place.
func (d Dir) Verify(f File) []diag.Diagnostic {
	name := filepath.ToSlash(d.join(f.Path))
	if info, err := os.Stat(name); err == nil && info.Mode().IsRegular() && hasContent(name, f.Text) {
		return nil
	}
	due := f.Bytes()
	switch stored, err := readRegular(name); {
	case errors.Is(err, fs.ErrNotExist):
		return []diag.Diagnostic{outdated(name, 1, "this document is missing")}
	case err != nil:
		return []diag.Diagnostic{source.Failure(diagcode.Unreadable, name, "cannot read this file", err)}
	case bytes.Equal(stored, due):
	case bytes.Equal(bytes.ReplaceAll(stored, []byte("\r\n"), []byte("\n")), due):
		finding := outdated(name, 1, "this document differs from the translation only in its line ends (CR LF)")
		const advice = `give the documents "text eol=lf" in .gitattributes, and check them out again`
		finding.Notes = []diag.Note{{Message: advice}}
		return []diag.Diagnostic{finding}
	default:
		line, diff := shortDiff(string(stored), string(due))
		finding := outdated(name, line, "this document differs from the translation")
		const legend = "the first difference, with - for what is stored and + for what is due:\n"
		finding.Notes = []diag.Note{{Message: legend + diff}}
		return []diag.Diagnostic{finding}
	}
	return nil
}

// hasContent compares a regular file with a text, and holds neither in memory.
func hasContent(name string, text io.WriterTo) bool {
	f, err := os.Open(name)
	if err != nil {
		return false
	}
	defer func() { _ = f.Close() }()
	stored := bufio.NewReader(f)
	if _, err := text.WriteTo(comparer{stored}); err != nil {
		return false
	}
	_, err = stored.ReadByte()
	return errors.Is(err, io.EOF)
}

// comparer fails unless what is written to it is what comes next from a reader.
type comparer struct{ stored io.Reader }

var errDiffers = errors.New("the texts differ")

func (c comparer) Write(due []byte) (int, error) {
	buffer := compareBuffers.Get().(*[compareSize]byte)
	defer compareBuffers.Put(buffer)
	for chunk := range slices.Chunk(due, compareSize) {
		stored := buffer[:len(chunk)]
		if _, err := io.ReadFull(c.stored, stored); err != nil || !bytes.Equal(stored, chunk) {
			return 0, errDiffers
		}
	}
	return len(due), nil
}

const compareSize = 64 << 10

var compareBuffers = sync.Pool{New: func() any { return new([compareSize]byte) }}

// readRegular does not open a pipe or a device, which might never end.
func readRegular(name string) ([]byte, error) {
	if info, err := os.Stat(name); err == nil && !info.Mode().IsRegular() {
		return nil, errNotAFile
	}
	return os.ReadFile(name)
}

func outdated(name string, line int, message string) diag.Diagnostic {
	return diag.Diagnostic{
		Place: diag.Place{File: name, Line: line, Column: 1, EndColumn: 2}, Code: diagcode.Outdated, Message: message,
	}
}

// shortDiff gives the first line that differs, and the start of a unified diff from there.
func shortDiff(stored, due string) (line int, diff string) {
	const context, compared, shown, widest = 2, 200, 12, 200
	a := strings.SplitAfter(stored, "\n")
	b := strings.SplitAfter(due, "\n")
	for line < min(len(a), len(b)) && a[line] == b[line] {
		line++
	}
	from := max(0, line-context)
	window := func(lines []string) string { return strings.Join(lines[from:min(len(lines), from+compared)], "") }
	var lines []string
	unified := strings.TrimSuffix(udiff.Unified("", "", window(a), window(b)), "\n")
	// The first three lines are the headers, whose numbers would be those of the windows.
	for _, text := range strings.Split(unified, "\n")[3:] {
		if len(lines) == shown || strings.HasPrefix(text, "@@") {
			lines = append(lines, "...")
			break
		}
		lines = append(lines, strings.ToValidUTF8(text[:min(len(text), widest)], ""))
	}
	return line + 1, strings.Join(lines, "\n")
}
