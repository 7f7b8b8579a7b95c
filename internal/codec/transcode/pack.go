package transcode

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// Target says what a format can carry.
type Target struct {
	// Rules is 0 for text.
	Rules model.Rules
	IsXML bool
	// IsCanonical is set for CRXER, which has no form for anything unknown.
	IsCanonical bool
	// ShowsContents says that text has the value within a string, and not its octets.
	ShowsContents bool
	// WarnsOfGaps is set for RXER, which cannot have an addition after a mandatory one that is absent.
	WarnsOfGaps bool
	// Schema and Root say which element Markup would be in, on which its form in DER depends.
	Schema *rxer.Schema
	Root   *model.Component
}

type packer struct {
	*Transcoder
	Target
	from           model.Rules      // 0 for text
	component      *model.Component // of the value at hand
	respellings    int              // counts the times so far that are not written as they came
	isCanonicalPER bool
}

// loss is a part that the target cannot carry.
type loss struct {
	at         model.Loc
	path, what string
}

// Pack gives an examined value as a target can take it, or nil after an error. The value came in some rules, or with 0
// as text.
func (x *Transcoder) Pack(v model.Value, target Target, from model.Rules) model.Value {
	k := &packer{Transcoder: x, Target: target, from: from, component: target.Root}
	errors := x.Log.errors
	packed, lost := k.value(x.root, x.planOf(x.typ), v)
	if lost != nil {
		k.keep(lost)
	}
	if x.Log.errors > errors {
		return nil
	}
	return packed
}

func (k *packer) name() string {
	switch {
	case k.Rules != 0:
		return strings.ToUpper(k.Rules.String())
	case k.IsXML:
		return "XML"
	}
	return "value notation"
}

// keep reports a loss where a value must stand. Text has a comment there.
func (k *packer) keep(lost *loss) {
	switch {
	case k.IsCanonical:
		k.Log.Report(diag.Error, lost.at, diagcode.UnknownExtension, lost.path, rxer.NoCanonicalForm)
	case k.Rules != 0:
		k.Log.Report(diag.Error, lost.at, diagcode.NoEncoding, lost.path,
			k.name()+" cannot carry "+lost.what+", and the message cannot do without it")
	default:
		k.Log.Report(diag.Warning, lost.at, diagcode.NotCarried, lost.path,
			k.name()+" cannot carry "+lost.what+"; a comment stands in its place")
	}
}

func (k *packer) leaveOut(lost *loss, part *subtype.Path) {
	subject := part.String()
	if subject == lost.path {
		subject = "it"
	}
	k.Log.Report(diag.Warning, lost.at, diagcode.NotCarried, lost.path,
		k.name()+" cannot carry "+lost.what+", so "+subject+" is left out")
}

// value gives the value itself if the target takes it as it is. With a loss, it gives what text is to show.
func (k *packer) value(at wire.Position, p *plan, v model.Value) (model.Value, *loss) {
	if _, isPostponed := v.(*model.Postponed); isPostponed {
		return v, nil
	}
	switch final := model.Final(v).(type) {
	case *model.Scalar:
		k.warnOfPossibleContents(at, p, final)
		return k.scalar(at, p, v, final), nil
	case *model.Unrecognized:
		if !k.carries(final) {
			return v, &loss{final.Loc, at.Path.String(), describeUnknown(final)}
		}
	case *model.Encoding:
		return k.encoding(at, p, final)
	case *model.OpenValue:
		inner, lost := k.value(at, k.planOf(final.Type), final.Value)
		if k.IsXML && len(final.Earlier) > 0 && lost == nil {
			k.warnOfLostType(at, p, final, inner)
		}
		if inner != final.Value || lost != nil {
			return &model.OpenValue{Loc: final.Loc, Type: final.Type, Value: inner}, lost
		}
	case *model.Containing:
		return k.containing(at, p, final)
	case *model.Composite:
		if k.IsXML && k.from != 0 {
			k.warnOfBlankAdditions(at, p, final)
		}
		if k.WarnsOfGaps && p.mayHaveGap {
			k.warnOfGap(at, p, final)
		}
		before := k.respellings
		packed, lost := k.composite(at, p, final)
		if k.respellings > before && lost == nil {
			k.warnOfRespelling(at, p, v, packed)
		}
		if packed != final || lost != nil {
			return packed, lost
		}
	}
	return v, nil
}

