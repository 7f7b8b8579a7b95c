package main

import (
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// pagesOfManual gives the text of each by its path from the root of the project.
func pagesOfManual(t *testing.T) map[string]string {
	t.Helper()
	names, err := filepath.Glob("../../docs/*.md")
	if err != nil {
		t.Fatal(err)
	}
	pages := map[string]string{}
	for _, name := range append(names, "../../README.md") {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		pages[strings.TrimPrefix(filepath.ToSlash(name), "../../")] = string(text)
	}
	return pages
}

var (
	consoleBlock = regexp.MustCompile("(?s)\n```console(\n.*?)\n```\n")
	// shownFile is a block that follows a line with its name, as in "Here is `door.asn1`:".
	shownFile = regexp.MustCompile("(?s)`([\\w/-]+\\.\\w+)`[^`\n]*:\n\n```+\\w+\n(.*?\n)```+\n")
	// commandLine goes on after each line that ends with a pipe.
	commandLine = regexp.MustCompile(`^(?:.*\|\n)*.*`)
	pipedInto   = regexp.MustCompile(`\| (jq|xsltproc) `)
)

// The commands of a page run in turn, in a folder with examples/ and the files that the page shows.
func TestEachConsoleExampleGivesWhatItShows(t *testing.T) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip(err)
	}
	for name, page := range pagesOfManual(t) {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir := folderFor(t, page)
			blocks := consoleBlock.FindAllStringSubmatch(page, -1)
			if len(blocks) != strings.Count(page, "```console") {
				t.Fatal("a console block is not closed, or is indented")
			}
			for _, block := range blocks {
				for _, example := range strings.Split(block[1], "\n$ ")[1:] {
					line := commandLine.FindString(example)
					t.Run(line, func(t *testing.T) { runCommand(t, dir, line, example[len(line):]) })
				}
			}
		})
	}
}

func folderFor(t *testing.T, page string) string {
	t.Helper()
	dir := t.TempDir()
	if err := os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../../examples")); err != nil {
		t.Fatal(err)
	}
	for _, file := range shownFile.FindAllStringSubmatch(page, -1) {
		name := filepath.Join(dir, file[1])
		if err := os.MkdirAll(filepath.Dir(name), 0o777); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(file[2]), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return dir
}

// runCommand takes a line of "..." in the wanted output for any lines. An example that pipes into another program runs
// where that is installed.
func runCommand(t *testing.T, dir, line, want string) {
	t.Helper()
	if piped := pipedInto.FindStringSubmatch(line); piped != nil {
		if _, err := exec.LookPath(piped[1]); err != nil {
			t.Skip(err)
		}
	}
	command := exec.Command("sh", "-c", line)
	command.Dir = dir
	got, err := command.CombinedOutput()
	if showsError := strings.Contains(want, "error:") || strings.Contains(want, `"error"`); showsError != (err != nil) {
		t.Errorf("the status is %v", command.ProcessState)
	}
	pattern := strings.ReplaceAll(regexp.QuoteMeta(want), "\n"+regexp.QuoteMeta("..."), `(?:\n.*)+`)
	if !regexp.MustCompile("^" + pattern + "\n$").MatchString("\n" + string(got)) {
		t.Errorf("the manual has:%s\nbut the command gives:\n%s", want, got)
	}
}

func TestEachLinkOfTheManualLeadsSomewhere(t *testing.T) {
	pages := pagesOfManual(t)
	link := regexp.MustCompile(`\]\(([\w./-]*)(?:#([\w-]+))?\)`)
	for name, page := range pages {
		for _, found := range link.FindAllStringSubmatch(page, -1) {
			target := name
			if found[1] != "" {
				target = path.Join(path.Dir(name), found[1])
			}
			if _, err := os.Stat("../../" + target); err != nil {
				t.Errorf("%s: %v", name, err)
			}
			if found[2] != "" && !slices.Contains(anchorsOf(pages[target]), found[2]) {
				t.Errorf("%s: %s has no heading for #%s", name, target, found[2])
			}
		}
	}
}

// anchorsOf names the headings of a page as GitHub does.
func anchorsOf(page string) (anchors []string) {
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)$`).FindAllStringSubmatch(page, -1) {
		words := regexp.MustCompile(`[^\w -]`).ReplaceAllString(strings.ToLower(heading[1]), "")
		anchors = append(anchors, strings.ReplaceAll(words, " ", "-"))
	}
	return anchors
}
