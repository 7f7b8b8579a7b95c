package extract

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func formatted(properties, text string) string {
	return "<w:r><w:rPr>" + properties + "</w:rPr><w:t>" + text + "</w:t></w:r>"
}

const (
	high   = `<w:vertAlign w:val="superscript"/>`
	struck = "<w:strike/>"
	hidden = "<w:vanish/>"
)

func TestWordTextIsWhatAReaderSees(t *testing.T) {
	const styles = `<w:styles>
		<w:style w:styleId="Gone"><w:rPr><w:vanish/></w:rPr></w:style>
		<w:style w:styleId="AlsoGone"><w:basedOn w:val="Gone"/></w:style>
		<w:style w:styleId="Power"><w:rPr>` + high + `</w:rPr></w:style>
		<w:style w:styleId="Loop"><w:basedOn w:val="Loop"/></w:style></w:styles>`
	const (
		inGone   = `<w:pPr><w:pStyle w:val="Gone"/></w:pPr>`
		equation = "<m:sSup><m:e><m:r><m:t>2</m:t></m:r></m:e><m:sup><m:r><m:t>8</m:t></m:r></m:sup></m:sSup>"
	)
	for name, test := range map[string]struct{ runs, want string }{
		"power":             {run("2") + formatted(high, "3") + formatted(high, "2") + run("-1"), "2³²-1"},
		"power by style":    {run("2") + formatted(`<w:rStyle w:val="Power"/>`, "8"), "2⁸"},
		"power by position": {run("2") + formatted(`<w:position w:val="6"/>`, "8"), "2⁸"},
		"equation":          {equation, "2⁸"},
		"footnote":          {run("Type") + formatted(high, "1"), "Type¹"},
		"radix":             {run("101") + formatted(`<w:vertAlign w:val="subscript"/>`, "2"), "101₂"},
		"lowered radix":     {run("101") + formatted(`<w:position w:val="-6"/>`, "2"), "101₂"},
		"brackets":          {"<m:r><m:t>2</m:t></m:r><m:d><m:r><m:t>3</m:t></m:r></m:d>", "2(3)"},
		"index of a name":   {run("k") + formatted(`<w:vertAlign w:val="subscript"/>`, "2"), "k2"},
		"raised line":       {formatted(`<w:position w:val="6"/>`, "a(1)"), "a(1)"},
		"struck":            {formatted(struck, "15") + run("31"), "31"},
		"struck twice":      {formatted("<w:dstrike/>", "15") + run("31"), "31"},
		"struck space":      {run("a") + formatted(struck, " ") + run("B"), "a B"},
		"not struck":        {formatted(`<w:strike w:val="0"/>`, "15"), "15"},
		"struck before":     {formatted("<w:rPrChange><w:rPr>"+struck+"</w:rPr></w:rPrChange>", "15"), "15"},
		"struck mark":       {"<w:pPr><w:rPr>" + struck + "</w:rPr></w:pPr>" + run("15"), "15"},
		"hidden":            {run("1") + formatted(hidden, "5"), "1"},
		"hidden by style":   {run("1") + formatted(`<w:rStyle w:val="AlsoGone"/>`, "5"), "1"},
		"hidden paragraph":  {inGone + run("5") + formatted(`<w:vanish w:val="false"/>`, "1"), "1"},
		"hidden twice":      {inGone + formatted(`<w:rStyle w:val="Gone"/>`, "1"), "1"},
		"hidden marker":     {formatted(hidden, "-- ASN1START"), "-- ASN1START"},
		"hidden dollar":     {formatted(hidden, ".#END"), ".#END"},
	} {
		data := zipped(t, member{"word/document.xml", body(paragraph(test.runs))}, member{"word/styles.xml", styles})
		if got := textOfWord(t, data); got != test.want+"\n" {
			t.Errorf("%s: got %q, want %q", name, got, test.want)
		}
	}
}

func TestUnseenTextIsReportedWhereItIsNotation(t *testing.T) {
	data := docx(t, paragraph(formatted(struck, "Old prose."))+
		paragraph(run(begin+" -- a "), formatted(struck, "comment"))+
		paragraph(run("A ::= "), formatted(struck, "REAL"), run("NULL"))+
		paragraph(run("END")))
	want := outcome{list(begin + " -- a A ::= NULL END"), list("3 nonstandard/unseen-text")}
	if diff := cmp.Diff(want, extracted([]byte(data))); diff != "" {
		t.Error(diff)
	}
}

func TestWhatWordDoesNotGiveAsTextIsReported(t *testing.T) {
	const unseen = "nonstandard/unseen-text"
	for runs, want := range map[string]string{
		`<w:r><w:instrText> EQ \s\up6(32)</w:instrText></w:r>`:                      fragment,
		"<w:r><w:object/></w:r>":                                                    fragment,
		run(`s IA5String ::= "a--b`) + formatted(struck, "c") + run(`"`):            unseen,
		formatted(struck, "-- ") + run("B ::= NULL") + formatted(struck, " (NULL)"): unseen,
	} {
		data := docx(t, paragraph(run(begin))+paragraph(runs)+paragraph(run("END")))
		if diff := cmp.Diff(list("2 "+want), extracted([]byte(data)).Findings); diff != "" {
			t.Errorf("%s:\n%s", runs, diff)
		}
	}
	damaged := zipped(t, member{"word/document.xml", body(paragraph(run(whole)))}, member{"word/styles.xml", "<<"})
	if diff := cmp.Diff(outcome{list(whole), list("1 " + fragment)}, extracted([]byte(damaged))); diff != "" {
		t.Error(diff)
	}
}

func TestRaisedLettersAreReportedWhereTheyJoinAName(t *testing.T) {
	data := docx(t, paragraph(run(begin+" -- the 1"), formatted(high, "st"))+
		paragraph(run(`s IA5String ::= "2`), formatted(high, "nd"), run(`"`))+
		paragraph(run("T"), formatted(high, "a"), run(" ::= NULL END")))
	if diff := cmp.Diff(list("3 nonstandard/raised-text"), extracted([]byte(data)).Findings); diff != "" {
		t.Error(diff)
	}
}
