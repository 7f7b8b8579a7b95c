package xmltree

import (
	"strings"
	"testing"
)

func withSubset(subset string) string { return "<!DOCTYPE a [" + subset + "]><a/>" }

func TestSoundDeclarations(t *testing.T) {
	for _, subset := range []string{
		`<!ELEMENT a EMPTY><!ELEMENT b ANY ><!ELEMENT c ( #PCDATA )><!ELEMENT d (#PCDATA)*>`,
		`<!ELEMENT a (#PCDATA | b | p:c)*><!ELEMENT b ( a?, ( b | c+ )*, d )+><!ELEMENT c (a)>`,
		`<!ATTLIST a><!ATTLIST a b ID #IMPLIED c ( 1 | x-y ) "1" d NOTATION (n|m) #REQUIRED e CDATA #FIXED 'x' >`,
		`<!NOTATION n SYSTEM "x"><!NOTATION m PUBLIC "-//A 1//EN" ><!NOTATION o PUBLIC "p" 's'>`,
		`<!ENTITY e "&later;&#60;"><!ENTITY f SYSTEM "f" NDATA n><!ENTITY % g PUBLIC "p" "s" >%g;%unknown;`,
	} {
		if _, failure := Parse(withSubset(subset), 9); failure != nil {
			t.Errorf("%s: %v", subset, failure)
		}
	}
}

func TestMalformedDeclarations(t *testing.T) {
	for _, subset := range []string{
		`<!ELEMENT a>`, `<!ELEMENT a(b)>`, `<!ELEMENT a CDATA>`, `<!ELEMENT a ()>`, `<!ELEMENT a (b,|c)>`,
		`<!ELEMENT a (b,c|d)>`, `<!ELEMENT a (b c)>`, `<!ELEMENT a (b) *>`, `<!ELEMENT a (b*?)>`,
		`<!ELEMENT a (#PCDATA|b)>`, `<!ELEMENT a (#PCDATA)+>`, `<!ELEMENT a (b|#PCDATA)*>`,
		`<!ELEMENT a ((#PCDATA))>`, `<!ELEMENT a ` + strings.Repeat("(", 300) + "b" + strings.Repeat(")", 300) + `>`,
		`<!ATTLIST a b BOGUS #IMPLIED>`, `<!ATTLIST a b CDATA>`, `<!ATTLIST a b (x,y) #IMPLIED>`,
		`<!ATTLIST a b () #IMPLIED>`, `<!ATTLIST a b (x)#IMPLIED>`, `<!ATTLIST a b NOTATION(n) #IMPLIED>`,
		`<!ATTLIST a b NOTATION (1) #IMPLIED>`, `<!ATTLIST a b CDATA #FIXED"x">`,
		`<!ATTLIST a b CDATA "x"c CDATA "y">`, `<!ATTLIST a b CDATA "<">`,
		`<!NOTATION n>`, `<!NOTATION n "x">`, `<!NOTATION p:n SYSTEM "x">`, `<!NOTATION n PUBLIC "[">`,
		`<!NOTATION n PUBLIC "p""s">`, `<!ENTITY e PUBLIC "p">`, `<!ENTITY e PUBLIC "é" "s">`, `<!ENTITY e "&">`,
		`<!ENTITY e "&1;">`, `<!ENTITY p:e "x">`, `<!ENTITY e SYSTEM "s"NDATA n>`,
		`<!ENTITY % e SYSTEM "s" NDATA n>`, `<!ENTITY % e "]">%e;`,
	} {
		if _, failure := Parse(withSubset(subset), 9); failure == nil {
			t.Errorf("%s is accepted", subset)
		}
	}
	if _, failure := Parse(`<?xml version="1.0" standalone="yes"?>`+withSubset("%unknown;"), 9); failure == nil {
		t.Error("a standalone document may use an undeclared parameter entity")
	}
}

func TestTheFirstDeclarationOfAnAttributeCounts(t *testing.T) {
	const subset = `<!ATTLIST a b CDATA #IMPLIED c CDATA " 1 "><!ATTLIST a b CDATA "late" c NMTOKEN "2">`
	root, failure := Parse(withSubset(subset), 9)
	if failure != nil || len(root.Attrs) != 1 || root.Attrs[0].Value != " 1 " {
		t.Errorf("got %+v and %v", root, failure)
	}
}

func TestNamesOfEncodings(t *testing.T) {
	for name, test := range map[string]struct{ data, want string }{
		"ASCII": {"e", "e"}, "cp1252": {"\x80", "€"}, "latin-1": {"\x80", "\u0080"}, "ISO8859-15": {"\xA4", "€"},
		"Windows1251": {"\xE0", "а"}, "GB2312": {"\xD6\xD0", "中"}, "sjis": {"\x82\xA0", "あ"}, "utf_8": {"é", "é"},
	} {
		start := `<?xml version="1.0" encoding="` + name + `"?>`
		if text, failure := Decode(start + test.data); text != start+test.want || failure != nil {
			t.Errorf("%s: got %q and %v", name, text, failure)
		}
	}
	if _, failure := Decode(`<?xml version="1.0" encoding="ASCII"?>` + "\xE9"); failure == nil {
		t.Error("ASCII has the byte E9")
	}
}

func TestHalfOfASurrogatePair(t *testing.T) {
	const start = "\xFF\xFE<\x00\xFD\xFF" // a real U+FFFD
	if _, failure := Decode(start + "\x3D\xD8\x00\xDE"); failure != nil {
		t.Errorf("a whole pair gives %v", failure)
	}
	if _, failure := Decode(start + "\x3D\xD8a\x00"); failure == nil || failure.Offset != len("<\uFFFD") {
		t.Errorf("half of a pair gives %+v", failure)
	}
}
