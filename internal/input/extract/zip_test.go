package extract

import (
	"archive/zip"
	"bytes"
	"errors"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

type member struct{ name, content string }

func zipped(t *testing.T, members ...member) string {
	t.Helper()
	var buffer bytes.Buffer
	archive := zip.NewWriter(&buffer)
	for _, m := range members {
		w, err := archive.Create(m.name)
		if err == nil {
			_, err = w.Write([]byte(m.content))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return buffer.String()
}

func run(text string) string { return "<w:r><w:t>" + text + "</w:t></w:r>" }

func paragraph(runs ...string) string { return "<w:p>" + strings.Join(runs, "") + "</w:p>" }

func body(paragraphs string) string {
	return "<w:document><w:body>" + paragraphs + "</w:body></w:document>"
}

func docx(t *testing.T, paragraphs string) string {
	t.Helper()
	return zipped(t, member{"word/document.xml", body(paragraphs)})
}

func TestWordText(t *testing.T) {
	const deletedMark = "<w:pPr><w:rPr><w:del/></w:rPr></w:pPr>"
	box := "<w:txbxContent>" + paragraph(run("box")) + "</w:txbxContent>"
	for want, paragraphs := range map[string]string{
		"127\n":     paragraph(deletedMark, run("12")) + paragraph(run("7")),
		"new\n":     paragraph("<w:del>", run("old"), "</w:del><w:ins>", run("new"), "</w:ins>"),
		"here\n":    paragraph("<w:moveFrom>", run("gone"), "</w:moveFrom><w:moveTo>", run("here"), "</w:moveTo>"),
		"-5\n":      paragraph(`<w:r><w:sym w:font="Symbol" w:char="F02D"/></w:r>`, run("5")),
		"\uFFFD5\n": paragraph(`<w:r><w:sym w:font="Wingdings" w:char="F0E0"/></w:r>`, run("5")),
		"a\t\tb\n": paragraph("<w:pPr><w:tabs><w:tab/></w:tabs></w:pPr>", run("a"), "<w:r><w:tab/><w:ptab/></w:r>",
			run("b")),
		"a-\nb\n": paragraph(run("a"), "<w:r><w:noBreakHyphen/><w:br/></w:r>", run("b")),
		"ab\nbox\n": paragraph(run("a"), "<mc:Choice>", box, "</mc:Choice><mc:Fallback>", box, "</mc:Fallback>",
			run("b")),
	} {
		if got := textOfWord(t, docx(t, paragraphs)); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestArchives(t *testing.T) {
	const (
		oldWord       = "\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1\x00\x00"
		relationships = `<Relationships><Relationship Type="x/officeDocument" ` +
			`Target="/word/main%202.xml"/></Relationships>`
	)
	module := paragraph(run(whole))
	refused := outcome{Findings: list("1 syntax/not-text")}
	found := outcome{Modules: list(whole)}
	nested := docx(t, module)
	for range deepestArchive + 1 {
		nested = zipped(t, member{"inner.zip", nested})
	}
	for name, test := range map[string]struct {
		data string
		want outcome
	}{
		"main part of another name": {
			zipped(t, member{"_rels/.rels", relationships}, member{"word/main 2.xml", body(module)}), found},
		"Word file in an archive": {
			zipped(t, member{"__MACOSX/._a.docx", "\x00"}, member{"a.docx", docx(t, module)}), found},
		"parts in the order of their numbers": {
			zipped(t, member{"s10.txt", "A ::= NULL END"}, member{"s9.docx", docx(t, paragraph(run(begin)))}), found},
		"old Word file beside a new one": {
			zipped(t, member{"a.docx", docx(t, module)}, member{"b.doc", oldWord}),
			outcome{list(whole), list("1 " + fragment)}},
		"old Word file among attachments": {
			zipped(t, member{"a.docx", docx(t, module)}, member{"more.zip", zipped(t, member{"b.doc", oldWord})}),
			outcome{list(whole), list("1 " + fragment)}},
		"old Word file under a new name": {
			zipped(t, member{"a.docx", docx(t, module)}, member{"b.docx", oldWord}),
			outcome{list(whole), list("1 " + fragment)}},
		"damaged attachment": {
			zipped(t, member{"a.docx", docx(t, module)}, member{"more.zip", "PK\x03\x04"}),
			outcome{list(whole), list("1 " + fragment)}},
		"damaged part": {
			zipped(t, member{"a.docx", docx(t, module)}, member{"b.docx", "PK\x03\x04"}), refused},
		"old Word file":               {oldWord, refused},
		"old Word file in an archive": {zipped(t, member{"a.doc", oldWord}), refused},
		"OpenDocument":                {zipped(t, member{"mimetype", ""}), refused},
		"cut short":                   {docx(t, module)[:60], refused},
		"damaged XML":                 {docx(t, "</w:p>"), refused},
		"nested archives":             {nested, refused},
		"huge run": {docx(t, paragraph(run(strings.Repeat("x", 5<<20)))),
			outcome{Findings: list("1 limit/size")}},
	} {
		if diff := cmp.Diff(test.want, extracted([]byte(test.data))); diff != "" {
			t.Errorf("%s:\n%s", name, diff)
		}
	}
}

func TestUnpackingStopsAtItsAllowance(t *testing.T) {
	const allowance, slack = 1000, 1 << 16
	u := unpacker{collage: newCollage("a.docx"), allowance: allowance}
	err := u.unpack("a.docx", docx(t, strings.Repeat("<w:p/>", 1<<18)), 0)
	if !errors.Is(err, errTooLarge) || u.allowance < -slack {
		t.Errorf("got %v after %d bytes", err, allowance-u.allowance)
	}
}

func textOfWord(t *testing.T, data string) string {
	t.Helper()
	u := unpacker{collage: newCollage("a.docx"), allowance: mostUnpacked}
	if err := u.unpack("a.docx", data, 0); err != nil {
		t.Fatal(err)
	}
	return u.text.String()
}

func TestFindingsNameTheMemberOfAnArchive(t *testing.T) {
	inner := zipped(t, member{"c.docx", docx(t, paragraph()+paragraph(run("O DEFINITIONS ::= BEGIN C ::= 3 END")))})
	data := zipped(t, member{"a.asn", whole + "\n\n"}, member{"b/b.asn", "N DEFINITIONS ::= BEGIN\nB ::= 2\nEND"},
		member{"more.zip", inner})
	_, findings := Modules(Input{Name: "specs.zip", Data: data})
	want := list("specs.zip/b/b.asn:2 syntax/unexpected", "specs.zip/more.zip/c.docx:2 syntax/unexpected")
	if diff := cmp.Diff(want, placed(findings)); diff != "" {
		t.Error(diff)
	}
}
