package extract

import (
	"errors"
	"io/fs"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
)

// Beside reads a file by its path from the folder of a document. It gives the name for findings, and the bytes.
type Beside func(relative string) (name, data string, err error)

// ErrNotWanted is how Beside says that a file is excluded, or is being read for its own sake.
var ErrNotWanted = errors.New("this file is not to be included")

// includer puts the files that a draft includes into its text.
type includer struct {
	*collage
	beside    Beside
	open      []string // the relative paths of the files that are being included, the innermost last
	allowance int      // of bytes
}

// spend charges for an inclusion. The fee bounds the number of small ones.
func (x *includer) spend(bytes int) error {
	const fee = 256
	x.allowance -= fee + bytes
	if x.allowance < 0 {
		return errTooLarge
	}
	return nil
}

// include hands the text of a file to a function, or else warns that it is not read. Nothing is fetched, and no
// path leads out of the folder of the document.
func (x *includer) include(reference string, read func(name, text string) error) error {
	relative := reference
	if len(x.open) > 0 {
		relative = path.Dir(x.open[len(x.open)-1]) + "/" + reference
	}
	relative = path.Clean(relative)
	var advice string
	switch {
	case strings.Contains(reference, ":"):
		advice = "nothing is fetched; save it beside this document, and include it by its name"
	case path.IsAbs(reference) || !fs.ValidPath(relative) || strings.Contains(reference, `\`):
		advice = "only files in or below the folder of this document are included; name that file too"
	case x.beside == nil:
		advice = "name this document as a file, or name that file too"
	case slices.Contains(x.open, relative) || len(x.open) >= limit.Nesting:
		advice = "it includes itself"
	}
	if advice != "" {
		x.leaveOut(x.line, reference, advice)
		return nil
	}
	name, data, err := x.beside(relative)
	switch format := source.BinaryFormat(data); {
	case errors.Is(err, ErrNotWanted):
		x.skipsFile = true
		x.remark(x.line, notRead(reference, "it is excluded, or is read as a file of its own").withinModule())
		return nil
	case err != nil:
		x.lacksFile = true
		x.leaveOut(x.line, reference, err.Error())
		return nil
	case format != "":
		x.leaveOut(x.line, reference, "it is "+format)
		return nil
	}
	if err := x.spend(len(data)); err != nil {
		return err
	}
	x.open = append(x.open, relative)
	defer func() { x.open = x.open[:len(x.open)-1] }()
	return read(name, source.Decode(data))
}

func (x *includer) includeCode(reference string) error {
	if isPicture(reference) {
		return nil
	}
	return x.include(reference, func(name, text string) error {
		x.goTo(source.Origin{File: name, Line: 1})
		x.write(text)
		return nil
	})
}

func hasExtension(name string, extensions ...string) bool {
	return slices.Contains(extensions, strings.ToLower(path.Ext(name)))
}

func isPicture(reference string) bool {
	return strings.HasPrefix(reference, "data:image/") || hasExtension(reference, ".svg", ".png", ".jpg", ".gif")
}

// isCitation recognises the entries of a bibliography, which are most of what a draft includes outside its code.
func isCitation(reference string) bool {
	return strings.HasPrefix(strings.TrimPrefix(path.Base(reference), "_"), "reference.") ||
		strings.Contains(reference, "bibxml") || strings.Contains(reference, "//bib.")
}

func isASN1File(name string) bool { return hasExtension(name, ".asn", ".asn1") }

// isOtherLanguage recognises the labels of code that holds nothing like a module. Any other may be a mistake.
func isOtherLanguage(label string) bool {
	others := []string{"abnf", "svg", "aasvg", "json", "xml", "yang", "cddl", "c", "cbor-diag", "yaml"}
	return slices.Contains(others, strings.ToLower(label))
}
