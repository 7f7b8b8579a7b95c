package asn1write

import (
	"slices"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// isStranded reports whether a type was a dummy reference that no definition can take as its parameter here, and has a
// tag that an implicit one would then replace (X.680 clause 31.2.7).
func (p *printer) isStranded(t model.Type) bool {
	ref, isReference := model.Head(t).(*model.Ref)
	if !isReference || ref.Def.Origin != model.Argument || p.writesLoneValue() || p.isParameter(ref.Def) {
		return false
	}
	canMove := p.local != nil && p.canMove(ref.Def, p.local)
	return !canMove && subtype.NewChecker().Tags(t) != nil
}

// prefixOf writes the prefix of a type. A tag says EXPLICIT where only a dummy reference made it so.
func (p *printer) prefixOf(t *model.Prefixed) string {
	tag, isTag := t.Prefix.(*model.Tag)
	if !isTag || !tag.IsImplicit() || !p.isStranded(t.Type) {
		return p.prefix(t.Prefix)
	}
	explicit := *tag
	explicit.Tagging = ast.Explicit
	return p.prefix(&explicit)
}

// spelledOutTags gives the automatic tags of a structure as notation if one must say EXPLICIT, and otherwise nil.
func (p *printer) spelledOutTags(s *model.Structure) map[*model.Component]string {
	isStranded := func(c *model.Component) bool { return !c.Syntax.ComponentsOf && p.isStranded(c.Type) }
	if !slices.ContainsFunc(s.Components, isStranded) || !s.IsAutomatic() {
		return nil
	}
	if slices.ContainsFunc(s.Components, func(c *model.Component) bool { return c.Syntax.ComponentsOf }) {
		p.findings.Errorf(s.Loc, diagcode.Structure,
			"this has no ASN.1 form: one automatic tag must be explicit, and COMPONENTS OF cannot be tagged")
		return nil
	}
	written := map[*model.Component]string{}
	for i, tags := range subtype.NewChecker().MemberTags(s) {
		c := s.Members()[i].Component
		written[c] = words(tags.Tag.String(), when(isStranded(c), "EXPLICIT"))
	}
	return written
}
