// Package subtype is the one account of what a type comes to: its tags, the values, sizes and characters that it
// permits, and where it is extensible (X.680 clauses 31 and 49 to 52, X.681 clause 15, X.682).
//
// It looks through references, serial constraints, contained subtypes, parameters, sets that are taken from objects,
// automatic tagging and EXTENSIBILITY IMPLIED. What cannot be decided, such as a user-defined constraint or a part
// that is unknown after an error, is permitted.
package subtype

import (
	"regexp"
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/isotime"
)

// Mode says what an extension marker permits.
type Mode uint8

// The modes.
const (
	// Exact permits the root and the known additions, as for a value in a specification.
	Exact Mode = iota
	// Tolerant permits anything, as for a document from a later version.
	Tolerant
	// RootOnly permits no additions, as for the parent of a further constraint.
	RootOnly
)

// Checker remembers what it has worked out. It is not safe for concurrent use.
type Checker struct {
	Sets model.ObjectSets
	// Deep makes Walk look within referenced values too.
	Deep bool
	// JudgesTimes also decides the plainer settings, ranges and inner subtyping of the time types. It is for values
	// that we make ourselves, since stored documents were never held against those.
	JudgesTimes bool

	patterns  map[*model.Pattern]*regexp.Regexp
	tables    map[tableKey]*tableIndex
	unions    map[*model.SetOperation]unionIndex
	columns   map[model.Node]model.Node
	estimates map[estimateKey]estimate
	included  map[estimateKey]Visible
	settings  map[*model.Includes][]isotime.Settings
	verdicts  map[verdictKey]verdict // about the value that is being judged
	dropped   map[*model.Omission]bool
	tags      map[*model.Definition]*Tags
	starts    map[*model.Structure][]Tag

	identities map[Identity]*Identity
	// narrowed counts the constraints that Narrowing has taken beyond the free ones.
	narrowed int
}

// NewChecker makes a Checker.
func NewChecker() *Checker {
	return &Checker{
		Sets: model.ObjectSets{}, patterns: map[*model.Pattern]*regexp.Regexp{}, tables: map[tableKey]*tableIndex{},
		unions: map[*model.SetOperation]unionIndex{}, columns: map[model.Node]model.Node{},
		estimates: map[estimateKey]estimate{}, dropped: map[*model.Omission]bool{},
		tags: map[*model.Definition]*Tags{}, starts: map[*model.Structure][]Tag{}, included: map[estimateKey]Visible{},
		settings: map[*model.Includes][]isotime.Settings{}, identities: map[Identity]*Identity{},
	}
}

// Drop makes a member that is left out of a set stand for nothing, and not for something unknown.
func (c *Checker) Drop(member *model.Omission) {
	c.dropped[member] = true
	c.Sets[member] = &model.ObjectList{}
}

// Violated is the first constraint on a type that the value is outside, or nil. It does not look into components.
func (c *Checker) Violated(t model.Type, v model.Node, mode Mode) *model.Constraint {
	return c.ViolatedWithin(t, v, mode, -1)
}

// ViolatedWithin looks only at the given number of constraints, from the outermost.
func (c *Checker) ViolatedWithin(t model.Type, v model.Node, mode Mode, count int) *model.Constraint {
	if model.Outermost(t) == nil {
		return nil
	}
	v = model.Final(v)
	if moment, isScalar := v.(*model.Scalar); isScalar && lacksSpelling(moment) {
		v = c.Spelt(t, moment, mode)
	}
	outer := c.verdicts
	c.verdicts = nil
	defer func() { c.verdicts = outer }()
	for at := model.Outermost(t); at != nil && count != 0; at = model.Outermost(at.Type) {
		if c.constraint(&at.Constraint, question{v, mode}) == no {
			return &at.Constraint
		}
		mode = modeOfParent(at, mode)
		count--
	}
	return nil
}

// Undecided is the first subtype constraint on a type of which it is not known whether a value meets it, or nil.
func (c *Checker) Undecided(t model.Type, v model.Node) *model.Constraint {
	outer := c.verdicts
	c.verdicts = nil
	defer func() { c.verdicts = outer }()
	q := question{model.Final(v), Exact}
	for at := model.Outermost(t); at != nil; at = model.Outermost(at.Type) {
		set, isSubtype := at.Constraint.Spec.(*model.Set)
		if isSubtype && c.element(set, q) == undecided && !mentionsContents(set, nil) {
			return &at.Constraint
		}
		q.mode = modeOfParent(at, q.mode)
	}
	return nil
}

// modeOfParent follows X.680 clause 50.11: a further subtype constraint sees only the root of its parent.
func modeOfParent(t *model.Constrained, mode Mode) Mode {
	if _, isSubtype := t.Constraint.Spec.(*model.Set); isSubtype {
		return RootOnly
	}
	return mode
}

// MayBeEmpty reports whether a collection type permits a value of size zero (RFC 4911 section 25.1.1).
func (c *Checker) MayBeEmpty(t model.Type) bool {
	return c.Violated(t, &model.Composite{Type: model.Base(t)}, Exact) == nil
}

// IsEmpty reports whether the constraints on a type certainly leave no value.
func (c *Checker) IsEmpty(t model.Type) bool {
	isViolated := func(v model.Value) bool { return c.Violated(t, v, Tolerant) != nil }
	base := model.Base(t)
	switch b, _ := base.(*model.Builtin); {
	case model.KindOf(base) == ast.Integer:
		return c.Numbers(t, Tolerant) == nil
	case model.KindOf(base) == ast.Boolean:
		return isViolated(&model.Scalar{Type: b, Text: "true"}) && isViolated(&model.Scalar{Type: b, Text: "false"})
	case model.KindOf(base) == ast.Enumerated:
		return !slices.ContainsFunc(b.Items, func(item model.Item) bool {
			return !isViolated(&model.Scalar{Type: b, Text: item.Identifier})
		})
	}
	return HasSize(base) && c.Sizes(t, Tolerant) == nil
}
