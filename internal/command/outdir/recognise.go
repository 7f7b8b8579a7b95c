package outdir

import (
	"bytes"
	"encoding/xml"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"sync"

	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
)

// ownDocument is what --prune needs to know of a document that asnx has written.
type ownDocument struct {
	path, module string
	imports      []string
	// isCopy is set if the file has a name that asnx would not have given it.
	isCopy bool
}

var (
	ownStart = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^<\?xml version="1\.[01]" encoding="UTF-8"\?>\n<asnx:module xmlns:asnx="` +
			model.Namespace + `"(?:\n {13}xmlns:[^\s=]+="[^"]*")*\n {13}name="([^"]*)"(?:\n {13}\w+="[^"]*")*(/>\n$|>)`)
	})
	prologParts = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(?s)<\?.*?\?>|<!--.*?-->`) })
	ownTag      = sync.OnceValue(func() *regexp.Regexp {
		return regexp.MustCompile(`^<(?:/[^\s<>]+|[^\s<>!?/]+(?: [^\s<>=]+="[^"]*")*/?)>`)
	})
)

// readOwn recognises a document that asnx has written. The documents bear no mark, since their bytes never change
// between releases, so it goes by their layout, of which ASN.X from any other hand misses some detail.
func readOwn(name string) (d ownDocument, isOwn bool) {
	if !strings.HasPrefix(front(name), `<?xml version="1.`) {
		return ownDocument{}, false
	}
	data, _ := os.ReadFile(name)                           // nothing is no document
	text := strings.ReplaceAll(string(data), "\r\n", "\n") // as a checkout may have changed it
	start := ownStart().FindStringSubmatch(text)
	if start == nil {
		return ownDocument{}, false
	}
	d.path = name
	d.module = start[1]
	base := filepath.Base(name)
	d.isCopy = !strings.EqualFold(base, d.module+".xml") && !strings.HasPrefix(base, d.module+"@")
	if start[2] != ">" {
		return d, true
	}
	content, isClosed := strings.CutSuffix(text[len(start[0]):], "\n\n</asnx:module>\n")
	return d, isClosed && d.readContent(content)
}

// readContent reports whether all that is within the module element has the layout of asnx.
func (d *ownDocument) readContent(content string) bool {
	depth := 0
	for content != "" {
		at := strings.IndexByte(content, '<')
		tag := ownTag().FindString(content[max(0, at):])
		if tag == "" {
			return false
		}
		if depth == 0 {
			imported, isImport := strings.CutPrefix(tag, `<import name="`)
			if isImport {
				imported, _, _ = strings.Cut(imported, `"`)
				d.imports = append(d.imports, imported)
			}
			// A blank line sets each child of the module apart, except an import that follows something.
			space := content[:at]
			isLaidOut := space == "\n\n  " || (isImport && space == "\n  ")
			if !isLaidOut {
				return false
			}
		}
		switch {
		case strings.HasPrefix(tag, "</"):
			depth--
		case !strings.HasSuffix(tag, "/>"):
			depth++
		}
		content = content[at+len(tag):]
	}
	return depth == 0
}

// front gives the start of a file, or nothing if it cannot be read.
func front(name string) string {
	const length = 1 << 16
	f, err := os.Open(name)
	if err != nil {
		return ""
	}
	defer func() { _ = f.Close() }()
	data, _ := io.ReadAll(io.LimitReader(f, length))
	return string(data)
}

// foreignRoot gives the name of the root element of a file that is XML but not ASN.X, and otherwise nothing.
// So a document that is damaged, or has the marks of a merge conflict, can be written again.
func foreignRoot(name string) string {
	// encoding/xml refuses the declarations of XML 1.1 and of other encodings, and a rule of hyphens in a comment.
	text := prologParts().ReplaceAllString(source.Decode(front(name)), "")
	decoder := xml.NewDecoder(strings.NewReader(text))
	decoder.Strict = false
	for {
		token, err := decoder.Token()
		if err != nil {
			return ""
		}
		switch t := token.(type) {
		case xml.CharData:
			if len(bytes.TrimSpace(t)) > 0 {
				return ""
			}
		case xml.StartElement:
			if t.Name == (xml.Name{Space: model.Namespace, Local: "module"}) {
				return ""
			}
			return t.Name.Local
		}
	}
}
