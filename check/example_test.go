package check_test

import (
	"fmt"
	"os"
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

func ExampleCheck_directory() {
	// The paths are within the file system, and may be written as for a shell.
	findings := check.Check(os.DirFS(".."), []string{"./examples/"}, check.Options{})
	fmt.Println(len(findings), "findings")
	// Output: 0 findings
}
