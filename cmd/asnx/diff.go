package main

import (
	"cmp"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/input/revision"
	"github.com/asnx/asnx/internal/tools/compare"
	"github.com/asnx/asnx/internal/tools/releases"
)

func (a *app) diffCommand() *cobra.Command {
	var options releases.Options
	var rules []string
	command := &cobra.Command{
		Use:   "diff OLD NEW | --against REVISION PATH...",
		Short: "Say what changed between two releases, and what that breaks",
		Long: `Compare two releases of a specification. Each is a file or a folder, of ASN.1 or of ASN.X.

A break is a valid message of either side that the other refuses or misreads. Each is an error, and under
BER and PER it comes with such a message. Findings and harmless changes go to standard output.
The exit status is 1 if there is a break.`,
		Example: `  asnx diff r15/ r16/ --rules per
  asnx diff old.asn new.asn --type NGAP-PDU
  asnx diff --against origin/main specs/ --error-format github`,
		Args: func(command *cobra.Command, args []string) error {
			return checkSides(args, command.Flags().Changed("against"), options.Revision)
		},
	}
	command.RunE = a.onPaths(func(paths []string) error {
		for _, name := range rules {
			if compare.RulesNamed(name) == 0 {
				return fmt.Errorf("--rules takes ber, per or rxer, not %q; ber covers DER, and per UPER", name)
			}
			options.Rules |= compare.RulesNamed(name)
		}
		options.Rules = cmp.Or(options.Rules, compare.BER|compare.PER)
		if err := checkSides(paths, options.Revision != "", options.Revision); err != nil {
			return err // a wildcard has stood for several
		}
		a.diff(paths, options)
		return nil
	})
	a.inputFlags(command)
	flags := command.Flags()
	flags.StringArrayVar(&options.Types, "type", nil,
		"compare the messages of the type of this `NAME` (repeatable); the default is those that nothing uses")
	flags.StringSliceVar(&rules, "rules", nil,
		"judge under these `RULES`: ber, per or rxer (repeatable; default ber,per)")
	flags.StringVar(&options.Revision, "against", "", "take the old release from this `REVISION` of git")
	flags.BoolVar(&options.Partial, "partial", false, "leave the faulty parts of either side out, with warnings")
	_ = command.RegisterFlagCompletionFunc("rules",
		cobra.FixedCompletions(compare.RulesNames, cobra.ShellCompDirectiveNoFileComp))
	return command
}

func checkSides(paths []string, isAgainst bool, revision string) error {
	switch {
	case isAgainst && revision == "":
		return errors.New("--against needs a revision, such as origin/main")
	case isAgainst && (len(paths) == 0 || slices.Contains(paths, load.Stdin)):
		return errors.New("--against needs a file or a folder in a repository of git")
	case !isAgainst && len(paths) != 2:
		return errors.New("diff needs two paths, OLD and NEW, or --against REVISION")
	case !isAgainst && paths[0] == load.Stdin && paths[1] == load.Stdin:
		return errors.New("only one side can be standard input")
	}
	return nil
}

func (a *app) diff(paths []string, options releases.Options) {
	sides := compare.Pair[load.Config]{a.quietly(paths[:1]), a.quietly(paths[1:])}
	if options.Revision != "" {
		sides = compare.Pair[load.Config]{a.asOf(options.Revision, paths), a.quietly(paths)}
	}
	a.subject = load.DisplayName(sides[compare.New].Paths[0])
	var result releases.Result
	if sides[compare.Old].Paths != nil && a.status != cannotWork {
		result = releases.Diff(sides, options)
	}
	a.add(result.Findings...)
	if a.format == report.Text && result.Notes != nil {
		a.printNotes(result.Notes, options.Rules) // first, so that a log ends with the breaks
	}
	a.finish(os.Stdout, "")
	if result.Starts == 0 && a.findings == nil && result.Notes == nil {
		a.say("the old release has no type to compare")
	}
	if result.Starts > 0 {
		a.say("the messages of %s have %s and %s", source.Count(result.Starts, "type"),
			source.Count(result.Breaks, "break"), source.Count(result.Harmless, "harmless change"))
	}
}

// asOf says what to load of a revision. It has only the paths that were there.
func (a *app) asOf(name string, paths []string) load.Config {
	config := a.quietly(nil)
	past, err := revision.Open(a.files, paths[0], name)
	if err != nil {
		a.add(source.Failure(diagcode.Unreadable, paths[0], "cannot read the revision "+name, err))
		return config
	}
	config.FS = past
	isNew := func(path string) bool {
		_, err := past.Stat(path)
		return errors.Is(err, fs.ErrNotExist)
	}
	for _, folder := range a.importDirs {
		if !past.Holds(folder) || !isNew(folder) {
			continue
		}
		if !past.Ignores(folder) { // as it may a download
			a.add(undecided(folder, name+" has nothing at this path, so both sides import from what is there now"))
		}
		past.KeepPresent(folder)
	}
	for _, path := range paths {
		_, err := os.Stat(path)
		switch {
		case !past.Holds(path):
			err = errors.New("it is not in the same repository as " + paths[0])
			a.add(source.Failure(diagcode.Unreadable, path, "cannot compare this path", err))
		case err == nil && isNew(path):
			a.add(undecided(path, name+" has nothing at this path to compare it with"))
		default:
			config.Paths = append(config.Paths, path)
		}
	}
	return config
}

func undecided(path, message string) diag.Diagnostic {
	return diag.Diagnostic{
		Place: diag.Place{File: path}, Severity: diag.Warning, Code: diagcode.DiffUndecided, Message: message,
	}
}

func (a *app) printNotes(notes []string, rules compare.Rules) {
	var text strings.Builder
	text.WriteString("Harmless under " + rules.String() + ":\n")
	for _, line := range notes {
		text.WriteString("  " + report.Printable(line) + "\n")
	}
	if a.findings != nil {
		text.WriteString("\n")
	}
	a.print([]byte(text.String()))
}
