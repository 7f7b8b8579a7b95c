package extract

import (
	"archive/zip"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"net/url"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
)

// mainPart finds the body of a Word file, or gives nil for another archive (ECMA-376 part 2, clause 9.3).
func (u *unpacker) mainPart(archive *zip.Reader) *zip.File {
	const longestList = 1 << 20
	var list struct {
		Relationships []struct {
			Type   string `xml:",attr"`
			Target string `xml:",attr"`
		} `xml:"Relationship"`
	}
	if f := find(archive, "_rels/.rels"); f != nil {
		// If the list is damaged, the usual name may still serve.
		_ = u.open(f, func(r io.Reader) error { return xml.NewDecoder(io.LimitReader(r, longestList)).Decode(&list) })
	}
	for _, r := range list.Relationships {
		if target, err := url.PathUnescape(r.Target); err == nil && strings.HasSuffix(r.Type, "/officeDocument") {
			return find(archive, path.Clean("/" + target)[1:])
		}
	}
	return find(archive, "word/document.xml")
}

// readWord adds the paragraphs of a body, one to a line, as a reader sees them with tracked changes accepted.
// Text boxes float, and so they come last.
func (u *unpacker) readWord(name string, archive *zip.Reader, body *zip.File) error {
	styles, err := u.readStyles(find(archive, path.Join(path.Dir(body.Name), "styles.xml")))
	if errors.Is(err, errTooLarge) {
		return err
	}
	w := wordReader{styles: styles, paragraphs: []openParagraph{{}}}
	if err != nil {
		w.body.remark(remark{
			code: diagcode.FragmentLeftOut, message: "the styles of this document are not read",
			advice: "text that a style hides, strikes out or raises is read as plain text",
		})
	}
	if err := u.open(body, func(content io.Reader) error { return eachToken(content, w.take) }); err != nil {
		return err
	}
	w.body.flush()
	w.boxes.flush()
	for _, r := range w.boxes.remarks {
		r.line += w.body.lines
		w.body.remarks = append(w.body.remarks, r)
	}
	return u.add(name, w.body.text.String()+w.boxes.text.String(), w.body.remarks)
}

// eachToken bounds each token too, since the decoder holds a whole one in memory.
func eachToken(content io.Reader, take func(xml.Token) error) error {
	const longestToken = 4 << 20
	bounded := &io.LimitedReader{R: content, N: longestToken}
	decoder := xml.NewDecoder(bounded)
	for {
		token, err := decoder.RawToken()
		switch {
		case bounded.N <= 0:
			return fmt.Errorf("%w, but one run of text in it takes over 4 MiB", errTooLarge)
		case errors.Is(err, io.EOF):
			return nil
		case err != nil:
			return err
		}
		bounded.N = longestToken
		if err := take(token); err != nil {
			return err
		}
	}
}

type wordReader struct {
	body, boxes flow
	styles      styles

	open    []string // the local names of the open elements
	hidden  int      // how many of them hide what they hold
	inBoxes int
	// paragraphs lists the open ones, after one that stands in where none is.
	paragraphs []openParagraph
	// exponents and indices count the open parts of an equation that are set high, and low.
	exponents, indices int
}

type openParagraph struct {
	style string
	run   runFormat // of its latest run
	// isJoined is set if its mark has been deleted, so that the next one continues it.
	isJoined bool
}

func (w *wordReader) paragraph() *openParagraph { return &w.paragraphs[len(w.paragraphs)-1] }

func (w *wordReader) flow() *flow {
	if w.inBoxes > 0 {
		return &w.boxes
	}
	return &w.body
}

func hides(element string) bool {
	// Properties have "tab" elements of their own, and a Fallback repeats its Choice.
	return element == "pPr" || element == "del" || element == "moveFrom" || element == "Fallback"
}

