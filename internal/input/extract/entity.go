package extract

import (
	"encoding/xml"
	"io/fs"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
)

// entity is a general entity that a draft declares.
type entity struct {
	text   string // of an internal one
	system string // the file of an external one
}

// entityMark stands on both sides of the name of an entity in the text that encoding/xml gives, since that package
// cannot expand one that holds markup or is a file. It is a noncharacter.
const entityMark = "\uFDD0"

var (
	entityReference   = lazily(`&([\pL_][\pL\d_.:-]*);`)
	characterNumber   = lazily(`&#(\d+|x[\da-fA-F]+);`)
	declarationFile   = lazily(`<!ENTITY\s+%\s+\S+\s+SYSTEM\s+["']([^"']+)`)
	entityDeclaration = lazily(`<!ENTITY\s+([^\s%]+)\s+(SYSTEM\s+|PUBLIC\s+(?:"[^"]*"|'[^']*')\s+)?("[^"]*"|'[^']*')`)
)

func markedEntities(text string) map[string]string {
	marks := map[string]string{}
	for rest := text; ; {
		at := entityReference().FindStringSubmatchIndex(rest)
		if at == nil {
			return marks
		}
		if name := rest[at[2]:at[3]]; marks[name] == "" {
			marks[name] = entityMark + name + entityMark
		}
		rest = rest[at[1]:]
	}
}

// declare takes the internal subset of the DOCTYPE. The first declaration of a name holds (XML 1.0 section 4.2).
func (r *xmlReader) declare(doctype string) {
	r.declareEach(doctype)
	// The usual files of declarations are not beside a draft, and an entity that code needs gets a warning anyway.
	const mostFiles = 16
	for _, parts := range declarationFile().FindAllStringSubmatch(doctype, mostFiles) {
		if r.beside != nil && fs.ValidPath(parts[1]) && !strings.ContainsAny(parts[1], `:\`) {
			_, data, _ := r.beside(parts[1])
			r.declareEach(source.Decode(data))
		}
	}
}

func (r *xmlReader) declareEach(doctype string) {
	for _, parts := range entityDeclaration().FindAllStringSubmatch(doctype, -1) {
		name := parts[1]
		literal := parts[3][1 : len(parts[3])-1]
		switch _, isDeclared := r.entities[name]; {
		case isDeclared:
		case parts[2] != "":
			r.entities[name] = entity{system: unescaped(literal)}
		default:
			r.entities[name] = entity{text: characterNumber().ReplaceAllStringFunc(literal, character)}
		}
	}
}

func (r *xmlReader) characters(text string, at source.Origin) error {
	isName := false
	for piece := range strings.SplitSeq(text, entityMark) {
		if isName {
			if err := r.expand(piece, at); err != nil {
				return err
			}
		} else if r.isInCode() {
			r.writeFrom(at, piece)
		}
		at.Line += strings.Count(piece, "\n")
		isName = !isName
	}
	return nil
}

func (r *xmlReader) writeFrom(at source.Origin, text string) {
	if at.File == "" {
		r.writeInPlace(text)
		return
	}
	r.goTo(at)
	r.write(text)
}

func (r *xmlReader) expand(name string, at source.Origin) error {
	e, isDeclared := r.entities[name]
	switch {
	case e.system != "" && r.isInCode():
		return r.include(e.system, r.readExternalCode)
	case e.system != "":
		return r.follow(e.system, false, at)
	case !r.isInCode() && !strings.Contains(e.text, "<"):
		return nil
	case !isDeclared && xml.HTMLEntity[name] != "":
		r.write(xml.HTMLEntity[name])
		return nil
	case !isDeclared && name == "nbhy":
		r.write("-")
		return nil
	case !isDeclared || slices.Contains(r.expanding, name) || len(r.expanding) >= limit.Nesting:
		r.leaveOut(r.line, "the entity &"+name+";", "this document does not declare it, or only in terms of itself")
		r.write("&" + name + ";")
		return nil
	}
	const perLine = 32 // each has its origin recorded
	if err := r.spend(len(e.text) + perLine*strings.Count(e.text, "\n")); err != nil {
		return err
	}
	r.expanding = append(r.expanding, name)
	defer func() { r.expanding = r.expanding[:len(r.expanding)-1] }()
	return r.read("", e.text)
}

// readExternalCode takes an external entity within code. That should be XML, but is often the bare module.
func (r *xmlReader) readExternalCode(name, text string) error {
	if !strings.Contains(strings.TrimSuffix(text, "\n"), "\n") {
		name = "" // it may be within a line
	}
	isEscaped := !strings.Contains(text, "<") || strings.Contains(text, "<![CDATA[") || strings.HasPrefix(text, "<?xml")
	if !isEscaped {
		r.writeFrom(source.Origin{File: name, Line: 1}, text)
		return nil
	}
	return r.read(name, text)
}

// attribute expands the entities in a value, to one level.
func (r *xmlReader) attribute(e xml.StartElement, local string) string {
	pieces := strings.Split(attribute(e, local), entityMark)
	const longest = 1 << 12
	for i := 1; i < len(pieces); i += 2 {
		if text := r.entities[pieces[i]].text; text != "" && len(text) <= longest/len(pieces) {
			pieces[i] = text
		}
	}
	return strings.Join(pieces, "")
}

// character gives the text of a character reference.
func character(reference string) string {
	digits, isHexadecimal := strings.CutPrefix(strings.Trim(reference, "&#;"), "x")
	base := 10
	if isHexadecimal {
		base = 16
	}
	number, err := strconv.ParseInt(digits, base, 32)
	if err != nil {
		return reference
	}
	return string(rune(number))
}
