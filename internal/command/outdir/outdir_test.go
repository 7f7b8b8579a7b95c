package outdir

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func newDir(t *testing.T) Dir {
	t.Helper()
	return Dir{Path: t.TempDir(), IsInput: func(fs.FileInfo) bool { return false }}
}

func TestTheStagesOfALiveRunAreNotCleared(t *testing.T) {
	dir := newDir(t)
	first, second := &Batch{Dir: dir}, &Batch{Dir: dir}
	for _, path := range []string{"A.xml", "below/B.xml"} {
		first.Add(File{Path: path, Text: Bytes("first")})
	}
	for _, path := range []string{"C.xml", "below/D.xml"} {
		second.Add(File{Path: path, Text: Bytes("second")})
	}
	for _, b := range []*Batch{second, first} {
		if written, failure := b.Commit(); written != 2 || failure != nil {
			t.Errorf("%d files are written: %v", written, failure)
		}
	}
	if hidden, _ := filepath.Glob(dir.join(".*")); hidden != nil {
		t.Errorf("%v is left", hidden)
	}
}

func TestVerifyNamesLineEnds(t *testing.T) {
	dir := newDir(t)
	if err := os.WriteFile(dir.join("M.xml"), []byte("a\r\nb\r\n"), 0o644); err != nil {
		t.Fatal(err)
	}
	for due, isOnlyLineEnds := range map[string]bool{"a\nb\n": true, "a\nc\n": false} {
		findings := dir.Verify(File{Path: "M.xml", Text: Bytes(due)})
		if len(findings) != 1 || strings.Contains(findings[0].Message, "line ends") != isOnlyLineEnds {
			t.Errorf("%q gives %v", due, findings)
		}
	}
}

func TestVerifyComparesEveryByte(t *testing.T) {
	dir := newDir(t)
	stored := strings.Repeat("a\n", compareSize)
	if err := os.WriteFile(dir.join("M.xml"), []byte(stored), 0o644); err != nil {
		t.Fatal(err)
	}
	for _, due := range []string{stored, stored + "a", stored[:len(stored)-1], stored[:len(stored)-2] + "b\n"} {
		if findings := dir.Verify(File{Path: "M.xml", Text: Bytes(due)}); (findings == nil) != (due == stored) {
			t.Errorf("%d bytes that end in %q give %v", len(due), due[len(due)-3:], findings)
		}
	}
}

// Users' documents are from any release, and all releases write the golden documents alike.
func TestEveryGoldenDocumentIsRecognised(t *testing.T) {
	names, _ := filepath.Glob("../../../golden/*/*.xml")
	recognised := 0
	for _, name := range names {
		folder := filepath.Base(filepath.Dir(name))
		_, isOwn := readOwn(name)
		isSingle := !strings.Contains(front(name), "<modules>")
		if isOwn {
			recognised++
		} else if isSingle && (folder == "translate" || folder == "partial") {
			t.Errorf("%s is not recognised", name)
		}
	}
	if recognised == 0 {
		t.Error("there are no documents")
	}
}
