package main

import (
	"slices"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/internal/input/extract"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func (a *app) extractCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "extract FILE...",
		Short: "Take ASN.1 modules out of RFCs and 3GPP specifications",
		Long: `Take ASN.1 modules out of the documents that they are published in.

A FILE is an RFC or an Internet-Draft, as text, XML or Markdown, or a 3GPP specification
as text, .docx or .zip. A module with errors is taken too, and its errors are shown.`,
		Example: `  asnx extract rfc5280.txt -o pkix/
  asnx extract 38331-i00.zip -o rrc/`,
		RunE: a.onPaths(func(paths []string) error {
			var files []outdir.File
			var outputs []load.Output
			var findings []diag.Diagnostic
			isNamed := func(name string) bool {
				return slices.ContainsFunc(paths, func(path string) bool { return load.Tidy(a.files, path) == name })
			}
			for i, path := range paths {
				a.progress.update(i, len(paths))
				data, failure := load.ReadFile(a.files, path)
				if failure != nil {
					findings = append(findings, *failure)
					continue
				}
				beside := load.Beside(a.files, path, isNamed, func(string) bool { return false })
				input := extract.Input{Name: load.DisplayName(path), Data: data, Beside: beside}
				modules, found := extract.Modules(input)
				findings = append(findings, found...)
				for _, m := range modules {
					files = append(files, outdir.File{Text: outdir.Bytes(m.Text())})
					outputs = append(outputs, load.Output{Module: lex.ModuleName(m.Name), Input: path})
				}
			}
			for i, name := range load.FileNames(outputs) {
				files[i].Path = name + ".asn1"
			}
			a.deliver(files, source.Finish(findings))
			return nil
		}),
	}
	a.outputFlag(command, "write `DIR`/<Module>.asn1 for each module")
	return command
}
