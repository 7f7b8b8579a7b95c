package main

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
)

var documentedCode = regexp.MustCompile("(?s)### (\\S+)\n\n(.*?)\n\n```(.*?)\n(.*?)```")

func inModule(body string) string {
	if strings.Contains(body, "DEFINITIONS") {
		return body
	}
	return "M DEFINITIONS AUTOMATIC TAGS ::= BEGIN\n" + body + "END\n"
}

func TestEveryCodeHasAnExampleThatRaisesIt(t *testing.T) {
	page, err := os.ReadFile("../../docs/codes.md")
	if err != nil {
		t.Fatal(err)
	}
	var documented []diag.Code
	for _, entry := range documentedCode.FindAllStringSubmatch(string(page), -1) {
		c := diag.Code(entry[1])
		description := entry[2]
		language := entry[3]
		example := entry[4]
		documented = append(documented, c)
		t.Run(string(c), func(t *testing.T) {
			t.Parallel()
			if !strings.HasPrefix(description, diagcode.Summary(c)) {
				t.Errorf("the description does not start with %q", diagcode.Summary(c))
			}
			if output := runExample(t, language, example); !strings.Contains(output, "["+string(c)+"]") {
				t.Errorf("the example gives:\n%s", output)
			}
		})
	}
	if diff := cmp.Diff(diagcode.All(), slices.Sorted(slices.Values(documented))); diff != "" {
		t.Errorf("codes (-defined +documented):\n%s", diff)
	}
}

func runExample(t *testing.T, language, example string) string {
	dir := t.TempDir()
	write := func(name, text string) {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	var command *exec.Cmd
	switch language {
	case "asn1":
		command = exec.Command("asnx", "check")
		example = inModule(example)
	case "diff":
		for name, other := range map[string]string{"old": `\+`, "new": `-`} {
			write(name, inModule(regexp.MustCompile(`(?m)^`+other+`.*\n|^.`).ReplaceAllString(example, "")))
		}
		command = exec.Command("asnx", "diff", "old", "new", "--rules", "ber,per,rxer")
	case "xml":
		command = exec.Command("asnx", "validate")
	case "xml rxer", "text der":
		schema := inModule("T ::= SEQUENCE { count INTEGER (1..9), ... }\n")
		write("m.asn1", schema)
		_, format, _ := strings.Cut(language, " ")
		command = exec.Command("asnx", "decode", "--schema", "m.asn1", "--type", "T", "--from", format)
	default:
		if _, err := exec.LookPath(language); err != nil {
			t.Skip(err)
		}
		command = exec.Command(language)
	}
	command.Dir = dir
	command.Stdin = strings.NewReader(example)
	output, _ := command.CombinedOutput() // most examples are meant to fail
	return string(output)
}
