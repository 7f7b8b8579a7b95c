package main

import (
	"errors"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/message"
)

// withSchema runs an action on a specification, and prints its result unless there is an error.
func (a *app) withSchema(paths []string, action func(*message.Schema) ([]byte, []diag.Diagnostic)) {
	schema, findings := message.Load(a.quietly(paths))
	isSound := a.add(source.Finish(findings)...)
	if !isSound {
		a.finish(os.Stderr, "")
		return
	}
	a.answer(action(schema))
}

func (a *app) encodeCommand() *cobra.Command {
	var value, component string
	var canonical bool
	command := &cobra.Command{
		Use:   "encode --value NAME PATH...",
		Short: "Write a value as an RXER document",
		Long: `Write a value assignment as an RXER document (RFC 4910).

The root element is <value>, or that of the top-level component given by --component.`,
		Example: `  asnx encode --value sample order.asn1
  asnx encode --value Orders.sample --component order --canonical specs/`,
		RunE: a.onPaths(func(paths []string) error {
			a.withSchema(paths, func(s *message.Schema) ([]byte, []diag.Diagnostic) {
				return s.Encode(value, component, canonical)
			})
			return nil
		}),
	}
	a.inputFlags(command)
	flags := command.Flags()
	flags.StringVar(&value, "value", "", "the `NAME` of the value, with Module. before it if needed")
	flags.StringVar(&component, "component", "", "encode it as the top-level component with this `NAME`")
	flags.BoolVar(&canonical, "canonical", false, "write CRXER")
	_ = command.MarkFlagRequired("value")
	return command
}

func (a *app) decodeCommand() *cobra.Command {
	var typeName string
	var canonical bool
	command := &cobra.Command{
		Use:   "decode --schema PATH [DOCUMENT]",
		Short: "Read and validate an RXER document",
		Long: `Read an RXER document (RFC 4910), check it against its type, and print its value in ASN.1 value notation.

The type is that of --type, or of the top-level component that the root element names.`,
		Example: `  asnx decode --schema order.asn1 order.xml
  asnx decode --schema specs/ --type Order --canonical < order.xml`,
		Args: cobra.MaximumNArgs(1),
		RunE: a.onPaths(func(paths []string) error {
			if len(paths) > 1 {
				return fmt.Errorf("decode reads one document, but %d match", len(paths))
			}
			if paths[0] == load.Stdin && slices.Contains(a.schema, load.Stdin) {
				return errors.New("the schema and the document cannot both be standard input")
			}
			a.withSchema(a.schema, func(s *message.Schema) ([]byte, []diag.Diagnostic) {
				data, failure := load.ReadFile(a.files, paths[0])
				if failure != nil {
					return nil, []diag.Diagnostic{*failure}
				}
				return s.Decode(load.DisplayName(paths[0]), data, typeName, canonical)
			})
			return nil
		}),
	}
	a.inputFlags(command)
	flags := command.Flags()
	flags.StringArrayVar(&a.schema, "schema", nil, "a `PATH` with ASN.1 modules (repeatable)")
	flags.StringVar(&typeName, "type", "", "the `NAME` of the type of a standalone document")
	flags.BoolVar(&canonical, "canonical", false, "print CRXER instead of value notation")
	_ = command.MarkFlagRequired("schema")
	return command
}
