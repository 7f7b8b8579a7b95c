package main

import (
	"errors"
	"fmt"
	"os"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/translate"
)

func (a *app) translateCommand() *cobra.Command {
	var options translate.Options
	var verify, keepGoing bool
	command := &cobra.Command{
		Use:   "translate [PATH...]",
		Short: "Translate ASN.1 modules into ASN.X",
		Long: `Translate ASN.1 modules into ASN.X (RFC 4912).

A PATH is a file, a directory that is searched for .asn and .asn1 files, or "-".
A file may also be the text of an RFC or of a 3GPP specification.`,
		Example: `  asnx translate foo.asn1 > foo.xml
  asnx translate foo.asn1 -I common/ --comments
  asnx translate rfc5280.txt -m PKIX1Explicit88
  asnx translate specs/ -o asnx/
  asnx translate specs/ -o asnx/ --verify`,
		RunE: a.onPaths(func(paths []string) error {
			if (verify || keepGoing) && a.outputDir == "" {
				return errors.New("--verify and --keep-going need -o DIR")
			}
			options.ImportDirs = a.importDirs
			options.SchemaLocations = a.outputDir != ""
			options.Fatal = a.isFatal
			options.Progress = a.progress.update
			documents, findings := translate.Translate(a.files, paths, options)
			files := make([]outdir.File, len(documents))
			for i, d := range documents {
				files[i] = outdir.File{Path: d.Path, Data: d.XML}
			}
			done := "nothing written"
			switch clean := a.add(findings...); {
			case !clean && !keepGoing:
			case verify:
				done = a.verify(files, clean && options.Modules == nil)
			case a.outputDir != "":
				done = a.store(files)
			default:
				done = a.printDocuments(documents)
			}
			a.finish(os.Stderr, done)
			return nil
		}),
	}
	a.importFlag(command)
	a.outputFlag(command, "write `DIR`/<Module>.xml for each module")
	flags := command.Flags()
	flags.StringArrayVarP(&options.Modules, "module", "m", nil, "translate only this `MODULE` (repeatable)")
	flags.BoolVar(&options.Comments, "comments", false, "keep comments as annotations")
	flags.BoolVar(&verify, "verify", false,
		"write nothing, and fail if the documents in the -o directory are out of date")
	flags.BoolVar(&keepGoing, "keep-going", false, "with -o, write the modules that no error touches")
	return command
}

// verify looks for left-over documents only if the files are all that the input gives.
func (a *app) verify(files []outdir.File, complete bool) string {
	a.add(a.dir().Collisions(files)...)
	a.add(a.dir().Verify(files)...)
	if complete {
		a.add(a.dir().LeftOver(files, ".xml")...)
	}
	return plural(len(files), "document") + " compared"
}

func (a *app) printDocuments(documents []translate.Document) string {
	a.printed(translate.Combine(os.Stdout, documents))
	if len(documents) > 1 && a.forPeople() {
		fmt.Fprintf(os.Stderr,
			"asnx: the %d modules are in one <modules> document; -o DIR writes a document for each\n", len(documents))
	}
	return plural(len(documents), "module") + " translated"
}
