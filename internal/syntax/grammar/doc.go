// Package grammar is the grammar of ASN.1 as participle's struct tags: one struct for each production, and no code
// but that in match.go and stream.go. Package parser matches the productions and builds the tree from them.
//
// In a tag, 'WORD' is that token, Upper or Lower a name by its first letter, Field a name after "&", and Braces a
// balanced run in braces, which is read on its own later. "@" captures a token, and "@@" the production that is the
// type of the field. A production is committed to by its first token, so where that is not enough to choose,
// "(?= ...)" and "(?! ...)" look further ahead. An error is thus always at the first token that cannot be right.
package grammar
