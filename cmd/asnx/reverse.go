package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/internal/tools/reverse"
)

func (a *app) validateCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "validate PATH...",
		Short: "Check ASN.X documents",
		Long: `Check ASN.X documents: their structure, and then all that "asnx check" does.

A PATH is a file, a directory that is searched for .xml and .asd files, or "-".
Errors that do not stand in the way of "asnx asn1" are warnings; --strict makes them errors.`,
		Example: `  asnx validate foo.xml
  asnx validate --strict asnx/`,
		RunE: a.onPaths(func(paths []string) error {
			a.add(reverse.Validate(a.inputs(paths))...)
			a.finish(os.Stdout, "validated")
			return nil
		}),
	}
	a.inputFlags(command)
	return command
}

func (a *app) asn1Command() *cobra.Command {
	command := &cobra.Command{
		Use:   "asn1 PATH...",
		Short: "Turn ASN.X documents into ASN.1",
		Long: `Turn ASN.X documents into ASN.1 modules.

A PATH is a file, a directory that is searched for .xml and .asd files, or "-".`,
		Example: `  asnx asn1 foo.xml > foo.asn1
  asnx asn1 asnx/ -o specs/`,
		RunE: a.onPaths(func(paths []string) error {
			modules, findings := reverse.ToASN1(a.inputs(paths))
			files := make([]outdir.File, len(modules))
			for i, m := range modules {
				files[i] = outdir.File{Path: m.Path, Text: outdir.Bytes(m.Data)}
			}
			a.deliver(files, findings)
			return nil
		}),
	}
	a.inputFlags(command)
	a.outputFlag(command, "write `DIR`/<Module>.asn1 for each module")
	return command
}
