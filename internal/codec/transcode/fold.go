package transcode

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// This file encodes what CONTAINING strings hold.

func (k *packer) containing(at wire.Position, p *plan, v *model.Containing) (model.Value, *loss) {
	contents := cmp.Or(v.Contents, p.contents)
	if contents == nil || contents.Type == nil {
		k.Log.errorf(v.Loc, at.Path, diagcode.NoEncoding, "this is a CONTAINING value, but its type contains none")
		return v, nil
	}
	untyped, isUntyped := v.Value.(*model.Encoding)
	isBare := isUntyped && untyped.Guess == nil && v.String != nil
	// Text can be read back only where every value of the string has the constraint.
	if k.ShowsContents && p.contents != nil && !isBare {
		return k.show(at, contents, v)
	}
	if k.ShowsContents && v.String == nil && contents.EncodedBy == nil {
		k.Log.note(v.Loc, at.Path, diagcode.NotCarried,
			"only some values of this string have a CONTAINING, so the value within is written as its DER")
	}
	// DER is written anew so that it is canonical, and PER is not, since its octets may have more than the value.
	isSamePER := k.Rules == v.Rules && v.Rules.IsPacked()
	staysAsItCame := k.Rules == 0 || contents.EncodedBy != nil || isUntyped || isSamePER
	if v.String == nil || !staysAsItCame {
		return k.fold(at, p.typ, contents, v)
	}
	if isUntyped && k.Rules != 0 && !k.Rules.Reads(v.Rules) && contents.EncodedBy == nil {
		k.Log.note(v.Loc, at.Path, diagcode.NotCarried,
			"no table gives the type within this string, so it stays in "+strings.ToUpper(v.Rules.Family().String()))
	}
	return v.String, nil
}

func (k *packer) show(at wire.Position, contents *model.Contents, v *model.Containing) (model.Value, *loss) {
	inner := *k
	if v.String != nil && k.from == 0 {
		inner.from = v.Rules
		defer k.Log.enterString(v.Loc, v.Rules)()
	}
	shown := *v
	var lost *loss
	shown.Value, lost = inner.value(at, k.planOf(contents.Type), v.Value)
	if lost != nil && v.String != nil {
		return v.String, nil // the octets say more than a comment would
	}
	return &shown, lost
}

// warnOfPossibleContents is for a string that may have to change with the rules, and does not.
func (k *packer) warnOfPossibleContents(at wire.Position, p *plan, v *model.Scalar) {
	followsRules := p.possibleContents != nil && p.possibleContents.EncodedBy == nil
	if followsRules && k.Rules != 0 && !k.Rules.Reads(k.from) {
		k.Log.note(v.Loc, at.Path, diagcode.NotCarried,
			"only some values of this string have a CONTAINING, so it is written as it is, and not encoded anew")
	}
}

// fold encodes the value within a string. Where nothing else names the rules, they are DER.
func (k *packer) fold(
	at wire.Position, t model.Type, contents *model.Contents, v *model.Containing,
) (model.Value, *loss) {
	rules := RulesOf(contents, cmp.Or(k.Rules, model.DER))
	if !canWrite(contents) || (rules != k.Rules && k.instructionAgainst(rules, contents.Type) != nil) {
		k.Log.errorf(v.Loc, at.Path, diagcode.NoEncoding,
			"asnx cannot write the value within by the rules of ENCODED BY").
			Hint("write its encoding in its place, as in '020105'H")
		return v, nil
	}
	errors := k.Log.errors
	inner := &packer{
		Transcoder: k.Transcoder, Target: Target{Rules: rules, Schema: k.Schema},
		from: k.from, component: rxer.Standalone(contents.Type),
		isCanonicalPER: asksForCanonicalPER(contents) || (k.isCanonicalPER && contents.EncodedBy == nil),
	}
	packed, lost := inner.value(at, k.planOf(contents.Type), v.Value)
	if lost != nil && k.Rules == 0 {
		inner.keep(lost)
	}
	if lost != nil || k.Log.errors > errors {
		return v, lost
	}
	encoded := k.encodeWithin(rules, at, contents.Type, packed)
	if !k.Log.take(encoded.Outcome) {
		return v, nil
	}
	folded := &model.Scalar{Loc: v.Loc, Type: model.Base(t).(*model.Builtin), Text: fmt.Sprintf("%X", encoded.Octets)}
	if folded.Type.Kind == ast.BitString {
		folded.Text = octets.BitText(&model.Builtin{}, encoded.Bits)
	}
	violated := k.checker.Violated(t, folded, subtype.Tolerant)
	if violated == nil {
		return folded, nil
	}
	complaint := "the " + inner.name() + " of the value within is outside the constraint " +
		source.Excerpt(violated.Written())
	if v.String == nil {
		k.Log.errorf(v.Loc, at.Path, diagcode.Outside, "%s", complaint).Also(violated.Loc, "the constraint is here")
		return folded, nil
	}
	k.Log.warnf(v.Loc, at.Path, diagcode.NotCarried, "%s, so the string stays as it came", complaint)
	return v.String, nil
}

// encodeWithin gives an open type no length of its own in PER, since the string has one.
func (k *packer) encodeWithin(rules model.Rules, at wire.Position, t model.Type, v model.Value) wire.Encoded {
	if rules.IsPacked() {
		switch v := v.(type) {
		case *model.OpenValue:
			return k.codecs[rules].Encode(v.Type, v.Value, at)
		case *model.Encoding:
			return wire.Encoded{Bits: wire.Whole(v.Octets)}
		}
	}
	return k.codecs[rules].Encode(t, v, at)
}

// Fits reports whether the value within a string can be encoded for a target, as one of the type of the string.
func (x *Transcoder) Fits(t model.Type, v *model.Containing, rules model.Rules) bool {
	if !canWrite(v.Contents) {
		return false
	}
	if !hasOtherConstraint(t, v.Contents) {
		return true
	}
	var lost *loss
	trial := x.onTrial(func() {
		k := &packer{Transcoder: x, Target: Target{Rules: rules}}
		_, lost = k.fold(x.root, t, v.Contents, v)
	})
	return lost == nil && !trial.HasErrors()
}

func hasOtherConstraint(t model.Type, contents *model.Contents) bool {
	for c := model.Outermost(t); c != nil; c = model.Outermost(c.Type) {
		if c.Constraint.Spec != model.Node(contents) {
			return true
		}
	}
	return false
}

// foldsTo reports whether a DEFAULT that is a CONTAINING value has the octets of a string.
func (k *packer) foldsTo(p *plan, usual, v model.Value) bool {
	containing, isContaining := model.Final(usual).(*model.Containing)
	text, isString := model.TextOf(v)
	if !isContaining || !isString {
		return false
	}
	var folded model.Value
	k.onTrial(func() { folded, _ = k.containing(k.root, p, containing) })
	usualText, isFolded := model.TextOf(folded)
	return isFolded && text == usualText
}
