package frames

import (
	"bytes"
	"encoding/pem"
	"errors"
	"fmt"
	"iter"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/tlv"
)

// Options says how an input holds its messages.
type Options struct {
	// Form is Raw, Hex or PEM.
	Form Form
	// ByLine makes each line of hexadecimal text a block of its own.
	ByLine bool
	// IsBER says that each message tells its own length, so that several can follow one another in a block.
	IsBER bool
	// AwaitsPadding gives the padding after such a message with it, and not as the next frame. That keeps a message of
	// a pipe waiting until the next starts.
	AwaitsPadding bool
}

// Frame is a message, a finding about the input, or a message with a finding about its padding.
type Frame struct {
	Octets []byte
	Place  diag.Place
	// Offset counts the octets before it in its block: the file, the line, or the block of PEM.
	Offset int64
	// HasLines says that its block is several lines of hexadecimal text, which are not a dump.
	HasLines bool
	Finding  *diag.Diagnostic
}

// Frames yields the messages of an input.
func (in *Input) Frames(options Options) iter.Seq[Frame] {
	return func(yield func(Frame) bool) {
		s := &splitter{Input: in, Options: options, yield: yield}
		switch {
		case options.Form == Raw:
			s.split(&in.buffer, diag.Place{File: in.name})
		case options.Form == PEM:
			s.pem()
		case options.ByLine:
			s.hexLines()
		default:
			s.hex()
		}
		switch {
		case in.err != nil:
			s.give(Frame{Finding: in.unreadable()})
		case !s.hasGiven:
			s.report(diag.Error, diag.Place{File: in.name}, diagcode.BadInput, "there is no message in this input")
		}
	}
}

type splitter struct {
	*Input
	Options
	yield                         func(Frame) bool
	hasGiven, isStopped, hasLines bool
}

func (s *splitter) give(f Frame) {
	s.hasGiven = s.hasGiven || f.Octets != nil || f.Finding.Severity == diag.Error
	s.isStopped = s.isStopped || !s.yield(f)
}

func (s *splitter) report(severity diag.Severity, place diag.Place, code diag.Code, format string, args ...any) {
	s.give(Frame{Finding: &diag.Diagnostic{
		Place: place, Severity: severity, Code: code, Message: fmt.Sprintf(format, args...),
	}})
}

func (s *splitter) placeOf(line int) diag.Place {
	return diag.Place{File: s.name, Line: line, Column: 1, EndColumn: 2}
}

func (s *splitter) reportSize(place diag.Place) {
	s.report(diag.Error, place, diagcode.TooLarge, "this message is larger than 64 MiB, or its length says so")
}

// eachLine visits the lines of a text, and reports one that is too long.
func (s *splitter) eachLine(visit func(line []byte)) {
	s.asText()
	for !s.isStopped {
		line := s.line()
		if line == nil {
			break
		}
		s.lines++
		visit(line)
	}
	if !s.isStopped && len(s.data) > 0 {
		s.reportSize(s.placeOf(s.lines + 1))
	}
}

func (s *splitter) hexLines() {
	s.eachLine(func(line []byte) {
		text := string(line)
		octets, flaw := readHex(text)
		s.hexBlock(octets, flaw, text, s.lines)
	})
}

func (s *splitter) hex() {
	s.asText()
	if s.fill(longestText + 1) {
		s.reportSize(s.placeOf(1))
		return
	}
	text := string(s.take(len(s.data)))
	read := readHex
	if isDump(text) {
		read = readDump
	} else {
		s.hasLines = strings.Contains(strings.TrimSpace(text), "\n")
	}
	octets, flaw := read(text)
	s.hexBlock(octets, flaw, text, 1)
}

func (s *splitter) hexBlock(octets []byte, flaw *flaw, text string, firstLine int) {
	if flaw == nil {
		s.split(&buffer{data: octets}, s.placeOf(firstLine))
		return
	}
	file := &source.File{Name: s.name, Text: text}
	place := file.Between(flaw.offset, flaw.offset+1).Place()
	place.Line += firstLine - 1
	place.Text = strings.Clone(strings.TrimRight(place.Text, "\r"))
	finding := &diag.Diagnostic{Place: place, Code: diagcode.BadInput, Message: flaw.text}
	if !s.ByLine {
		finding.Notes = []diag.Note{{Message: "if the input is raw bytes that only look like text, say --raw"}}
	}
	s.give(Frame{Finding: finding})
}