// scalar warns of what a value loses. The writer of XML does so by itself for one that has a place in a text.
func (k *packer) scalar(at wire.Position, p *plan, v model.Value, final *model.Scalar) model.Value {
	if changesCentury(final) && (k.Rules != 0 || (k.IsXML && k.from != 0)) {
		k.Log.warnf(final.Loc, at.Path, diagcode.NotCarried, "in universal time, %q is in the year %s, which X.509 "+
			"takes to be of another century", final.Spelling, final.Text[:2])
	}
	if k.Rules != 0 && final.Type.Kind == ast.Real {
		return octets.InBaseOf(k.checker, p.typ, final)
	}
	if k.Rules != 0 && isRespelt(final) {
		k.respellings++
		packed := respelt(final)
		k.warnOfRespelling(at, p, v, packed)
		return packed
	}
	if !k.IsXML || k.from == 0 {
		return v
	}
	if final.Base == 2 && final.Text != "0" &&
		octets.InBaseOf(k.checker, p.typ, &model.Scalar{Type: final.Type, Text: final.Text}).Base != 2 {
		k.Log.note(final.Loc, at.Path, diagcode.NotCarried,
			"XML has the exact number of a REAL, but not that its base is 2")
	}
	if !kinds.IsQuoted(final.Type.Kind) || scalar.ForXML(final.Text) == final.Text {
		return v
	}
	for r := range scalar.Characters(final.Text) {
		if !xmltree.IsCharacter(r) {
			k.Log.warnf(final.Loc, at.Path, diagcode.Character,
				"XML cannot hold the character %U, so it is left out", r)
			break
		}
	}
	return &model.Scalar{Loc: final.Loc, Type: final.Type, Text: scalar.ForXML(final.Text)}
}

// changesCentury reports whether the offset of a UTCTime takes it between the years 49 and 50.
func changesCentury(v *model.Scalar) bool {
	if v.Type.Kind != ast.UTCTime || v.Spelling == "" {
		return false
	}
	years := v.Spelling[:2] + v.Text[:2]
	return years == "4950" || years == "5049"
}

func (k *packer) carries(v *model.Unrecognized) bool {
	if v.Binary == nil {
		return v.XML != nil && k.IsXML && !k.IsCanonical
	}
	isIndexAlone := v.Binary.Octets == nil && k.Rules.IsPacked()
	return k.Rules.Reads(v.Binary.Rules) || isIndexAlone
}

func describeUnknown(v *model.Unrecognized) string {
	if v.Binary == nil || v.Binary.Octets == nil {
		return v.Name + ", which the schema does not know"
	}
	const shown = 32
	digits := fmt.Sprintf("%X", v.Binary.Octets[:min(len(v.Binary.Octets), shown)])
	if len(v.Binary.Octets) > shown {
		digits += "..."
	}
	return v.Name + " ('" + digits + "'H), which the schema does not know"
}

func (k *packer) encoding(at wire.Position, p *plan, v *model.Encoding) (model.Value, *loss) {
	lost := func() *loss {
		rules := strings.ToUpper(v.Rules.Family().String())
		return &loss{v.Loc, at.Path.String(), "bytes in " + rules + " of no known type"}
	}
	switch {
	case k.IsCanonical:
		return v, lost()
	case k.Rules == 0 || k.Rules.Reads(v.Rules):
		if v.Guess != nil {
			return k.value(at, p, v.Guess)
		}
		return v, nil
	case v.Guess == nil || model.Outermost(p.typ) != nil || model.KindOf(v.Guess.Type) == 0:
		return v, lost()
	}
	k.Log.note(v.Loc, at.Path, diagcode.NotCarried,
		"only its tag gives the type of this value, so it is encoded as if that had no constraints")
	return v.Guess, nil
}

// makesNormal is false for what came as DER, which may be signed and so stays as it is.
func (k *packer) makesNormal() bool {
	return k.Rules.Reads(model.DER) && k.from != model.DER && k.Schema != nil
}

