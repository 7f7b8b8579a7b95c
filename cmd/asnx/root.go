package main

import (
	"cmp"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/pattern"
	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/internal/input/load"
)

// version is set by the linker.
var version string

func currentVersion() string {
	info, ok := debug.ReadBuildInfo()
	isReleased := ok && info.Main.Version != "" && info.Main.Version != "(devel)"
	if version == "" && isReleased {
		return info.Main.Version
	}
	return cmp.Or(version, "devel")
}

type exitStatus int

const (
	succeeded   exitStatus = 0
	inputFaulty exitStatus = 1
	cannotWork  exitStatus = 2
	interrupted exitStatus = 130
)

// run runs a command line. An error from cobra is a mistake in usage; all else is a finding.
func run(args []string) exitStatus {
	a := &app{format: report.Text, files: new(fileSystem)}
	root := &cobra.Command{
		Use:   "asnx",
		Short: "Translate ASN.1 into ASN.X (RFC 4912), and check specifications",
		Example: `  asnx translate foo.asn1 > foo.xml
  asnx check specs/
  asnx translate specs/ -o asnx/ --verify`,
		Version:           currentVersion(),
		SilenceErrors:     true,
		SilenceUsage:      true,
		PersistentPreRunE: func(*cobra.Command, []string) error { return a.checkIgnored() },
	}
	flags := root.PersistentFlags()
	flags.Var(&a.format, "error-format", "print findings as text, json, github, sarif, gitlab or junit")
	flags.BoolVar(&a.strict, "strict", false, "treat warnings as errors")
	flags.StringSliceVar(&a.ignored, "ignore", nil, "leave out the warnings with this `CODE` (repeatable)")
	_ = root.RegisterFlagCompletionFunc("error-format",
		cobra.FixedCompletions(report.Formats, cobra.ShellCompDirectiveNoFileComp))
	_ = root.RegisterFlagCompletionFunc("ignore", completeCode)
	root.AddCommand(a.translateCommand(), a.checkCommand(), a.extractCommand(), a.encodeCommand(), a.decodeCommand(),
		a.validateCommand(), a.asn1Command(), a.showCommand(), a.sampleCommand(), a.diffCommand())
	for _, command := range root.Commands() {
		command.SuggestFor = otherWords[command.Name()]
	}
	root.SetArgs(args)
	if command, err := root.ExecuteC(); err != nil {
		fmt.Fprintf(os.Stderr, "asnx: %v\n", err)
		if command == root {
			fmt.Fprint(os.Stderr, adviceOnPath(args))
		}
		fmt.Fprintf(os.Stderr, "Run '%s --help' for usage.\n", command.CommandPath())
		return cannotWork
	}
	return a.status
}

// adviceOnPath is for a command line that has a path where its command should be.
func adviceOnPath(args []string) string {
	for _, word := range args {
		_, err := os.Stat(word)
		if err == nil || hasASN1Extension(word) {
			name := report.Printable(word)
			return "A command comes before the path, as in\n\tasnx translate " + name + "\n\tasnx check " + name + "\n"
		}
	}
	return ""
}

func hasASN1Extension(name string) bool {
	return slices.Contains(load.ASN1.Extensions, strings.ToLower(filepath.Ext(name)))
}

// otherWords has what other tools call the job of each command.
var otherWords = map[string][]string{
	"translate": {"convert", "compile", "xml", "build"},
	"check":     {"lint", "verify", "vet", "parse"},
	"decode":    {"convert", "dump", "read"},
	"diff":      {"compare", "breaking"},
	"show":      {"tree", "list", "find", "describe", "inspect"},
	"sample":    {"example", "generate"},
}

func completeCode(*cobra.Command, []string, string) (codes []cobra.Completion, _ cobra.ShellCompDirective) {
	for _, c := range diagcode.All() {
		codes = append(codes, cobra.CompletionWithDesc(string(c), diagcode.Summary(c)))
	}
	return codes, cobra.ShellCompDirectiveNoFileComp
}

func (a *app) checkIgnored() error {
	for _, name := range a.ignored {
		if diagcode.Summary(diag.Code(name)) == "" {
			return fmt.Errorf("--ignore: there is no code %q; a code is shown in brackets after each finding", name)
		}
	}
	return nil
}

func (a *app) inputFlags(command *cobra.Command) {
	command.Flags().StringArrayVarP(&a.importDirs, "import-dir", "I", nil,
		"also look for imported modules below `DIR` (repeatable)")
	_ = command.MarkFlagDirname("import-dir")
	command.Flags().StringArrayVar(&a.exclude, "exclude", nil,
		"leave out the files that this .gitignore `PATTERN` matches (repeatable)")
	command.Flags().StringArrayVar(&a.prefer, "prefer", nil,
		"where several modules fit an import, take the one whose file this `PATTERN` matches (repeatable)")
}

func (a *app) outputFlag(command *cobra.Command, usage string) {
	command.Flags().StringVarP(&a.outputDir, "output-dir", "o", "", usage)
	_ = command.MarkFlagDirname("output-dir")
}

// onPaths makes the action of a command that reads paths, or else piped input.
func (a *app) onPaths(action func(paths []string) error) func(*cobra.Command, []string) error {
	return func(command *cobra.Command, args []string) error {
		if command.Flags().Changed("output-dir") && a.outputDir == "" {
			return errors.New("-o needs the name of a directory")
		}
		a.exclude = a.files.patterns(a.exclude)
		a.prefer = a.files.patterns(a.prefer)
		if _, err := pattern.Compile(slices.Concat(a.exclude, a.prefer)); err != nil {
			return err
		}
		if len(args) == 0 && isTerminal(os.Stdin) {
			return command.Help()
		}
		if len(args) == 0 {
			args = []string{load.Stdin}
		}
		args = expanded(args)
		a.importDirs = expanded(a.importDirs)
		a.schema = expanded(a.schema)
		a.subject = load.DisplayName(args[0])
		prepareMemory(slices.Concat(args, a.schema, a.importDirs))
		return action(args)
	}
}
