// Package size holds each assignment to the limits on what it may expand to.
package size

import (
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
)

// extent is the size of something with all that is expanded within it.
type extent struct {
	nodes, depth int
	expands      bool
}

// Model is what is measured.
type Model struct {
	Targets []*model.Module
	// Definitions is how many there are, so above every Serial.
	Definitions int
	// A complete model is also evaluated through value references, so those count as expansions there.
	IsComplete bool
	IsASNX     bool
	// Explosions are where expansion has been given up, with an error.
	Explosions []model.Loc
}

// progress is how far a definition has been measured.
type progress uint8

const (
	untouched progress = iota
	working
	done
)

// sizer measures without expanding: an actual parameter that is used twice is measured once.
type sizer struct {
	Model
	findings, breaches *source.Findings
	known              []extent
	state              []progress
	current            extent
	within             int // how many expansions are being measured
	visit              func(model.Node)
	module             *model.Module // that is being checked
}

// Check reports each assignment that is too large, and makes its body Invalid.
func Check(measured Model, findings, breaches *source.Findings) {
	z := &sizer{
		Model: measured, findings: findings, breaches: breaches,
		known: make([]extent, measured.Definitions), state: make([]progress, measured.Definitions),
	}
	z.visit = z.add
	for _, m := range z.Targets {
		z.module = m
		for _, root := range m.Roots() {
			z.check(root)
		}
		for _, template := range m.Templates {
			z.check(template)
		}
	}
}

const tooBulky = "this expands to more than 64 MiB of ASN.X, and a larger document could not be read again"

func (z *sizer) check(root model.Node) {
	d, isDefinition := root.(*model.Definition)
	var size extent
	if isDefinition {
		size = z.definition(d)
	} else {
		size = z.measure(root)
	}
	isTemplate := isDefinition && d.Origin != model.Assigned
	z.noteExpanse(root, size)
	switch {
	case !size.expands:
		return
	case isDefinition && d.Syntax != nil && slices.ContainsFunc(z.Explosions, d.File.At(d.Syntax).Contains):
	case size.nodes > limit.Nodes:
		z.findings.Errorf(root.Where(), diagcode.TooManyNodes, "this expands to more than 5 million nodes")
	case size.depth > limit.Nesting:
		z.findings.Errorf(root.Where(), diagcode.TooDeep,
			"this expands to more than %d levels of nesting", limit.Nesting)
	case z.IsASNX || isTemplate || !isTooBulky(root, z.module, size):
		return
	case z.IsComplete:
		z.breaches.Errorf(root.Where(), diagcode.TooLarge, tooBulky)
		return
	default:
		z.findings.Errorf(root.Where(), diagcode.TooLarge, tooBulky)
	}
	if isDefinition {
		z.invalidate(d)
	}
}

func (z *sizer) noteExpanse(root model.Node, size extent) {
	const veryMany = 20_000
	if !size.expands || size.nodes < veryMany {
		return
	}
	if z.module.Expanses == nil {
		z.module.Expanses = map[model.Node]int{}
	}
	z.module.Expanses[root] = size.nodes
}

func (z *sizer) invalidate(d *model.Definition) {
	d.Body = &model.Invalid{Loc: d.Loc}
	d.Final = nil
	d.Base = nil
	d.Constraint = nil
	z.known[d.Serial] = extent{}
}

func (z *sizer) measure(n model.Node) extent {
	return z.sum(func() { model.Children(n, z.visit) })
}

// sum gives the extent of what a function adds, apart from that of the node around it.
func (z *sizer) sum(add func()) extent {
	outer := z.current
	z.current = extent{}
	add()
	size := z.current
	z.current = outer
	return size
}

func (z *sizer) add(n model.Node) {
	const nodesPerNode = 3 // an element and two attributes, or two elements and one
	var size extent
	if ref, ok := n.(*model.Ref); !ok {
		size = z.measure(n)
	} else if d := ref.Def; d.Origin != model.Assigned && z.within >= limit.Expansions {
		size = extent{depth: limit.Nesting + 1, expands: true}
	} else if d.Origin != model.Assigned || (z.IsComplete && d.Kind == model.ValueKind) {
		z.within++
		size = z.definition(d)
		z.within--
		size.expands = true
	}
	switch n.(type) {
	case *model.Structure, *model.Collection, *model.Composite:
		size.depth++
	}
	z.current = extent{
		min(z.current.nodes+size.nodes+nodesPerNode, 2*limit.Nodes), max(z.current.depth, size.depth),
		z.current.expands || size.expands,
	}
}

func (z *sizer) definition(d *model.Definition) extent {
	switch z.state[d.Serial] {
	case untouched:
		z.state[d.Serial] = working
		if alias, ok := d.Body.(*model.Ref); ok && d.Kind == model.ValueKind && z.IsComplete {
			z.known[d.Serial] = z.definition(alias.Def)
		} else if d.Kind == model.ValueKind || d.Origin != model.Assigned {
			z.known[d.Serial] = z.body(d)
		} else {
			z.known[d.Serial] = z.measure(d)
		}
		z.state[d.Serial] = done
		if d.Kind == model.ValueKind && d.Origin == model.Assigned && d.Governor != nil {
			z.check(&model.Component{Loc: d.Loc, Type: d.Governor.(model.Type)})
		}
	case working:
		if d.Kind == model.ValueKind && z.inValue(d) {
			z.findings.Errorf(d.Loc, diagcode.Cycle, "%s is defined only in terms of itself", d.Name)
			z.invalidate(d)
		}
	}
	return z.known[d.Serial]
}

func (z *sizer) body(d *model.Definition) extent {
	if d.Body == nil {
		return extent{}
	}
	return z.sum(func() { z.add(d.Body) })
}

// inValue reports whether the value was read from an ASN.X literal, where a cycle shows only now.
func (z *sizer) inValue(d *model.Definition) bool {
	return z.IsASNX && d.Origin == model.Assigned
}
