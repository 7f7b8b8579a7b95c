package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/frames"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/message"
)

// inputFlags says how decode and encode read a file of messages.
type inputFlags struct {
	typeName, component string
	format              message.Format
	lines, raw          bool
	// isPrinted says that the file is what decode or sample has printed.
	isPrinted bool
}

// convert takes the messages of a file to standard output.
func (a *app) convert(paths []string, flags inputFlags, out outputFlags) error {
	switch {
	case len(paths) > 1:
		return fmt.Errorf("one file of messages is read at a time, but there are %d; "+
			"each path of the schema needs its own --schema", len(paths))
	case paths[0] == load.Stdin && slices.Contains(a.schema, load.Stdin):
		return errors.New("the schema and the document cannot both be standard input")
	case (flags.lines || flags.raw) && !flags.format.IsBinary():
		return errors.New("--lines and --raw need --from with ber, der, per or uper")
	}
	name := load.DisplayName(paths[0])
	file, err := a.files.Open(paths[0])
	if err != nil {
		a.refuse(source.Failure(diagcode.Unreadable, name, "cannot read this file", err))
		return nil
	}
	defer func() { _ = file.Close() }()
	in, failure := flags.inputOf(frames.New(name, flushingReader{a, file}, sizeOf(file)))
	switch {
	case failure != nil:
		a.refuse(*failure)
	case in.Type == "" && in.Component == "" && in.Format != 0 && !in.Format.IsXML():
		return fmt.Errorf("messages in %s do not say their type, so name it with --type", in.Format)
	default:
		a.withSchema(a.schema, in.Need(out.format), out, func(s *message.Schema, output message.Output) {
			s.Convert(in, output)
		})
	}
	return nil
}

func (a *app) refuse(d diag.Diagnostic) {
	a.add(d)
	a.finish(os.Stderr, "")
}

func sizeOf(file fs.File) int64 {
	if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
		return info.Size()
	}
	return 0
}

// flushingReader lets out what has been written before it waits for more to read.
type flushingReader struct {
	*app
	file fs.File
}

func (r flushingReader) Read(into []byte) (int, error) {
	if r.output != nil {
		_ = r.output.Flush() // the last flush reports an error
	}
	return r.file.Read(into)
}

// inputOf finds out what the flags leave open, and reads a text.
func (flags inputFlags) inputOf(file *frames.Input) (message.Input, *diag.Diagnostic) {
	in := message.Input{Input: file, Type: flags.typeName, Component: flags.component, Format: flags.format}
	form := frames.Text
	switch {
	case flags.raw:
		form = frames.Raw
	case flags.lines:
		form = frames.Hex
	case flags.format == 0 || flags.format.IsBinary():
		form = file.Form()
	}
	switch {
	case flags.isPrinted && form == frames.XML:
		in.Format = message.XML
	case flags.isPrinted:
		in.Format = message.ASN1
	case flags.format == 0 && form == frames.PEM:
		in.Format = message.DER
	}
	if in.Format.IsBinary() {
		in.Frames = frames.Options{Form: form, ByLine: flags.lines, IsBER: !in.Format.Rules().IsPacked()}
		return in, refusalOf(file.Name(), form)
	}
	var failure *diag.Diagnostic
	in.Text, failure = file.All()
	return in, failure
}

// refusalOf is nil for the forms that a binary message can have.
func refusalOf(name string, form frames.Form) *diag.Diagnostic {
	if form != frames.Text && form != frames.XML {
		return nil
	}
	return &diag.Diagnostic{
		Place: diag.Place{File: name}, Code: diagcode.BadInput,
		Message: "this input is text, but neither hexadecimal nor PEM",
		Notes: []diag.Note{
			{Message: "XML needs no --from, and value notation needs --from asn1"},
			{Message: "if the input is raw bytes that only look like text, say --raw"},
		},
	}
}
