package extract

import (
	"strings"

	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/syntax/lex"
)

var (
	// fenceLine captures what a list or a quotation puts before a fence, the fence, and the label after it.
	fenceLine = lazily("^([ \\t>]*(?:(?:[-*+]|\\d+[.)])[ \\t]+)?)(```+|~~~+)" +
		"[ \\t]*(?:[{.]*([\\w.+-]+)[^`]*|\\{[^`]*)?$")
	codeFence = lazily("(?im)^ {0,3}(?:```|~~~+[ \\t]*[{.]*asn)")
	// inclusion has the forms of kramdown-rfc and of Mmark.
	inclusion = lazily(`^[\s>]*(?:<CODE BEGINS>\s*)?(?:\{::include[^\s}]*\s+(.+?)\s*\}|<\{\{([^{}\s]+)\}\}|` +
		`\{\{([^{}\s]+\.(?:asn1?|md))\}\})(?:\[.*\]|\s*<CODE ENDS>)?\s*$`)
	lineSelection = lazily(`\{::include\S*lines|\}\}\[`)
)

func isMarkdownFile(name string) bool {
	return hasExtension(name, ".md", ".markdown", ".mkd", ".mkdn", ".mdown", ".kramdown")
}

// looksLikeMarkdown is misled neither by the tildes of a figure in plain text, nor by a fence within a module.
func looksLikeMarkdown(text string) bool {
	if !strings.Contains(text, "```") && !strings.Contains(text, "~~~") {
		return false
	}
	if strings.HasPrefix(text, "---\n") {
		return true
	}
	at := codeFence().FindStringIndex(text)
	if at == nil {
		return false
	}
	_, followsHeader := nextHeader(text[:at[0]], 0)
	return !followsHeader
}

// fence is the line that opens a block of code.
type fence struct {
	marks, label string
	quotes       int // how many quotations it is in
	margin       int
}

func fenceOn(text string) (f fence, ok bool) {
	if !strings.Contains(text, "```") && !strings.Contains(text, "~~~") {
		return fence{}, false
	}
	parts := fenceLine().FindStringSubmatch(text)
	if parts == nil {
		return fence{}, false
	}
	return fence{parts[2], parts[3], strings.Count(parts[1], ">"), lex.Width(parts[1], lex.NarrowTab)}, true
}

func (f fence) isClosedBy(text string) bool {
	other, isFence := fenceOn(text)
	const mostIndented = 3
	return isFence && other.label == "" && other.margin <= f.margin+mostIndented &&
		strings.HasPrefix(other.marks, f.marks)
}

// unquoted blanks out the marks of the quotations around a line of the block.
func (f fence) unquoted(text string) string {
	margin := len(text) - len(strings.TrimLeft(text, " \t>"))
	return strings.Replace(text[:margin], ">", " ", f.quotes) + text[margin:]
}

// markdownReader blanks out the fences, and notes the blocks between them.
type markdownReader struct {
	*includer
	hasLabelled bool // some block is labelled as ASN.1
	// doubtful lists the blocks that neither their label nor their text shows to be ASN.1, or to be something else.
	doubtful []int
}

func readMarkdown(x *includer, name, text string) error {
	r := &markdownReader{includer: x}
	err := r.read(name, text)
	for _, i := range r.doubtful {
		r.blocks[i].isCode = !r.hasLabelled
	}
	return err
}

func (r *markdownReader) read(name, text string) error {
	var open *fence
	var first, start int // the line and the offset at which its block starts
	commentEnd := 0
	lastClosers := map[string]int{"-->": strings.LastIndex(text, "-->"), "{:/": strings.LastIndex(text, "{:/")}
	for l := range linesOf(text) {
		mayOpenComment := open == nil && l.start >= commentEnd
		if closer := commentCloser(l.text); mayOpenComment && lastClosers[closer] > l.start {
			commentEnd = l.start + strings.Index(text[l.start:], closer)
		}
		if l.start < commentEnd {
			continue
		}
		r.goTo(source.Origin{File: name, Line: l.number})
		opener, isFence := fenceOn(l.text)
		switch reference := includedOn(l.text); {
		case open == nil && isFence:
			open = new(opener)
			first, start = r.line, r.text.Len()
		case isFence && open.isClosedBy(l.text):
			r.endBlock(*open, first, start)
			open = nil
		case reference != "" && lineSelection().MatchString(l.text):
			r.leaveOut(r.line, reference, "a choice of its lines cannot be included; name that file too")
		case reference != "":
			if err := r.follow(reference, open); err != nil {
				return err
			}
		case open != nil:
			r.write(open.unquoted(l.text))
		default:
			r.write(l.text)
		}
	}
	if open != nil {
		r.endBlock(*open, first, start)
	}
	return nil
}

// commentCloser gives what ends the comment that a line starts with, or nothing.
func commentCloser(text string) string {
	switch text = strings.TrimLeft(text, " "); {
	case strings.HasPrefix(text, "<!--"):
		return "-->"
	case strings.HasPrefix(text, "{::comment}"):
		return "{:/"
	}
	return ""
}

func includedOn(text string) string {
	if !strings.Contains(text, "{::include") && !strings.Contains(text, "{{") {
		return ""
	}
	parts := inclusion().FindStringSubmatch(text)
	if parts == nil {
		return ""
	}
	return parts[1] + parts[2] + parts[3]
}

func (r *markdownReader) follow(reference string, within *fence) error {
	switch {
	case within != nil && isOtherLanguage(within.label) && !isASN1File(reference):
		return nil
	case within != nil || isASN1File(reference):
		return r.includeCode(reference)
	case isCitation(reference) || isPicture(reference):
		return nil
	}
	return r.include(reference, r.read)
}

func (r *markdownReader) endBlock(opener fence, first, start int) {
	content := r.text.String()[start:]
	isLabelled := strings.HasPrefix(strings.ToLower(opener.label), "asn")
	hasNotation := strings.Contains(content, "::=") || loneEnd().MatchString(content)
	r.hasLabelled = r.hasLabelled || isLabelled
	isOther := isOtherLanguage(opener.label)
	if opener.label == "" && !hasNotation {
		r.doubtful = append(r.doubtful, len(r.blocks))
	}
	r.blocks = append(r.blocks, block{
		first: first, last: r.line, isCode: isLabelled || (hasNotation && !isOther), isOther: isOther,
	})
}
