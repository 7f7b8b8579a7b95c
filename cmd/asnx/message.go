package main

import (
	"bufio"
	"cmp"
	"fmt"
	"os"
	"slices"

	"github.com/spf13/cobra"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/tools/message"
)

// outputFlags says how the commands that write messages do so.
type outputFlags struct {
	format                     message.Format
	canonical, hex, keepsGoing bool
}

func formatFlag(command *cobra.Command, format *message.Format, name, usage string) {
	command.Flags().Var(format, name, usage)
	_ = command.RegisterFlagCompletionFunc(name,
		cobra.FixedCompletions(message.Formats, cobra.ShellCompDirectiveNoFileComp))
}

const formatNames = "asn1, rxer, xml, ber, der, per or uper"

func (o *outputFlags) addTo(command *cobra.Command, name, usual string) {
	formatFlag(command, &o.format, name, "write this `FORMAT`: "+formatNames+" (default "+usual+")")
	command.Flags().BoolVar(&o.hex, "hex", false, "write each binary message as a line of hexadecimal digits")
}

// settle gives the format its default, and checks the flags against each other.
func (o *outputFlags) settle(usual message.Format) error {
	if o.canonical {
		usual = message.RXER
	}
	o.format = cmp.Or(o.format, usual)
	switch {
	case o.canonical && o.format != message.RXER:
		return fmt.Errorf("--canonical asks for CRXER, and so cannot go with the format %s", o.format)
	case o.hex && !o.format.IsBinary():
		return fmt.Errorf("--hex is for binary output, so ask for ber, der, per or uper in place of %s; "+
			"hexadecimal input needs no flag", o.format)
	}
	return nil
}

// withSchema runs an action on a specification, unless what it needs has an error.
func (a *app) withSchema(
	paths []string, need message.Need, o outputFlags, action func(*message.Schema, message.Output),
) {
	schema, findings := message.Load(a.quietly(paths), need)
	if a.add(source.Finish(findings)...) && schema != nil {
		action(schema, message.Output{
			Format: o.format, Canonical: o.canonical, Hex: o.hex || isTerminal(os.Stdout), KeepsGoing: o.keepsGoing,
			Write: a.buffer, Report: func(findings ...diag.Diagnostic) { a.add(findings...) },
			IsClosed: func() bool { return a.isOutputClosed },
			Stops:    a.isError, Ignores: func(code diag.Code) bool { return slices.Contains(a.ignored, string(code)) },
		})
		a.flush()
	}
	a.finish(os.Stderr, "")
}

// buffer writes to standard output. An error stays with the writer until flush.
func (a *app) buffer(piece []byte) {
	if a.output == nil {
		a.output = bufio.NewWriterSize(os.Stdout, 64<<10)
	}
	_, err := a.output.Write(piece)
	a.isOutputClosed = err != nil
}

func (a *app) flush() {
	if a.output != nil {
		a.printed(a.output.Flush())
	}
}

func (a *app) schemaFlag(command *cobra.Command) {
	command.Flags().StringArrayVar(&a.schema, "schema", nil, "a `PATH` with modules in ASN.1 or ASN.X (repeatable)")
}

func (a *app) encodeCommand() *cobra.Command {
	var value string
	var in inputFlags
	var out outputFlags
	command := &cobra.Command{
		Use:   "encode (--value NAME PATH... | --schema PATH --type NAME [FILE])",
		Short: "Write a value as RXER, XML, DER or PER",
		Long: `Write a value assignment of a specification, or the values in a file that decode or sample has printed.
In XML the root element is <value>, or that of the top-level component given by --component.`,
		Example: `  asnx encode --value sample order.asn1
  asnx encode --value Orders.sample --component order --canonical specs/
  asnx encode --schema specs/ --type Order --to uper --hex order.txt`,
	}
	command.RunE = a.onPaths(func(paths []string) error {
		if err := out.settle(message.RXER); err != nil {
			return err
		}
		if a.schema != nil {
			in.isPrinted = true
			return a.convert(paths, in, out)
		}
		isXML := out.format.IsXML()
		need := message.Need{Value: value, Component: in.component, ForXML: isXML, PrefersAll: isXML}
		a.withSchema(paths, need, out, func(s *message.Schema, output message.Output) {
			s.Encode(value, in.component, output)
		})
		return nil
	})
	a.inputFlags(command)
	a.schemaFlag(command)
	out.addTo(command, "to", "rxer")
	flags := command.Flags()
	flags.StringVar(&value, "value", "", "the `NAME` of the value, with Module. before it if needed")
	flags.StringVar(&in.typeName, "type", "", "the `NAME` of the type of the values in the file")
	flags.StringVar(&in.component, "component", "", "encode it as the top-level component with this `NAME`")
	flags.BoolVar(&out.canonical, "canonical", false, "write CRXER")
	command.MarkFlagsOneRequired("value", "schema")
	command.MarkFlagsMutuallyExclusive("value", "schema")
	command.MarkFlagsMutuallyExclusive("value", "type")
	return command
}

