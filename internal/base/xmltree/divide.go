package xmltree

import "strings"

// Division is a document whose root has many children, cut into documents that each have that root and some of them.
//
// Each cut is a guess: it is before a start tag with the name of the first child. If all the portions are well-formed,
// then every guess was right and the whole is well-formed too. A cut within a child, a comment or a section of
// character data leaves one open.
type Division struct {
	head, endTag string
	runs         []string // the last has the end of the document
}

// Divide gives portions of about a size. It gives none for a document with a DOCTYPE, or without a child.
func Divide(text string, size int) (d Division) {
	r := newReader(text, 1)
	var child string
	failure := r.attempt(func() {
		r.at = r.length
		r.miscellany()
		r.expect("<")
		root := r.name()
		r.attributes(new(Node), root)
		r.expect(">")
		d = Division{head: text[:r.at], endTag: "</" + root + ">"}
		r.miscellany()
		r.expect("<")
		child = "<" + r.name()
	})
	if failure != nil {
		return Division{}
	}
	rest := text[len(d.head):]
	for len(rest) > 2*size {
		next := startTagIndex(rest[size:], child)
		if next < 0 {
			break
		}
		d.runs = append(d.runs, rest[:size+next])
		rest = rest[size+next:]
	}
	d.runs = append(d.runs, rest)
	return d
}

// startTagIndex finds "<name" where that is not the start of a longer name, or gives -1.
func startTagIndex(text, opening string) int {
	for at := 0; ; {
		next := strings.Index(text[at:], opening)
		if next < 0 {
			return -1
		}
		at += next + len(opening)
		if at < len(text) && strings.IndexByte(Space+"/>", text[at]) >= 0 {
			return at - len(opening)
		}
	}
}

// Len counts the portions.
func (d Division) Len() int { return len(d.runs) }

// Portion gives the text of one.
func (d Division) Portion(i int) string {
	if i == len(d.runs)-1 {
		return d.head + d.runs[i]
	}
	return d.head + d.runs[i] + d.endTag
}
