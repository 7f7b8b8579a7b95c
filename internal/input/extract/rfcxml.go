package extract

import (
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"slices"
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

// sourceCode gives the code and artwork of a document in the XML of RFC 7991, each line where it is in the XML.
func sourceCode(data string, leaveOut func(what, advice string)) (string, error) {
	decoder := xml.NewDecoder(strings.NewReader(source.Decode(data)))
	// Drafts use entities from other files, for references and in prose.
	decoder.Strict = false
	decoder.Entity = xml.HTMLEntity
	decoder.CharsetReader = func(_ string, decoded io.Reader) (io.Reader, error) { return decoded, nil }
	var text strings.Builder
	line := 1
	isCode := false
	for {
		startLine, _ := decoder.InputPos()
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) {
			return text.String(), nil
		}
		if err != nil {
			return "", err
		}
		switch t := token.(type) {
		case xml.StartElement:
			isCode = mayHoldASN1(t)
			if file := attribute(t, "src"); isCode && file != "" && t.Name.Local == "sourcecode" {
				leaveOut("the code in "+file, "name that file too")
			}
		case xml.EndElement:
			if isCode {
				text.WriteByte(' ')
			}
			isCode = false
		case xml.CharData:
			if isCode {
				text.WriteString(strings.Repeat("\n", max(0, startLine-line)))
				text.Write(t)
				line = max(line, startLine) + bytes.Count(t, []byte("\n"))
			}
		}
	}
}

func mayHoldASN1(e xml.StartElement) bool {
	// Any other type may be a mistake, but these hold nothing like a module.
	isOther := slices.Contains([]string{"abnf", "svg", "json", "xml", "yang", "cddl",
		"c"}, strings.ToLower(attribute(e, "type")))
	return (e.Name.Local == "sourcecode" || e.Name.Local == "artwork") && !isOther
}
