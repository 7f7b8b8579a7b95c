package translate_test

import (
	"fmt"
	"io"
	"os"
	"testing/fstest"

	"github.com/asnx/asnx/translate"
)

func ExampleTranslate() {
	// os.DirFS gives the files of a directory.
	const shapes = "Shapes DEFINITIONS AUTOMATIC TAGS ::= BEGIN Radius ::= REAL END"
	files := fstest.MapFS{"shapes.asn1": {Data: []byte(shapes)}}
	documents, findings := translate.Translate(files, []string{"shapes.asn1"}, translate.Options{})
	for _, finding := range findings {
		fmt.Println(finding)
	}
	for _, d := range documents {
		fmt.Printf("%s:\n%s", d.Path, d.XML)
	}
	// Output:
	// Shapes.xml:
	// <?xml version="1.0" encoding="UTF-8"?>
	// <asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
	//              name="Shapes">
	//
	//   <namedType name="Radius" type="asnx:REAL"/>
	//
	// </asnx:module>
}

func ExampleStream() {
	files := fstest.MapFS{"empty.asn1": {Data: []byte("Empty DEFINITIONS AUTOMATIC TAGS ::= BEGIN END")}}
	report := translate.Stream(files, []string{"."}, translate.Options{}, func(d translate.Document, text io.WriterTo) {
		fmt.Println(d.Path)
		if _, err := text.WriteTo(os.Stdout); err != nil {
			fmt.Println(err)
		}
	})
	fmt.Println(len(report.Findings), "findings")
	// Output:
	// Empty.xml
	// <?xml version="1.0" encoding="UTF-8"?>
	// <asnx:module xmlns:asnx="urn:ietf:params:xml:ns:asnx"
	//              name="Empty"/>
	// 0 findings
}
