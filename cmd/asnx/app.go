package main

import (
	"bufio"
	"bytes"
	"cmp"
	"fmt"
	"os"
	"slices"

	"golang.org/x/term"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/internal/input/load"
)

// app holds the flags that commands share, and the outcome of the one that runs.
type app struct {
	format          report.Format
	strict          bool
	ignored         []string
	importDirs      []string
	schema          []string
	exclude, prefer []string
	outputDir       string

	files          *fileSystem
	subject        string // the first path
	progress       progress
	output         *bufio.Writer // of messages, once one has been written
	isOutputClosed bool
	findings       []diag.Diagnostic
	status         exitStatus
}

func isTerminal(f *os.File) bool { return term.IsTerminal(int(f.Fd())) }

func wantsColour(f *os.File) bool {
	return isTerminal(f) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}

func (a *app) isIgnored(d diag.Diagnostic) bool {
	return d.Severity == diag.Warning && slices.Contains(a.ignored, string(d.Code))
}

// isFatal picks the warnings that --strict makes errors.
func (a *app) isFatal(d diag.Diagnostic) bool { return a.strict && !a.isIgnored(d) }

func (a *app) isError(d diag.Diagnostic) bool { return d.Severity == diag.Error || a.isFatal(d) }

// add takes findings, with --strict and --ignore applied, and reports whether the run is still free of errors.
func (a *app) add(findings ...diag.Diagnostic) bool {
	a.progress.stop()
	for _, d := range findings {
		if a.isIgnored(d) {
			continue
		}
		if a.isFatal(d) {
			d.Severity = diag.Error
		}
		a.findings = append(a.findings, d)
		switch {
		case d.Code == diagcode.Unreadable || d.Code == diagcode.Unwritable:
			a.status = max(a.status, cannotWork)
		case d.Severity == diag.Error:
			a.status = max(a.status, inputFaulty)
		}
	}
	return a.status == succeeded
}

// finish prints the findings and, after a run over several files, a summary that starts with what was done.
func (a *app) finish(to *os.File, done string) {
	workingDirectory, _ := os.Getwd()
	if err := report.Write(to, a.findings, report.Options{
		Format: a.format, Colour: wantsColour(to), Version: currentVersion(),
		WorkingDirectory: workingDirectory, Workspace: a.workspace(), Subject: a.subject,
	}); err != nil {
		fmt.Fprintln(os.Stderr, "asnx: cannot write the findings:", err)
		a.status = cannotWork
	}
	if files := a.progress.total.Load(); files > 1 && (to != os.Stderr || a.forPeople()) {
		errors := len(slices.DeleteFunc(slices.Clone(a.findings), func(d diag.Diagnostic) bool {
			return d.Severity != diag.Error
		}))
		fmt.Fprintf(os.Stderr, "asnx: %d files, %s: %s, %s\n", files, done, source.Count(errors, "error"),
			source.Count(len(a.findings)-errors, "warning"))
	}
}

// workspace is the root of the repository, as the service that the format is for gives it.
func (a *app) workspace() string {
	if a.format == report.GitLab || a.format == report.JUnit {
		return cmp.Or(os.Getenv("CI_PROJECT_DIR"), os.Getenv("GITHUB_WORKSPACE"))
	}
	return os.Getenv("GITHUB_WORKSPACE")
}

// forPeople reports whether lines that are not findings may stand among them.
func (a *app) forPeople() bool { return a.format == report.Text || a.format == report.GitHub }

// print writes to standard output. A closed pipe ends the process quietly, by its signal.
func (a *app) print(data []byte) {
	_, err := os.Stdout.Write(data)
	a.printed(err)
}

func (a *app) printed(err error) {
	if err != nil {
		a.add(source.Failure(diagcode.Unwritable, "<stdout>", "cannot write", err))
	}
}

// deliver writes ASN.1 modules into the output directory, or one after another to standard output.
func (a *app) deliver(files []outdir.File, findings []diag.Diagnostic) {
	done := "nothing written"
	switch {
	case !a.add(findings...):
	case a.outputDir != "":
		s := a.newStore()
		for _, f := range files {
			s.take(f)
		}
		done = s.commit()
	default:
		texts := make([][]byte, len(files))
		for i, f := range files {
			texts[i] = f.Bytes()
		}
		a.print(bytes.Join(texts, []byte("\n")))
		done = source.Count(len(files), "module")
	}
	a.finish(os.Stderr, done)
}

// inputs says what to load, with progress shown.
func (a *app) inputs(paths []string) load.Config {
	config := a.quietly(paths)
	config.Progress = a.progress.update
	return config
}

func (a *app) quietly(paths []string) load.Config {
	return load.Config{FS: a.files, Paths: paths, ImportDirs: a.importDirs, Exclude: a.exclude, Prefer: a.prefer}
}

// say tells people something that is no finding.
func (a *app) say(format string, args ...any) {
	if a.forPeople() {
		fmt.Fprintln(os.Stderr, "asnx:", report.Inert(fmt.Sprintf(format, args...)))
	}
}