func (w *wordReader) take(token xml.Token) error {
	const deepest = 16 * limit.Nesting
	switch t := token.(type) {
	case xml.StartElement:
		w.start(t)
	case xml.EndElement:
		if len(w.open) == 0 || w.open[len(w.open)-1] != t.Name.Local {
			return fmt.Errorf("</%s> closes nothing", t.Name.Local)
		}
		w.end(t.Name.Local)
	case xml.CharData:
		if w.isIn("t") {
			w.write(strings.Map(fromSymbolArea, string(t)))
		}
		if w.isIn("instrText") {
			w.noteField(string(t))
		}
	}
	if len(w.open) > deepest || w.body.size()+w.boxes.size() > limit.Bytes {
		return errTooLarge
	}
	return nil
}

// isIn reports whether the innermost open elements have the names.
func (w *wordReader) isIn(names ...string) bool {
	return len(w.open) >= len(names) && slices.Equal(w.open[len(w.open)-len(names):], names)
}

func (w *wordReader) start(e xml.StartElement) {
	if w.isIn("r", "rPr") {
		w.paragraph().run.set(e)
	}
	switch e.Name.Local {
	case "p":
		w.paragraphs = append(w.paragraphs, openParagraph{})
	case "pStyle":
		if w.isIn("p", "pPr") {
			w.paragraph().style = attribute(e, "val")
		}
	case "r":
		w.paragraph().run = runFormat{}
	case "sup":
		w.exponents++
	case "sub":
		w.indices++
	case "den":
		w.write("/")
	case "rad":
		w.write("√")
	case "d":
		w.write("(")
	case "object":
		w.leaveOut("an embedded object")
	case "fldSimple":
		w.noteField(attribute(e, "instr"))
	case "del", "moveFrom":
		if w.isIn("p", "pPr", "rPr") {
			w.paragraph().isJoined = true
		}
	case "txbxContent":
		w.inBoxes++
	case "tab", "ptab":
		w.write("\t")
	case "br", "cr":
		w.endLine()
	case "noBreakHyphen":
		w.write("-")
	case "sym":
		w.write(string(symbol(attribute(e, "font"), attribute(e, "char"))))
	case "altChunk":
		w.flow().remark(notRead("a document that is embedded in this one",
			"open this one in Word and save it, which merges them"))
	}
	w.open = append(w.open, e.Name.Local)
	if hides(e.Name.Local) {
		w.hidden++
	}
}

func (w *wordReader) end(element string) {
	w.open = w.open[:len(w.open)-1]
	switch {
	case hides(element):
		w.hidden--
	case element == "txbxContent":
		w.inBoxes--
	case element == "d":
		w.write(")")
	case element == "sup":
		w.exponents--
	case element == "sub":
		w.indices--
	case element == "p":
		if !w.paragraph().isJoined {
			w.endLine()
		}
		w.paragraphs = w.paragraphs[:len(w.paragraphs)-1]
	}
}

// noteField takes the instruction of a field. That of an equation is all there is of it.
func (w *wordReader) noteField(instruction string) {
	if strings.HasPrefix(strings.ToUpper(strings.TrimSpace(instruction))+" ", "EQ ") {
		w.leaveOut("an equation field")
	}
}

func (w *wordReader) leaveOut(what string) {
	if w.hidden == 0 && !w.flow().endsInComment() {
		w.flow().remark(notRead(what+" on this line", "if it is notation, type it as text").withinModule())
	}
}

func (w *wordReader) endLine() {
	if w.hidden == 0 {
		w.flow().endLine()
	}
}

func (w *wordReader) write(text string) {
	if w.hidden > 0 {
		return
	}
	seen := w.styles.lookOf(w.paragraph().style, w.paragraph().run)
	switch {
	case w.exponents > 0:
		seen.level = superscript
	case w.indices > 0:
		seen.level = subscript
	}
	w.flow().write(text, seen)
}

func attribute(e xml.StartElement, local string) string {
	for _, a := range e.Attr {
		if a.Name.Local == local {
			return a.Value
		}
	}
	return ""
}