// isImplied reports whether the target leaves out a field because it has its DEFAULT.
func (k *packer) isImplied(p *plan, f model.NamedValue) bool {
	if k.Rules == 0 || f.Component.Default == nil {
		return false
	}
	isByMarkup := k.makesNormal() && !f.IsDefault() && rxer.IsDefault(f)
	// The encoder judges a REAL, once it has its base.
	isReal := model.KindOf(p.base) == ast.Real
	return isByMarkup || (!isReal && f.IsImplied()) || k.foldsTo(p, f.Component.Default, f.Value)
}

// composite leaves out a field with a loss if it can. Otherwise the loss is that of the whole value, or in text of the
// field alone.
func (k *packer) composite(at wire.Position, p *plan, v *model.Composite) (*model.Composite, *loss) {
	if k.makesNormal() && model.SpecialOf(v.Type) == model.Markup {
		return k.normalMarkup(v), nil
	}
	if k.isCanonicalPER {
		k.refuseUnsorted(at, v)
	}
	packed := revision{of: v}
	plans := k.fieldsOf(p, v)
	var ofChoice, dropped *loss
	for i, f := range v.Fields {
		inner := at
		if f.Component != model.UnknownComponent {
			inner.Path = at.Path.Step(v, f.Component, i)
		}
		own := plans.planFor(f.Component)
		value, lost := k.field(inner, own, v, f)
		switch {
		case lost == nil && k.isImplied(own, f):
			value = nil
		case lost == nil:
		case !k.IsCanonical && mayLack(v, f.Component):
			k.leaveOut(lost, inner.Path)
			dropped = lost
			value = nil
		case model.IsChoice(v.Type):
			ofChoice = lost
		case k.Rules != 0:
			return v, lost
		default:
			k.keep(lost)
		}
		packed.take(i, value)
	}
	if dropped != nil && k.Rules != 0 && !k.isValid(p.typ, packed.result()) {
		return v, dropped
	}
	return packed.result(), ofChoice
}

func (k *packer) refuseUnsorted(at wire.Position, v *model.Composite) {
	list, isList := v.Type.(*model.Collection)
	if isList && list.Kind == ast.Set && len(v.Fields) > 1 {
		k.Log.errorf(v.Loc, at.Path, diagcode.NoEncoding, "asnx cannot sort a SET OF as canonical PER demands").
			Hint("write the encoding of the whole string in its place, as in '020105'H")
	}
}

// revision copies a value only once one of its fields changes.
type revision struct{ of, changed *model.Composite }

// take gets the value of each field in turn, or nil for one that is left out.
func (r *revision) take(index int, v model.Value) {
	f := r.of.Fields[index]
	if r.changed == nil && v != f.Value {
		r.changed = &model.Composite{Loc: r.of.Loc, Type: r.of.Type, Fields: slices.Clone(r.of.Fields[:index])}
	}
	if r.changed != nil && v != nil {
		r.changed.Fields = append(r.changed.Fields, model.NamedValue{Component: f.Component, Value: v})
	}
}

func (r *revision) result() *model.Composite { return cmp.Or(r.changed, r.of) }

func (k *packer) normalMarkup(v *model.Composite) *model.Composite {
	var findings source.Findings
	normal := k.Schema.NormalMarkup(k.component, v, &findings)
	for _, d := range findings {
		k.Log.AddPlaced(d)
	}
	return cmp.Or(normal, v)
}

// field shows the value within a string only where XML has an element for it.
func (k *packer) field(at wire.Position, p *plan, holder *model.Composite, f model.NamedValue) (model.Value, *loss) {
	k.component = f.Component
	list, isList := holder.Type.(*model.Collection)
	isText := (isList && list.List) || (f.Component.Form != model.Element && f.Component.Form != model.Group)
	if k.IsXML && k.ShowsContents && isText {
		flat := *k
		flat.ShowsContents = false
		return flat.value(at, p, f.Value)
	}
	return k.value(at, p, f.Value)
}

// mayLack reports whether a value can do without a field. Without one that has a DEFAULT, it would say something else.
func mayLack(v *model.Composite, c *model.Component) bool {
	if _, isList := v.Type.(*model.Collection); isList {
		return true
	}
	return !model.IsChoice(v.Type) && (c == model.UnknownComponent || c.Syntax.Optional)
}
