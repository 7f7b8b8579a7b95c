package check_test

import (
	"fmt"
	"testing/fstest"

	"github.com/asnx/asnx/check"
)

func ExampleCheck() {
	files := fstest.MapFS{"specs/shapes.asn1": {Data: []byte(`Shapes DEFINITIONS ::= BEGIN
Size ::= CHOICE { radius REAL, side REAL }
END`)}}
	for _, finding := range check.Check(files, []string{"specs"}, check.Options{}) {
		fmt.Println(finding)
	}
	// Output:
	// specs/shapes.asn1:2:32: error: radius and side can both have the tag [UNIVERSAL 9] [asn1/tag-clash]
}
