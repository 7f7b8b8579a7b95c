package model

import "github.com/asnx/asnx/ast"

// Foreign is a prefix or a control section that has no ASN.X form.
type Foreign struct {
	Loc
	Reference, Text string
}

// GSERInstruction is CHOICE-OF-STRINGS.
type GSERInstruction struct {
	Loc
	Precedence []*Component
}

// GSERSection is the empty GSER control section.
type GSERSection struct{ Loc }

// XERSection is an XER control section after the preprocessing of RFC 4914 section 3.
type XERSection struct {
	Loc
	Instructions []*XERInstruction
}

// XERInstruction is an XER instruction. Syntax gives its kind and its keywords.
type XERInstruction struct {
	Loc
	Syntax     *ast.XERInstruction
	Text       *string // the new name, the text or the URI
	Prefix     string
	Namespaces []*string // nil stands for ABSENT
	Default    Value
	Targets    []*Target
}

// Target is one entry of a target list. Syntax gives its form.
type Target struct {
	Loc
	Syntax     *ast.Target
	Type       *Definition
	Path       []*Component // one that identifies nothing has no Type
	Listed     []*Component
	Identifier *Item
}
