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

// wordText gives the paragraphs of a body, one to a line, with tracked changes accepted.
// Text boxes float, and so they come last.
func (u *unpacker) wordText(part *zip.File) (string, error) {
	w := wordReader{leaveOut: u.leaveOut}
	err := u.open(part, func(content io.Reader) error { return eachToken(content, w.take) })
	return w.body.String() + w.boxes.String(), err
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
	body, boxes strings.Builder
	leaveOut    func(what, advice string)

	open    []string // the local names of the open elements
	hidden  int      // how many of them hide what they hold
	inBoxes int
	// joined holds, for each open paragraph, whether its mark has been deleted, so that the next one continues it.
	joined []bool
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
	}
	if len(w.open) > deepest || w.body.Len()+w.boxes.Len() > limit.Bytes {
		return errTooLarge
	}
	return nil
}

// isIn reports whether the innermost open elements have the names.
func (w *wordReader) isIn(names ...string) bool {
	return len(w.open) >= len(names) && slices.Equal(w.open[len(w.open)-len(names):], names)
}

func (w *wordReader) start(e xml.StartElement) {
	switch e.Name.Local {
	case "p":
		w.joined = append(w.joined, false)
	case "del", "moveFrom":
		if w.isIn("p", "pPr", "rPr") {
			w.joined[len(w.joined)-1] = true
		}
	case "txbxContent":
		w.inBoxes++
	case "tab", "ptab":
		w.write("\t")
	case "br", "cr":
		w.write("\n")
	case "noBreakHyphen":
		w.write("-")
	case "sym":
		w.write(string(symbol(attribute(e, "font"), attribute(e, "char"))))
	case "altChunk":
		w.leaveOut("a document that is embedded in this one", "open this one in Word and save it, which merges them")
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
	case element == "p":
		if !w.joined[len(w.joined)-1] {
			w.write("\n")
		}
		w.joined = w.joined[:len(w.joined)-1]
	}
}

func (w *wordReader) write(text string) {
	switch {
	case w.hidden > 0:
	case w.inBoxes > 0:
		w.boxes.WriteString(text)
	default:
		w.body.WriteString(text)
	}
}

func attribute(e xml.StartElement, local string) string {
	for _, a := range e.Attr {
		if a.Name.Local == local {
			return a.Value
		}
	}
	return ""
}
