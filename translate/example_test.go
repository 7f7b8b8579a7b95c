package translate_test

import (
	"fmt"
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
