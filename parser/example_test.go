package parser_test

import (
	"fmt"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/parser"
)

func ExampleParse() {
	file, findings := parser.Parse("shapes.asn1", []byte(`Shapes DEFINITIONS ::= BEGIN
Broken ::= SEQUENCE { side }
Radius ::= REAL
END`))
	for _, a := range file.Modules[0].Assignments {
		fmt.Printf("%s: %T\n", a.Name.Text, a.Body)
	}
	fmt.Println(findings[0])
	// Output:
	// Broken: <nil>
	// Radius: *ast.Builtin
	// shapes.asn1:2:28: error: a component needs a type after its name, but found "}" [syntax/unexpected]
}

func ExampleDeferred() {
	file, _ := parser.Parse("arcs.asn1", []byte("Arcs DEFINITIONS ::= BEGIN top OBJECT IDENTIFIER ::= { 2 999 } END"))
	module := file.Modules[0]
	// Parse has left the braces unread. The type shows that they hold arcs.
	braces := module.Assignments[0].Body.(*ast.Braces)
	identifier, ok := parser.NewDeferred(file, module).ObjectIdentifier(braces)
	fmt.Println(braces.Text, len(identifier.Arcs), ok)
	// Output: { 2 999 } 2 true
}

func ExampleParseValues() {
	_, values, findings := parser.ParseValues("printed.txt", "{ side 2 }\ncircle : 5\n,")
	for _, v := range values {
		fmt.Printf("%T\n", v)
	}
	fmt.Println(findings[0].Place)
	// Output:
	// *ast.Braces
	// *ast.NamedValue
	// printed.txt:3:1
}
