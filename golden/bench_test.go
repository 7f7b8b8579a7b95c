package golden

import (
	"fmt"
	"strings"
	"testing"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/rules"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/tools/compare"
	"github.com/asnx/asnx/internal/tools/inside"
	"github.com/asnx/asnx/internal/tools/message"
	"github.com/asnx/asnx/internal/tools/releases"
	"github.com/asnx/asnx/internal/tools/reverse"
	"github.com/asnx/asnx/parser"
	"github.com/asnx/asnx/translate"
)

// shapes holds module bodies that grow in one direction each.
var shapes = []struct {
	name string
	body func(n int) string
}{
	{"types", func(n int) string {
		return "T0 ::= NULL\n" + numbered(n,
			"T%d ::= SEQUENCE { a INTEGER (0..7), b T%d OPTIONAL, -- Need M\n c ENUMERATED { x, y }, ... }")
	}},
	{"enumeration", func(n int) string { return "T ::= ENUMERATED {" + numbered(n, "e%d(%d),") + "last }" }},
	{"objects", func(n int) string {
		return "S TYPE-IDENTIFIER ::= {" + numbered(n,
			"{ NULL IDENTIFIED BY { 2 %d %d } } |") + "{ REAL IDENTIFIED BY { 1 1 } } }"
	}},
	{"expansions", func(n int) string {
		return "P { X } ::= SET OF X\n" + numbered(n, "T%d ::= P { INTEGER (0..%d) }")
	}},
	{"components-of", func(n int) string {
		return "T0 ::= SEQUENCE { }\n" + numbered(n, "T%d ::= SEQUENCE { COMPONENTS OF T%d }")
	}},
	{"groups", func(n int) string {
		return "T0 ::= SEQUENCE { }\n" + numbered(n, "T%d ::= SEQUENCE { g [RXER:GROUP] T%d, a%[1]d NULL }")
	}},
	{"imports", func(n int) string {
		return "END M0 DEFINITIONS ::= BEGIN T0 ::= NULL\n" + numbered(n,
			"END M%d DEFINITIONS ::= BEGIN IMPORTS T%d FROM M%[2]d; T%[1]d ::= T%[2]d")
	}},
}

// eachShape runs a benchmark on every shape at two sizes. A steady MB/s shows that cost is in line with size.
func eachShape(b *testing.B, run func(b *testing.B, config load.Config, data []byte)) {
	for _, shape := range shapes {
		for _, n := range []int{1_000, 10_000} {
			b.Run(fmt.Sprint(shape.name, "/", n), func(b *testing.B) {
				data := module(shape.body(n))
				fsys, paths := oneFile("m", data)
				requireNoError(b, check.Check(fsys, paths, check.Options{}), nil)
				b.SetBytes(int64(len(data)))
				run(b, load.Config{FS: fsys, Paths: paths, Format: load.ASN1}, data)
			})
		}
	}
}

func BenchmarkLex(b *testing.B) {
	eachShape(b, func(b *testing.B, _ load.Config, data []byte) {
		var tokens []lex.Token
		for text := string(data); b.Loop(); {
			tokens = (&lex.Scanner{Text: text, Flat: true}).Append(tokens[:0])
		}
	})
}

func BenchmarkParse(b *testing.B) {
	eachShape(b, func(b *testing.B, _ load.Config, data []byte) {
		for b.Loop() {
			parser.Parse("m", data)
		}
	})
}

func BenchmarkResolve(b *testing.B) {
	eachShape(b, func(b *testing.B, config load.Config, _ []byte) {
		set := load.Load(config)
		for b.Loop() {
			build.Build(set, build.Options{})
		}
	})
}

func BenchmarkRules(b *testing.B) {
	eachShape(b, func(b *testing.B, config load.Config, _ []byte) {
		spec := build.Build(load.Load(config), build.Options{Complete: true})
		for b.Loop() {
			rules.Breaches(spec.Modules, spec.Breaches)
		}
	})
}

// BenchmarkTranslate is the whole of a translation; writing is what it takes beyond Parse and Resolve.
func BenchmarkTranslate(b *testing.B) {
	eachShape(b, func(b *testing.B, config load.Config, _ []byte) {
		for b.Loop() {
			translate.Translate(config.FS, config.Paths, translate.Options{})
		}
	})
}

func BenchmarkDiff(b *testing.B) {
	eachShape(b, func(b *testing.B, config load.Config, _ []byte) {
		for b.Loop() {
			releases.Diff(compare.Pair[load.Config]{config, config}, releases.Options{Rules: compare.BER | compare.PER})
		}
	})
}

func BenchmarkJSON(b *testing.B) {
	eachShape(b, func(b *testing.B, config load.Config, _ []byte) {
		for b.Loop() {
			inside.AllJSON(config)
		}
	})
}

func BenchmarkASN1(b *testing.B) {
	eachShape(b, func(b *testing.B, _ load.Config, data []byte) {
		fsys, paths := oneFile("m", []byte(asnx(b, data, translate.Options{})))
		for b.Loop() {
			reverse.ToASN1(load.Config{FS: fsys, Paths: paths})
		}
	})
}

func BenchmarkDecode(b *testing.B) {
	schema := decodeSchema(b)
	document := string(read(b, "decode/scalars.xml"))
	for _, n := range []int{10_000, 100_000} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			data := []byte(strings.Replace(document, "<set>", "<set>"+numbered(n, "<word>%d %d</word>"), 1))
			b.SetBytes(int64(len(data)))
			for b.Loop() {
				_, findings := schema.Decode("document", string(data), "", true)
				requireNoError(b, findings, nil)
			}
		})
	}
}

func BenchmarkBinary(b *testing.B) {
	fsys, paths := oneFile("m", []byte(recordsSchema))
	schema, _ := loadSchema(load.Config{FS: fsys, Paths: paths})
	for _, format := range binaryFormats {
		encoding, _ := schema.convert("File", message.ASN1, records(`{ id 1, name "" }`),
			message.Output{Format: format})
		b.Run(format.String(), func(b *testing.B) {
			b.SetBytes(int64(len(encoding)))
			for b.Loop() {
				_, findings := schema.convert("File", format, encoding, message.Output{Format: message.RXER})
				requireNoError(b, findings, nil)
			}
		})
	}
}
