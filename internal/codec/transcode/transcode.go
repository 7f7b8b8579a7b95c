// Package transcode has the steps between any decoder and any encoder.
//
// The first examines a value: it checks the constraints, and decodes what open types and CONTAINING strings hold. The
// second packs a value for a format: it encodes the insides again, and leaves out what the format cannot carry. So a
// codec knows nothing of tables or of other rules. Neither step changes the value that it is given.
package transcode

import (
	"fmt"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/ber"
	"github.com/asnx/asnx/internal/codec/per"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// Transcoder works on the values of one type. It is not safe for concurrent use.
type Transcoder struct {
	// Log takes the findings.
	Log *Log

	typ     model.Type
	modules []*model.Module
	root    wire.Position
	checker *subtype.Checker
	codecs  map[model.Rules]wire.Codec
	plans   map[model.Type]*plan
	// instructions has, for each type that PER has been asked for, an instruction that stands in its way, or nil.
	instructions map[model.Type]*model.Foreign
}

// New makes a transcoder for a type of some modules, which findings call by a name.
func New(name string, t model.Type, modules []*model.Module) *Transcoder {
	checker := subtype.NewChecker()
	return &Transcoder{
		Log: new(Log), typ: t, modules: modules, root: wire.Position{Path: &subtype.Path{Label: name}},
		checker: checker,
		plans:   map[model.Type]*plan{}, instructions: map[model.Type]*model.Foreign{},
		codecs: map[model.Rules]wire.Codec{
			model.BER: ber.New(checker, model.BER), model.DER: ber.New(checker, model.DER),
			model.PER: per.New(checker, model.PER), model.UPER: per.New(checker, model.UPER),
		},
	}
}

// Supports reports whether rules can be applied to the type, or else says why not.
func (x *Transcoder) Supports(rules model.Rules) bool {
	instruction := x.instructionAgainst(rules, x.typ)
	if instruction != nil {
		x.Log.listed.Errorf(instruction.Loc, diagcode.NoEncoding, "%s: %s", x.root.Path, hasInstruction)
	}
	return instruction == nil
}

const hasInstruction = "the type has an encoding instruction for PER (X.695), which asnx does not apply"

func (x *Transcoder) instructionAgainst(rules model.Rules, t model.Type) *model.Foreign {
	if !rules.IsPacked() {
		return nil
	}
	if _, isKnown := x.instructions[t]; !isKnown {
		x.instructions[t] = per.Instruction(t, x.modules)
	}
	return x.instructions[t]
}

// From this many octets on, a message has its plain items postponed.
const largeMessage = 1 << 20

// Decode reads one message and examines it. It gives nil if that is malformed.
func (x *Transcoder) Decode(rules model.Rules, message []byte) model.Value {
	v, isDoubtful := x.decode(rules, message)
	if isDoubtful && rules.IsPacked() {
		x.suggestVariant(rules, message)
	}
	return v
}

func (x *Transcoder) decode(rules model.Rules, message []byte) (v model.Value, isDoubtful bool) {
	before := x.Log.total
	e := &examiner{Transcoder: x, message: new(wire.Message), rules: rules}
	if len(message) >= largeMessage {
		e.message.IsPlain = func(t model.Type, item model.Value) bool { return e.isPlain(x.planOf(t), item) }
	}
	in := wire.Input{Bits: wire.Whole(message), Position: x.root}
	decoded := x.codecs[rules].Decode(e.message, x.typ, in)
	if !x.Log.take(decoded.Outcome) {
		return nil, true
	}
	e.warnOfTrailing(in, decoded.Used, "the message")
	v = e.value(x.root, x.planOf(x.typ), decoded.Value)
	if e.hasGivenUp {
		return nil, false
	}
	return v, x.Log.total > before
}

// suggestVariant adds a hint to the first finding about a message that the other variant of PER reads better.
func (x *Transcoder) suggestVariant(rules model.Rules, message []byte) {
	other, name := model.PER, "aligned"
	if rules == model.PER {
		other, name = model.UPER, "unaligned"
	}
	var v model.Value
	trial := x.onTrial(func() { v, _ = x.decode(other, message) })
	isBetter := v != nil && trial.doubts == 0 && (x.Log.doubts > 0 || trial.total < x.Log.total)
	if isBetter {
		x.Log.hint(fmt.Sprintf("the %s variant of PER reads this message: try --from %s", name, other))
	}
}

// onTrial gives the findings of some work, and reports none of them.
func (x *Transcoder) onTrial(work func()) *Log {
	log, trial := x.Log, new(Log)
	x.Log = trial
	work()
	x.Log = log
	return trial
}

// Examine checks a value that was read from text. The octets of its CONTAINING strings are expected to be in the rules
// of a target, and stay as they are unless that is XML which shows what they hold.
func (x *Transcoder) Examine(v model.Value, target Target) model.Value {
	e := &examiner{Transcoder: x, message: new(wire.Message), rules: target.Rules, isText: true}
	e.unfoldsText = target.IsXML && target.ShowsContents
	v = e.value(x.root, x.planOf(x.typ), v)
	if e.hasGivenUp {
		return nil
	}
	return v
}

// Encode writes a value that has been packed for some rules. It gives nil after an error.
func (x *Transcoder) Encode(rules model.Rules, v model.Value) []byte {
	encoded := x.codecs[rules].Encode(x.typ, v, x.root)
	if !x.Log.take(encoded.Outcome) {
		return nil
	}
	return encoded.Octets
}

// RulesOf gives those that a contents constraint names, and otherwise the ones around it. It is 0 for unknown ones.
func RulesOf(contents *model.Contents, around model.Rules) model.Rules {
	if contents.EncodedBy == nil {
		return around
	}
	identifier, _ := model.TextOf(contents.EncodedBy)
	return namedRules[identifier]
}

// namedRules has the identifiers of X.690 clause 12 and X.691 clause 33.
var namedRules = map[string]model.Rules{
	"2.1.1": model.BER, cer: model.BER, "2.1.2.1": model.DER,
	"2.1.3.0.0": model.PER, "2.1.3.0.1": model.UPER, canonicalPER: model.PER, canonicalUPER: model.UPER,
}

const (
	cer           = "2.1.2.0"
	canonicalPER  = "2.1.3.1.0"
	canonicalUPER = "2.1.3.1.1"
)

// asksForCanonicalPER reports whether a constraint names rules that are the basic ones with each SET OF sorted.
func asksForCanonicalPER(contents *model.Contents) bool {
	identifier, _ := model.TextOf(contents.EncodedBy)
	return identifier == canonicalPER || identifier == canonicalUPER
}

// canWrite reports whether the value within a string can be encoded by the rules that its constraint names.
func canWrite(contents *model.Contents) bool {
	identifier, _ := model.TextOf(contents.EncodedBy)
	return contents.Type != nil && RulesOf(contents, model.DER) != 0 && identifier != cer
}
