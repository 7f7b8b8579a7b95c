package main

import (
	"errors"
	"os"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/internal/command/report"
)

func (a *app) checkCommand() *cobra.Command {
	var explained string
	command := &cobra.Command{
		Use:   "check [PATH...]",
		Short: "Check ASN.1 modules, and the determinism of their RXER grammars",
		Long: `Check ASN.1 modules against X.680 to X.683 and RFC 4911.

A PATH is a file, a directory that is searched for .asn and .asn1 files, or "-".
Findings go to standard output. The exit status is 1 if any is an error.`,
		Example: `  asnx check foo.asn1
  asnx check specs/ --error-format github
  asnx check foo.asn1 --explain Order`,
		RunE: a.onPaths(func(paths []string) error {
			options := check.Options{
				ImportDirs: a.importDirs, Exclude: a.exclude, Prefer: a.prefer, Progress: a.progress.update,
			}
			switch {
			case explained == "":
				a.add(check.Check(a.files, paths, options)...)
			case a.format != report.Text:
				return errors.New("--explain needs the text format")
			default:
				grammar, findings := check.Explain(a.files, paths, explained, options)
				a.add(findings...)
				if grammar != "" && a.findings != nil {
					grammar += "\n"
				}
				a.print([]byte(grammar))
			}
			a.finish(os.Stdout, "checked")
			a.summarizeFindings()
			return nil
		}),
	}
	a.inputFlags(command)
	command.Flags().StringVar(&explained, "explain", "", "print the grammar of this `TYPE`, with its sets")
	return command
}