func (a *app) decodeCommand() *cobra.Command {
	var in inputFlags
	var out outputFlags
	command := &cobra.Command{
		Use:   "decode --schema PATH [--type NAME] [FILE]",
		Short: "Read messages in BER, DER, PER or XML, check them, and print them",
		Long: `Read messages, check them against their type, and print them in ASN.1 value notation or another format.
Binary messages may be raw bytes, PEM or hexadecimal text. PEM and XML need no --from.
For XML, the type may also be that of the top-level component that the root element names.`,
		Example: `  asnx decode --schema rfc5912/ --type Certificate cert.pem --to xml
  echo 0015003d... | asnx decode --schema ngap/ --type NGAP-PDU --from per
  asnx decode --schema tap/ --type Record --from ber --to der --keep-going records.ber > records.der
  asnx decode --schema order.asn1 order.xml`,
		Args: cobra.MaximumNArgs(1),
		RunE: a.onPaths(func(paths []string) error {
			if err := out.settle(message.ASN1); err != nil {
				return err
			}
			return a.convert(paths, in, out)
		}),
	}
	a.inputFlags(command)
	a.schemaFlag(command)
	formatFlag(command, &in.format, "from", "read this `FORMAT`: "+formatNames)
	out.addTo(command, "to", "asn1")
	flags := command.Flags()
	flags.StringVar(&in.typeName, "type", "", "the `NAME` of the type of the messages")
	flags.BoolVar(&in.lines, "lines", false, "take each line of hexadecimal text for a message")
	flags.BoolVar(&in.raw, "raw", false, "take the input for raw bytes, even if it looks like text")
	flags.BoolVar(&out.keepsGoing, "keep-going", false,
		"print a message that breaks a constraint, and go on after any error")
	flags.BoolVar(&out.canonical, "canonical", false, "print CRXER instead of value notation")
	command.MarkFlagsMutuallyExclusive("lines", "raw")
	_ = command.MarkFlagRequired("schema")
	return command
}

func (a *app) sampleCommand() *cobra.Command {
	var name string
	var full bool
	var out outputFlags
	command := &cobra.Command{
		Use:   "sample --type NAME PATH...",
		Short: "Print a valid value of a type",
		Long: `Print a valid value of a type: the least one or, with --full, one with every optional
component, and an item for each row of a table. It is the same each time.`,
		Example: `  asnx sample --type Certificate specs/
  asnx sample --type InitialContextSetupRequest --full --format rxer specs/
  asnx sample --type DL-CCCH-Message --format uper --hex specs/`,
		RunE: a.onPaths(func(paths []string) error {
			if err := out.settle(message.ASN1); err != nil {
				return err
			}
			need := message.Need{Type: name, ForXML: out.format.IsXML()}
			a.withSchema(paths, need, out, func(s *message.Schema, output message.Output) {
				s.Sample(name, full, output)
			})
			return nil
		}),
	}
	a.inputFlags(command)
	out.addTo(command, "format", "asn1")
	flags := command.Flags()
	flags.StringVar(&name, "type", "", "the `NAME` of the type, with Module. before it if needed")
	flags.BoolVar(&full, "full", false, "include every optional component, and every row of a table")
	_ = command.MarkFlagRequired("type")
	return command
}
