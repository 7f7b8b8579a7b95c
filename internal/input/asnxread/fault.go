package asnxread

import (
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model/vocab"
)

// faultMark is the annotation of a part that a partial translation left out.
type faultMark struct {
	*ast.Omission
	node  *xmltree.Node
	taken bool
}

// readFault warns of a mark. It gives nil after an error.
func (r *reader) readFault(n *xmltree.Node) *faultMark {
	attribute := func(name string) string {
		if a := n.Attr("", name); a != nil {
			return a.Value
		}
		return ""
	}
	part, ok := vocab.Inverse(attribute(vocab.FaultPart), ast.OmittedPart.String, ast.OmittedType, ast.OmittedText)
	uses := xmltree.Fields(attribute(vocab.FaultUses))
	isMalformed := func(use string) bool {
		module, name, _ := strings.Cut(use, ".")
		return !isWord(module) || !isWord(name)
	}
	if !ok || slices.ContainsFunc(uses, isMalformed) {
		r.errorf(n,
			`the mark of a fault needs a part such as "type", and each name that it uses has the form Module.name`)
		return nil
	}
	o := &ast.Omission{Span: n.Span, Part: part, Text: n.Content(), Reason: attribute(vocab.FaultReason), Uses: uses}
	r.findings.Warnf(r.file.At(n), diagcode.Omission,
		"the %s %s was left out: %s", part, source.Excerpt(o.Text), o.Reason)
	return &faultMark{Omission: o, node: n}
}

// takeFaults gives the marks of the element that are for one of some parts.
func (e *element) takeFaults(parts ...ast.OmittedPart) (marks []*faultMark) {
	for _, mark := range e.faults {
		if slices.Contains(parts, mark.Part) {
			mark.taken = true
			marks = append(marks, mark)
		}
	}
	return marks
}

// takeFault is takeFaults for a part of which an element has one. It gives nil for none.
func (e *element) takeFault(parts ...ast.OmittedPart) *ast.Omission {
	marks := e.takeFaults(parts...)
	if marks == nil {
		return nil
	}
	for _, further := range marks[1:] {
		further.taken = false
	}
	return marks[0].Omission
}

func (e *element) refuseOtherFaults() {
	for _, mark := range e.faults {
		if !mark.taken {
			e.errorf(mark.node, "<%s> cannot have this mark of a faulty %s", e.node.Name, mark.Part)
		}
	}
}

// withFaultyType gives a type element its faulty type, if the open type only stands for that.
func (e *element) withFaultyType(t ast.Type) ast.Type {
	parts := []ast.OmittedPart{ast.OmittedType}
	if e.node.Parent.Local == "namedType" {
		parts = append(parts, ast.OmittedAssignment)
	}
	if o := e.takeFault(parts...); o != nil {
		t = o
	}
	return t
}

func (e *element) withFaultyConstraints(t ast.Type) ast.Type {
	for _, mark := range slices.Backward(e.takeFaults(ast.OmittedConstraint)) {
		t = &ast.Constrained{
			Span: e.node.Span, Type: t, Constraint: &ast.Constraint{Span: mark.Span, Spec: mark.Omission},
		}
	}
	return t
}

// withFaultyMembers puts the members that were left out of a set back in their places.
func (e *element) withFaultyMembers(set *ast.ElementSet) *ast.ElementSet {
	var root, additions []*faultMark
	for _, mark := range e.takeFaults(ast.OmittedMember) {
		if set.Extensible && mark.node.Attr("", vocab.FaultInAdditions) != nil {
			additions = append(additions, mark)
		} else {
			root = append(root, mark)
		}
	}
	set.Root = withMembers(set.Root, root)
	set.Additions = withMembers(set.Additions, additions)
	return set
}

func withMembers(n ast.Node, marks []*faultMark) ast.Node {
	if marks == nil {
		return n
	}
	var members []ast.Node
	if union, ok := n.(*ast.SetOperation); ok && union.Operator == ast.Union {
		members = union.Operands
	} else if n != nil {
		members = []ast.Node{n}
	}
	for _, mark := range marks {
		at := len(members)
		if a := mark.node.Attr("", vocab.FaultPosition); a != nil {
			position, _ := strconv.Atoi(a.Value)
			at = min(max(position-1, 0), at)
		}
		members = slices.Insert(members, at, ast.Node(mark.Omission))
	}
	if len(members) == 1 {
		return members[0]
	}
	return &ast.SetOperation{Span: marks[0].Span, Operator: ast.Union, Operands: members}
}
