package ast_test

import (
	"fmt"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/parser"
)

const shapes = `Shapes DEFINITIONS ::= BEGIN
Shape ::= CHOICE {
    circle  Radius,
    polygon SEQUENCE (SIZE (3..most)) OF Point
}
END`

func ExampleInspect() {
	file, _ := parser.Parse("shapes.asn1", []byte(shapes))
	ast.Inspect(file.Modules[0], func(n ast.Node) bool {
		if reference, ok := n.(*ast.Reference); ok {
			fmt.Println(reference.Name.Text)
		}
		return true
	})
	// Output:
	// Radius
	// most
	// Point
}

func ExampleFile_Position() {
	file, _ := parser.Parse("shapes.asn1", []byte(shapes))
	choice := file.Modules[0].Assignments[0].Body.Extent()
	fmt.Println(file.Position(choice.Start))
	fmt.Println(file.Position(choice.End))
	// Output:
	// 2 11
	// 5 2
}
