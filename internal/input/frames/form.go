package frames

import (
	"bytes"
	"io"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/encoding"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
)

// Form is what an input looks like.
type Form uint8

// The forms.
const (
	Raw Form = iota
	Hex
	PEM
	XML
	// Text is lines of any other text.
	Text
)

// Input is a file or a pipe.
type Input struct {
	name string
	buffer
	lines int // that have been taken
}

// New starts on an input. Its size is 0 if that is not known.
func New(name string, r io.Reader, size int64) *Input {
	return &Input{name: name, buffer: buffer{rest: r, size: size}}
}

// Name is the one that findings show.
func (in *Input) Name() string { return in.name }

const (
	byteOrderMark = "\uFEFF"
	pemStart      = "-----BEGIN "
	pemEnd        = "-----END "
)

func isControl(r rune) bool { return (r < ' ' && !unicode.IsSpace(r)) || r == unicode.MaxASCII }

// head gives the start of the input, and as UTF-8 if it is in another form of Unicode. It reads on only while that
// leaves the form open, so that a pipe of messages is not kept waiting.
func (in *Input) head() string {
	for in.rest != nil && len(in.data) < chunk {
		if bytes.ContainsFunc(in.data, isControl) || bytes.Contains(in.data, []byte(pemStart)) {
			break
		}
		in.fill(len(in.data) + 1)
	}
	wide := in.wideEncoding()
	head := string(in.data[:min(len(in.data), chunk)])
	if wide != nil {
		head, _ = wide.NewDecoder().String(head)
	}
	return strings.TrimPrefix(head, byteOrderMark)
}

// wideEncoding asks for a byte order mark, since a raw message may have a zero in every other octet.
func (in *Input) wideEncoding() encoding.Encoding {
	if !in.startsWith("\xFF\xFE") && !in.startsWith("\xFE\xFF") {
		return nil
	}
	in.fill(chunk)
	return source.WideEncoding(string(in.data[:min(len(in.data), chunk)]))
}

// startsWith reads no further than it must.
func (in *Input) startsWith(prefix string) bool {
	for i := range len(prefix) {
		if !in.fill(i+1) || in.data[i] != prefix[i] {
			return false
		}
	}
	return true
}

// longestByChance is the size up to which raw bytes are UTF-8 by chance too often.
const longestByChance = 16

// Form looks at the start of the input.
func (in *Input) Form() Form {
	head := in.head()
	before, _, hasPEM := strings.Cut(head, pemStart)
	isWhole := len(in.data) < chunk
	isASCII := !strings.ContainsFunc(head, func(r rune) bool {
		return isControl(r) || (r > unicode.MaxASCII && !strings.ContainsRune(noBreakSpace+"·", r))
	})
	endsLine := !isWhole || (len(head) >= 3 && strings.HasSuffix(head, "\n"))
	isText := !strings.ContainsFunc(head, isControl)
	switch {
	case isText && strings.HasPrefix(xmltree.Trim(head), "<") && strings.Contains(head, ">"):
		return XML
	case hasPEM && !strings.ContainsFunc(before, isControl):
		return PEM
	case head == "\n" || head == "\r\n": // what echo makes of nothing
		return Hex
	case isASCII && looksLikeHex(head, endsLine):
		return Hex
	case endsLine && isText && (isASCII || (len(head) > longestByChance && utf8.ValidString(head))):
		return Text
	}
	return Raw
}

// looksLikeHex lets text with a slip in it pass, so that the slip is pointed out.
func looksLikeHex(text string, endsLine bool) bool {
	if octets, flaw := readHex(text); flaw == nil || isDump(text) {
		return len(octets) > 0 || flaw != nil
	}
	digits, others := 0, 0
	for i := range len(text) {
		if isDigit(text[i]) {
			digits++
		} else if !isSeparator(text[i]) && text[i] != 'x' {
			others++
		}
	}
	return digits > 4*others && (endsLine || digits >= 8)
}

// asText makes the rest of the input UTF-8, without a byte order mark.
func (in *Input) asText() {
	if wide := in.wideEncoding(); wide != nil {
		all := io.Reader(bytes.NewReader(in.data))
		if in.rest != nil {
			all = io.MultiReader(all, in.rest)
		}
		in.buffer = buffer{rest: wide.NewDecoder().Reader(all), err: in.err}
	}
	if in.startsWith(byteOrderMark) {
		in.take(len(byteOrderMark))
	}
}

// All gives the whole of an input that is a document.
func (in *Input) All() (string, *diag.Diagnostic) {
	var all strings.Builder
	if in.size <= limit.Bytes {
		all.Grow(int(in.size))
		all.Write(in.take(len(in.data)))
		if in.rest != nil {
			_, in.err = io.Copy(&all, io.LimitReader(in.rest, limit.Bytes+1))
		}
	}
	if in.err != nil {
		return "", in.unreadable()
	}
	if in.size > limit.Bytes || all.Len() > limit.Bytes {
		place := diag.Place{File: in.name, Line: 1, Column: 1, EndColumn: 2}
		return "", &diag.Diagnostic{Place: place, Code: diagcode.TooLarge, Message: "this file is larger than 64 MiB"}
	}
	return all.String(), nil
}

func (in *Input) unreadable() *diag.Diagnostic {
	return new(source.Failure(diagcode.Unreadable, in.name, "cannot read this file", in.err))
}