// pem passes over the text around the blocks. It parts them itself, since pem.Decode passes over a faulty one too.
func (s *splitter) pem() {
	var block []byte
	first := 0
	refuse := func(complaint string) {
		s.report(diag.Error, s.placeOf(first), diagcode.BadInput, "this block of PEM %s", complaint)
	}
	s.eachLine(func(line []byte) {
		line = bytes.TrimSpace(bytes.TrimPrefix(line, []byte(byteOrderMark)))
		if bytes.HasPrefix(line, []byte(pemStart)) {
			if block != nil {
				refuse("is not ended by a line of its own")
			}
			block = []byte{}
			first = s.lines
		}
		if block == nil && bytes.Contains(line, []byte(pemEnd)) {
			first = s.lines
			refuse("has no line that starts it")
		}
		if block == nil {
			return
		}
		block = append(append(block, line...), '\n')
		switch {
		case len(block) > longestText:
			s.reportSize(s.placeOf(first))
		case !bytes.HasPrefix(line, []byte(pemEnd)):
			return
		default:
			s.pemBlock(block, s.placeOf(first), refuse)
		}
		block = nil
	})
	if block != nil {
		refuse("is not ended by a line of its own")
	}
}

func (s *splitter) pemBlock(text []byte, place diag.Place, refuse func(complaint string)) {
	switch block, _ := pem.Decode(text); {
	case block == nil:
		refuse("is not base64 between two lines with one label")
	case strings.Contains(block.Headers["Proc-Type"], "ENCRYPTED"):
		refuse("is encrypted")
	case len(block.Bytes) == 0:
		refuse("is empty")
	default:
		s.split(&buffer{data: block.Bytes}, place)
	}
}

// split gives the messages of a block.
func (s *splitter) split(b *buffer, place diag.Place) {
	for !s.isStopped && b.fill(1) {
		size, isLast := limit.Bytes+1, true
		if s.IsBER {
			size, isLast = extent(b)
		}
		if b.fill(size) && size > limit.Bytes {
			s.reportSize(place)
			return
		}
		frame := Frame{Offset: b.offset, Place: place, HasLines: s.hasLines}
		frame.Octets = b.take(min(size, len(b.data)))
		if s.AwaitsPadding && !isLast {
			frame.Finding = passPadding(b, place)
		}
		s.give(frame)
		if isLast || s.isStopped {
			return
		}
		if padding := passPadding(b, place); padding != nil {
			s.give(Frame{Finding: padding})
		}
	}
}

// passPadding gives nil if there is none.
func passPadding(b *buffer, place diag.Place) *diag.Diagnostic {
	offset := b.offset
	count := skipPadding(b)
	if count == 0 {
		return nil
	}
	text := fmt.Sprintf("at byte %d, the message is followed by %s of padding", offset, source.Count(count, "octet"))
	return &diag.Diagnostic{Place: place, Severity: diag.Warning, Code: diagcode.Trailing, Message: text}
}

// extent is the size of the next value in BER. Where that cannot be told, no other can be found after it, and the
// decoder gets enough to say what is wrong.
func extent(b *buffer) (size int, isLast bool) {
	for {
		least, err := tlv.Extent(b.data)
		size = int(min(least, limit.Bytes+1))
		if size > limit.Bytes || !errors.Is(err, tlv.ErrShort) {
			return size, err != nil
		}
		// An indefinite length is sought anew each time, which must not happen too often.
		if h, _ := tlv.Read(b.data); h.Length == tlv.Indefinite && len(b.data) > 4*chunk {
			b.fill(min(2*len(b.data), limit.Bytes+1))
		}
		if !b.fill(size) {
			return size, true
		}
	}
}

// skipPadding passes the zeros that fill a block of records, and the ones too where they cannot be a long tag.
func skipPadding(b *buffer) (count int) {
	const longestTag = 5
	for b.fill(1) {
		filler := b.data[0]
		if filler == 0xFF {
			b.fill(longestTag)
		}
		start := b.data[:min(len(b.data), longestTag)]
		if filler != 0 && (filler != 0xFF || bytes.Count(start, []byte{0xFF}) < len(start)) {
			break
		}
		for b.fill(1) && b.data[0] == filler {
			b.take(1)
			count++
		}
	}
	return count
}
