package sample

import (
	"math/big"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// The items of a list are one value many times over, so a sample is cheap to make however large it is. This file
// refuses it before anything goes through all of it.

// TooLarge is what a sample over the limit of size does.
const TooLarge = "would be larger than 64 MiB"

// bulk is the least that a value takes in any binary format, or in any text. Its counts stop just beyond their limits.
type bulk struct{ octets, values int }

// bounds says how many values are tried, and how large one may be.
type bounds struct {
	tried int
	bulk
}

func (g *generator) bulkOf(v model.Value) (b bulk) {
	switch v := v.(type) {
	case *model.Scalar:
		return bulk{len(v.Text) / g.charactersPerOctet(v.Type, len(v.Text)), 1}
	case *model.OpenValue:
		return g.bulkOf(v.Value)
	case *model.Containing:
		return g.bulkOf(v.Value)
	case *model.Composite:
		if known, isKnown := g.bulks[v]; isKnown {
			return known
		}
		b.values = 1
		for _, f := range v.Fields {
			inner := g.bulkOf(f.Value)
			if g.isText && f.Component.Form == model.Element {
				inner.octets += min(len(f.Component.Identifier), len(f.Component.Name.Local))
			}
			b = bulk{min(b.octets+inner.octets, limit.Bytes+1), min(b.values+inner.values, limit.Values+1)}
		}
		g.bulks[v] = b
	}
	return b
}

// charactersPerOctet is for the text of a model.Scalar.
func (g *generator) charactersPerOctet(t *model.Builtin, length int) int {
	isBits := t.Kind == ast.BitString
	switch {
	case isBits && (!g.isText || t.Items != nil):
		return 8
	case isBits && length%4 == 0:
		return 4
	case t.Kind == ast.OctetString && !g.isText:
		return 2
	}
	return 1
}

func (g *generator) withinLimits(v model.Value, t model.Type, at slot) *failure {
	switch b := g.bulkOf(v); {
	case b.octets > g.most.octets:
		return at.exceed(t, diagcode.TooLarge, TooLarge)
	case b.values > g.most.values:
		return at.exceed(t, diagcode.TooManyValues, "would have more than 10 million values")
	}
	return nil
}

// planLength gives a plan the least size of a type that has only long values, if that is within the limits.
func (g *generator) planLength(t model.Type, p *plan, at slot) *failure {
	base := model.Base(t)
	if p.size != nil && *p.size > longest {
		return at.exceed(t, diagcode.TooLarge, TooLarge)
	}
	if p.size != nil || p.sizes == nil || !subtype.HasSize(base) {
		return nil
	}
	least := g.checker.Sizes(t, subtype.RootOnly).Least()
	if least == nil || least.Cmp(big.NewInt(longest)) < 0 {
		return nil
	}
	if _, isList := base.(*model.Collection); isList && least.Cmp(big.NewInt(int64(g.most.values))) > 0 {
		return at.exceed(t, diagcode.TooManyValues, "would have more than 10 million values")
	}
	if least.Cmp(big.NewInt(8*limit.Bytes)) > 0 {
		return at.exceed(t, diagcode.TooLarge, TooLarge)
	}
	size := int(least.Int64())
	octets := size
	if model.KindOf(base) == ast.BitString {
		octets /= g.charactersPerOctet(base.(*model.Builtin), size)
	}
	if g.built+octets > g.most.octets {
		return at.exceed(t, diagcode.TooLarge, TooLarge)
	}
	g.built += octets
	p.size = &size
	return nil
}
