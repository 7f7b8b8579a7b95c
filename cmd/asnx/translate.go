package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/internal/command/report"
	"github.com/asnx/asnx/translate"
)

// translation is one run of "asnx translate".
type translation struct {
	*app
	options                  translate.Options
	verify, keepGoing, prune bool
}

func (a *app) translateCommand() *cobra.Command {
	t := &translation{app: a}
	command := &cobra.Command{
		Use:   "translate [PATH...]",
		Short: "Translate ASN.1 modules into ASN.X",
		Long: `Translate ASN.1 modules into ASN.X (RFC 4912).

A PATH is a file, a directory that is searched for .asn and .asn1 files, or "-".
A file may also be an RFC or a 3GPP specification, as "asnx extract" reads them.`,
		Example: `  asnx translate foo.asn1 > foo.xml
  asnx translate foo.asn1 -I common/ --comments
  asnx translate rfc5280.txt -m PKIX1Explicit88
  asnx translate rrc/ --root PCCH-Message -o paging/
  asnx translate specs/ -o asnx/ --prune
  asnx translate specs/ -o asnx/ --verify
  asnx translate itu/ -o asnx/ --partial --keep-going`,
		RunE: a.onPaths(t.run),
	}
	a.inputFlags(command)
	a.outputFlag(command, "write `DIR`/<Module>.xml for each module")
	flags := command.Flags()
	flags.StringArrayVarP(&t.options.Modules, "module", "m", nil, "translate only this `MODULE` (repeatable)")
	flags.StringArrayVar(&t.options.Roots, "root", nil,
		"translate only what the definition with this `NAME` needs (repeatable)")
	flags.BoolVar(&t.options.Comments, "comments", false, "keep comments as annotations")
	flags.BoolVar(&t.options.NamedExpansions, "named-expansions", false,
		"give each use of a parameterized definition the name of that definition")
	flags.BoolVar(&t.options.Partial, "partial", false,
		"also write modules that have errors, with each faulty part left out and marked")
	flags.BoolVar(&t.verify, "verify", false,
		"write nothing, and fail if the documents in the -o directory are out of date")
	flags.BoolVar(&t.keepGoing, "keep-going", false, "with -o, write the modules that no error touches")
	flags.BoolVar(&t.prune, "prune", false,
		"with -o, remove the documents that asnx wrote and no module gives any more")
	return command
}

func (t *translation) checkFlags() error {
	switch {
	case (t.verify || t.keepGoing || t.prune) && t.outputDir == "":
		return errors.New("--verify, --keep-going and --prune need -o DIR")
	case t.prune && t.verify:
		return errors.New("--verify changes nothing, so it cannot go with --prune")
	case t.prune && !t.isComplete():
		return errors.New("--prune needs all the modules, so it cannot go with -m or --root")
	}
	return nil
}

// isComplete reports whether every module of the paths is wanted, so that any other document is left over.
func (t *translation) isComplete() bool { return t.options.Modules == nil && t.options.Roots == nil }

func (t *translation) run(paths []string) error {
	if err := t.checkFlags(); err != nil {
		return err
	}
	t.options.ImportDirs = t.importDirs
	t.options.Exclude = t.exclude
	t.options.Prefer = t.prefer
	t.options.SchemaLocations = t.outputDir != ""
	t.options.Fatal = t.isFatal
	t.options.Progress = t.progress.update
	t.options.SkipFilesWithoutModule = t.options.Partial && t.keepGoing
	var outcome report.Outcome
	out := t.destination()
	result := out.translate(paths, func(d translate.Document) { countDocument(&outcome, d) })
	for _, w := range result.Withheld {
		outcome.Withheld = append(outcome.Withheld, w.Cause)
	}
	done := "nothing written"
	isClean := t.add(result.Findings...)
	isDelivered := isClean || t.keepGoing
	if isDelivered {
		done = out.deliver(result)
	} else {
		out.discard()
	}
	t.finish(os.Stderr, done)
	if t.forPeople() {
		t.summarize(outcome, isDelivered)
	}
	return nil
}
