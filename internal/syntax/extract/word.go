package extract

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
)

// wordText gives the paragraphs of a .docx document, one to a line, with tracked changes accepted.
func wordText(data []byte) (string, error) {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return "", err
	}
	body, err := archive.Open("word/document.xml")
	if err != nil {
		return "", errors.New("it has no word/document.xml; if it is a zip archive, unpack it first")
	}
	defer func() { _ = body.Close() }()
	// The markup of a large specification is many times its text.
	const markupBytes = 8 * limit.Bytes
	decoder := xml.NewDecoder(io.LimitReader(body, markupBytes))
	var text strings.Builder
	for inText := false; text.Len() <= limit.Bytes; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return text.String(), nil
		}
		if err != nil {
			return "", err
		}
		switch t := token.(type) {
		case xml.StartElement:
			switch t.Name.Local {
			case "t":
				inText = true
			case "tab":
				text.WriteByte('\t')
			case "br", "cr":
				text.WriteByte('\n')
			case "noBreakHyphen":
				text.WriteByte('-')
			case "pPr", "del", "moveFrom", "Fallback":
				if err := decoder.Skip(); err != nil {
					return "", err
				}
			}
		case xml.EndElement:
			inText = false
			if t.Name.Local == "p" {
				text.WriteByte('\n')
			}
		case xml.CharData:
			if inText {
				text.Write(t)
			}
		}
	}
	return "", errors.New("its text is larger than 64 MiB")
}
