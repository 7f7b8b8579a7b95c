package xmltree

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestDivideCutsBeforeChildrenLikeTheFirst(t *testing.T) {
	const head = `<?xml version="1.0"?><!--c--><p:r xmlns:p="urn:p">`
	for text, want := range map[string][]string{
		head + "<a>1</a><ab/><a\n/>\n<a>long enough</a></p:r><!--z-->": {
			head + "<a>1</a><ab/></p:r>", head + "<a\n/>\n</p:r>", head + "<a>long enough</a></p:r><!--z-->",
		},
		"<r><a/></r>":                     {"<r><a/></r>"},
		"<r>text</r>":                     nil,
		"<r/>":                            nil,
		"<!DOCTYPE r><r><a/><a/><a/></r>": nil,
	} {
		var got []string
		portions := Divide(text, 4)
		for i := range portions.Len() {
			got = append(got, portions.Portion(i))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", text, diff)
		}
	}
}
