package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// fencedIn gives the blocks of a page that are in a language.
func fencedIn(page, language string) (blocks []string) {
	for _, match := range regexp.MustCompile("(?s)```"+language+"\n(.*?)```").FindAllStringSubmatch(page, -1) {
		blocks = append(blocks, match[1])
	}
	return blocks
}

// An example that pipes into another program runs where that is installed.
func TestTheExamplesOfLookingInsideGiveWhatTheyShow(t *testing.T) {
	page, err := os.ReadFile("../../docs/inside.md")
	dir := t.TempDir()
	if err == nil {
		err = os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../../examples"))
	}
	if err == nil {
		err = os.WriteFile(filepath.Join(dir, "constants.xsl"), []byte(fencedIn(string(page), "xslt")[0]), 0o644)
	}
	if err != nil {
		t.Fatal(err)
	}
	sessions := "\n" + strings.Join(fencedIn(string(page), "console"), "")
	for _, example := range strings.Split(sessions, "\n$ ")[1:] {
		line, want, _ := strings.Cut(example, "\n")
		t.Run(line, func(t *testing.T) {
			_, piped, _ := strings.Cut(line+" | sh", " | ")
			for _, program := range []string{"sh", strings.Fields(piped)[0]} {
				if _, err := exec.LookPath(program); err != nil {
					t.Skip(err)
				}
			}
			command := exec.Command("sh", "-c", line)
			command.Dir = dir
			got, err := command.CombinedOutput()
			if diff := cmp.Diff(strings.TrimSpace(want), strings.TrimSpace(string(got))); diff != "" || err != nil {
				t.Errorf("%v (-manual +got):\n%s", err, diff)
			}
		})
	}
}
