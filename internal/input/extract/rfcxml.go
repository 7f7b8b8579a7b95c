package extract

import (
	"encoding/xml"
	"errors"
	"io"
	"net/url"
	"path"
	"strings"

	"github.com/asnx/asnx/internal/base/source"
)

func isRFCXML(data string) bool {
	if !strings.Contains(data, "<rfc") && source.WideEncoding(data) == nil {
		return false
	}
	text := strings.TrimSpace(source.Decode(data))
	return strings.HasPrefix(text, "<") && strings.Contains(text, "<rfc")
}

// xmlReader takes the code and artwork of a document in the XML of RFC 7991, each line where it is in the XML.
type xmlReader struct {
	*includer
	entities  map[string]entity
	expanding []string // the names of the entities that are being expanded

	code       *codeElement // the one that is open, or nil
	inChildren int          // how many elements are open within it
}

// codeElement is a sourcecode or an artwork.
type codeElement struct {
	mayHoldASN1 bool
	isArtwork   bool
	src         string
	first       int // the line and the offset at which its text starts
	start       int
}

func readXML(x *includer, name, text string) error {
	r := &xmlReader{includer: x, entities: map[string]entity{}}
	return r.read(name, text)
}

// read takes a file or, with no name, the replacement text of an entity.
func (r *xmlReader) read(name, text string) error {
	decoder := xml.NewDecoder(strings.NewReader(text))
	// Drafts leave the ampersands of fields unescaped.
	decoder.Strict = false
	decoder.Entity = markedEntities(text)
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	for {
		line, _ := decoder.InputPos()
		at := source.Origin{File: name, Line: line}
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			err = r.take(token, at)
		}
		if err != nil {
			return err
		}
	}
}

// arrive is goTo, except within an entity.
func (r *xmlReader) arrive(at source.Origin) {
	if at.File != "" {
		r.goTo(at)
	}
}

func (r *xmlReader) isInCode() bool { return r.code != nil && r.code.mayHoldASN1 && r.inChildren == 0 }

var inclusionInstruction = lazily(`^\s*include\s*=\s*["']([^"']+)["']`)

func (r *xmlReader) take(token xml.Token, at source.Origin) error {
	switch t := token.(type) {
	case xml.Directive:
		r.declare(string(t))
	case xml.ProcInst:
		if parts := inclusionInstruction().FindSubmatch(t.Inst); t.Target == "rfc" && parts != nil {
			reference := string(parts[1])
			if path.Ext(reference) == "" && r.code == nil {
				reference += ".xml"
			}
			return r.follow(reference, false, at)
		}
	case xml.StartElement:
		return r.start(t, at)
	case xml.EndElement:
		return r.end(t.Name.Local, at)
	case xml.CharData:
		return r.characters(string(t), at)
	}
	return nil
}

func isCodeElement(local string) bool { return local == "sourcecode" || local == "artwork" }

func (r *xmlReader) start(e xml.StartElement, at source.Origin) (err error) {
	switch href := r.attribute(e, "href"); {
	case isCodeElement(e.Name.Local):
		r.arrive(at)
		if before := r.text.String(); before != "" && !strings.HasSuffix(before, "\n") {
			r.writeInPlace("\n") // a comment may end the code before it
		}
		r.inChildren = 0
		r.code = &codeElement{
			mayHoldASN1: !isOtherLanguage(r.attribute(e, "type")), isArtwork: e.Name.Local == "artwork",
			src: r.attribute(e, "src"), first: r.line, start: r.text.Len(),
		}
		return nil
	case e.Name.Local == "include" && href != "":
		err = r.follow(unescaped(href), r.attribute(e, "parse") == "text", at)
	}
	if r.code != nil {
		r.inChildren++
	}
	return err
}

func (r *xmlReader) end(local string, at source.Origin) (err error) {
	code := r.code
	if code == nil || !isCodeElement(local) {
		r.inChildren = max(0, r.inChildren-1)
		return nil
	}
	r.code = nil
	r.inChildren = 0
	if !code.mayHoldASN1 {
		return nil
	}
	isEmpty := strings.TrimSpace(r.text.String()[code.start:]) == ""
	switch {
	case code.src == "":
	case isEmpty:
		r.arrive(at)
		err = r.includeCode(unescaped(code.src))
	case !code.isArtwork || isASN1File(code.src):
		r.leaveOut(code.first, code.src, "the text of this element is read in its place")
	}
	r.write(" ")
	r.blocks = append(r.blocks, block{first: code.first, last: r.line})
	return err
}

// follow includes a file: as code where that is what it must be, and otherwise as a part of the document.
func (r *xmlReader) follow(reference string, isText bool, at source.Origin) error {
	isCode := r.isInCode() || isASN1File(reference) || (r.code == nil && isText)
	if !isCode && (r.code != nil || isCitation(reference) || isPicture(reference)) {
		return nil
	}
	r.arrive(at)
	if isCode {
		return r.includeCode(reference)
	}
	return r.include(reference, r.readPart)
}

// readPart takes a file of XML that the document includes.
func (r *xmlReader) readPart(name, text string) error {
	line := r.line
	err := r.read(name, text)
	if err != nil && !errors.Is(err, errTooLarge) {
		r.leaveOut(line, "the rest of "+name, err.Error())
		return nil
	}
	return err
}

func unescaped(uri string) string {
	if plain, err := url.PathUnescape(uri); err == nil {
		return plain
	}
	return uri
}
