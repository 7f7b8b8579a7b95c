package extract

import "strings"

var (
	frontMatter = lazily(`(?im)^\s*(Request for Comments:|Internet[- ]Draft)`)
	pageFooter  = lazily(`^[^-\s].*\s\[Page \w+\]\s*$|^\s+\[Page \w+\]\s*$`)
	pageHeader  = lazily(`(?i)^\f?(RFC ?\d|Internet[- ]Draft|draft)|\s(19|20)\d\d\s*$`)
	dollarMark  = lazily(`(?m)^([ \t\x{A0}]*)\. ?(?:\$ ?([A-Za-z])|# ?(END))`)
)

// hasFrontMatter recognises the first page of an RFC or an Internet-Draft.
func hasFrontMatter(text string) bool {
	const frontPage = 1 << 13
	return frontMatter().MatchString(text[:min(len(text), frontPage)])
}

func withoutPageBreaks(text string) string {
	if !strings.Contains(text, "[Page ") {
		return text
	}
	var plain strings.Builder
	plain.Grow(len(text))
	afterFooter := false
	for l := range linesOf(text) {
		if l.number > 1 {
			plain.WriteByte('\n')
		}
		switch {
		case strings.Contains(l.text, "[Page ") && pageFooter().MatchString(l.text):
			afterFooter = true
		case afterFooter && strings.TrimSpace(l.text) == "":
		case afterFooter && pageHeader().MatchString(l.text):
			afterFooter = false
		default:
			afterFooter = false
			plain.WriteString(l.text)
		}
	}
	return plain.String()
}

// withoutDollarMarks drops the ".$" and ".#" that some 3GPP texts put before the name of a module and its END.
func withoutDollarMarks(text string) string {
	if !strings.Contains(text, "$") && !strings.Contains(text, "#") {
		return text
	}
	return dollarMark().ReplaceAllString(text, "$1$2$3")
}
