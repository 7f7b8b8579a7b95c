package transcode

import (
	"cmp"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/ber"
	"github.com/asnx/asnx/internal/codec/octets"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// This file decodes what open types and CONTAINING strings hold.

// inputOf gives bits that end where a value of the message does.
func inputOf(bits wire.Bits, at wire.Position, within model.Loc) wire.Input {
	at.Depth++
	return wire.Input{Bits: bits, Position: at, Start: max(int(within.Start), int(within.End)-bits.Length)}
}

func (e *examiner) unfoldOpen(at wire.Position, p *plan, v *model.Encoding) model.Value {
	if e.isText {
		return e.checkOpen(at, p, v)
	}
	in := inputOf(wire.Whole(v.Octets), at, v.Loc)
	candidates, isOpen := e.checker.SpecificTypes(at.Path, p.typ)
	t, inner, isExpected := e.decodeAny(v.Rules, in, v.Loc, candidates, isOpen)
	if inner != nil {
		return opened(v.Loc, t, e.within(v.Rules, at, t, inner), candidates)
	}
	if isExpected || v.Rules.IsPacked() {
		return nil
	}
	guessed := e.guess(v.Rules, in)
	if guessed.Fault == nil {
		e.Log.take(guessed.Outcome)
	}
	return withGuess(v, guessed)
}

// opened is a value of t, which is one of the candidates.
func opened(at model.Loc, t model.Type, v model.Value, candidates []model.Type) *model.OpenValue {
	return &model.OpenValue{Loc: at, Type: t, Value: v, Earlier: candidates[:slices.Index(candidates, t)]}
}

func withGuess(v *model.Encoding, guessed wire.Decoded) *model.Encoding {
	guess, _ := guessed.Value.(*model.OpenValue)
	return &model.Encoding{Loc: v.Loc, Rules: v.Rules, Octets: v.Octets, Guess: guess}
}

func (e *examiner) guess(rules model.Rules, in wire.Input) wire.Decoded {
	if !e.affords(in) {
		return wire.Decoded{}
	}
	return e.codecs[rules].(*ber.Codec).Guess(e.message, in)
}

// affords bounds the work on strings within strings, each of which is copied.
func (e *examiner) affords(in wire.Input) bool {
	e.unfolded += len(in.Octets)
	if e.unfolded > limit.BuiltBytes && !e.hasGivenUp {
		e.Log.errorf(wire.At(in.Start, in.Start), in.Path, diagcode.TooLarge,
			"the strings and open types of this message hold more than 256 MiB in all")
		e.hasGivenUp = true
	}
	return !e.hasGivenUp
}

// reading is what some bits are as one of the types of a table.
type reading struct {
	typ model.Type
	wire.Decoded
}

func (r reading) isFlawless() bool { return r.Value != nil && r.Warnings == nil }

// decodeAny reads some bits as one of the types that a table gives, and warns if they should be one and are not.
// isOpen says that they may also be of another.
func (e *examiner) decodeAny(
	rules model.Rules, in wire.Input, where model.Loc, candidates []model.Type, isOpen bool,
) (_ model.Type, _ model.Value, isExpected bool) {
	// Nearly any bits are a value of something in PER, so to fit one of several types proves nothing.
	if candidates == nil || (isOpen && rules.IsPacked()) {
		return nil, nil, false
	}
	isOnly := len(candidates) == 1 && !isOpen
	var first *wire.Remark
	var best reading
	for _, t := range candidates {
		next := reading{t, e.decodeInner(rules, t, in)}
		first = cmp.Or(first, next.Fault)
		if next.Value == nil || e.hasGivenUp {
			continue
		}
		isExact := next.Used == in.Length
		if !isOnly && (!isExact || e.checker.FirstViolation(t, next.Value, subtype.Tolerant) != nil) {
			continue
		}
		if best.isFlawless() && next.isFlawless() && !model.Equal(best.Value, next.Value) {
			e.Log.note(where, in.Path, diagcode.Ambiguous,
				"the bytes within are a value of several types of the table, and are shown as one of the first")
			break
		}
		if best.Value == nil || (next.isFlawless() && !best.isFlawless()) {
			best = next
		}
		if best.isFlawless() && !rules.IsPacked() {
			break // its tags have told
		}
	}
	if best.Value != nil && !e.hasGivenUp {
		e.Log.take(best.Outcome)
		e.warnOfTrailing(in, best.Used, "the value within")
		return best.typ, best.Value, true
	}
	if !isOpen && !e.hasGivenUp {
		e.warnOfUndecoded(rules, in, where, isOnly, first)
	}
	return nil, nil, !isOpen
}

// decodeInner gives no value after a fault.
func (e *examiner) decodeInner(rules model.Rules, t model.Type, in wire.Input) (decoded wire.Decoded) {
	if !e.affords(in) {
		return decoded
	}
	at := wire.At(in.Start, in.Start)
	if rules != e.rules && e.instructionAgainst(rules, t) != nil {
		decoded.Fault = &wire.Remark{At: at, Path: in.Path.String(), Text: hasInstruction}
		return decoded
	}
	decoded = e.codecs[rules].Decode(e.message, t, in)
	if rest := in.Octets[(decoded.Used+7)/8:]; decoded.Fault == nil && !rules.IsPacked() && !isPadding(rest) {
		decoded.Fault = &wire.Remark{
			At: wire.At(in.Start+decoded.Used, in.Start+in.Length), Path: in.Path.String(),
			Text: "the value is followed by " + source.Count(len(rest), "more octet"),
		}
	}
	if decoded.Fault != nil && decoded.Fault.IsLimit() {
		e.Log.take(decoded.Outcome)
		e.hasGivenUp = true
	}
	if decoded.Fault != nil {
		decoded.Value = nil
	}
	return decoded
}

func isPadding(octets []byte) bool {
	return !slices.ContainsFunc(octets, func(octet byte) bool { return octet != 0 })
}

func (e *examiner) warnOfTrailing(in wire.Input, used int, what string) {
	left := (in.Length - used + 7) / 8
	if left == 0 {
		return
	}
	f := e.Log.warnf(wire.At(in.Start+used, in.Start+in.Length), in.Path, diagcode.Trailing,
		"%s is followed by %s", what, source.Count(left, "octet"))
	if !isPadding(in.Octets[len(in.Octets)-left:]) {
		e.Log.doubts++
		f.Hint("that is padding, or what a later release has behind an empty nonCriticalExtension or its like")
	}
	if e.Log.origin.HasLines && in.Start == 0 {
		f.Hint("if each line is a message, say --lines")
	}
}

func (e *examiner) warnOfUndecoded(rules model.Rules, in wire.Input, at model.Loc, isOnly bool, fault *wire.Remark) {
	if !isOnly || fault == nil {
		e.Log.warnf(at, in.Path, diagcode.Undecoded,
			"the bytes within are none of the types that the table gives, so they stay bytes")
		return
	}
	e.Log.tell(diag.Warning, wire.Remark{Code: diagcode.Undecoded, At: fault.At, Path: fault.Path, Text: fault.Text})
	e.Log.warnf(at, in.Path, diagcode.Undecoded,
		"the bytes within are not the %s of their type, so they stay bytes", strings.ToUpper(rules.String())).
		Hint("%s, at %s: %s", fault.Path, e.Log.offset(fault.At), fault.Text)
}

// bitsOf gives those of a string.
func bitsOf(v *model.Scalar) wire.Bits {
	if v.Type.Kind == ast.BitString {
		return octets.PackBits(v.Text)
	}
	contents, _ := hex.DecodeString(v.Text)
	return wire.Whole(contents)
}

// unfoldWritten reads octets of a text as a message of their own. Unless an ENCODED BY names rules, they are DER.
func (e *examiner) unfoldWritten(at wire.Position, p *plan, v *model.Scalar) model.Value {
	outer := e.rules
	e.rules = cmp.Or(outer, model.DER)
	defer e.Log.enterString(v.Loc, RulesOf(p.contents, e.rules))()
	e.isText = false
	unplaced := *v
	unplaced.Loc = model.Loc{}
	unfolded, isUnfolded := e.unfoldString(at, p, &unplaced).(*model.Containing)
	e.isText = true
	e.rules = outer
	if !isUnfolded {
		return nil
	}
	unfolded.Loc = v.Loc
	unfolded.String = v
	return unfolded
}

// unfoldString gives nil for a string that stays as it is.
func (e *examiner) unfoldString(at wire.Position, p *plan, v *model.Scalar) model.Value {
	rules := RulesOf(p.contents, e.rules)
	if e.rules == 0 || rules == 0 || p.contents.Type == nil {
		return nil
	}
	in := inputOf(bitsOf(v), at, v.Loc)
	candidates := []model.Type{p.contents.Type}
	isOpen := false
	isBare := rules.IsPacked() || e.checker.Tags(p.contents.Type) == nil
	isBareOpen := isBare && model.IsOpen(model.Base(p.contents.Type))
	if isBareOpen {
		candidates, isOpen = e.checker.SpecificTypes(at.Path, p.contents.Type)
	}
	if e.isText {
		e.tryText(rules, in, v.Loc, candidates, isOpen)
		return nil
	}
	t, inner, isExpected := e.decodeAny(rules, in, v.Loc, candidates, isOpen)
	switch {
	case inner != nil && isBareOpen:
		inner = opened(v.Loc, t, e.within(rules, at, t, inner), candidates)
	case inner != nil:
		inner = e.within(rules, at, t, inner)
	case !isExpected && !rules.IsPacked():
		inner = e.guessString(in, v.Loc)
	}
	// Without a row, the string still holds an encoding, which a change of rules cannot follow.
	if inner == nil && isOpen {
		inner = &model.Encoding{Loc: v.Loc, Rules: rules, Octets: in.Octets}
	}
	if inner == nil {
		return nil
	}
	return &model.Containing{Loc: v.Loc, Value: inner, String: v, Rules: rules, Contents: p.contents}
}

// guessString asks for flawless DER, since a string may hold anything, as a signature does.
func (e *examiner) guessString(in wire.Input, at model.Loc) model.Value {
	guessed := e.guess(model.DER, in)
	if guessed.Value == nil || guessed.Fault != nil || guessed.Warnings != nil || guessed.Used != in.Length {
		return nil
	}
	return withGuess(&model.Encoding{Loc: at, Rules: model.DER, Octets: in.Octets}, guessed)
}

// checkOpen gives bytes that were written without their rules the ones that are expected.
func (e *examiner) checkOpen(at wire.Position, p *plan, v *model.Encoding) model.Value {
	ruled := &model.Encoding{Loc: v.Loc, Rules: cmp.Or(v.Rules, e.rules, model.BER), Octets: v.Octets}
	candidates, isOpen := e.checker.SpecificTypes(at.Path, p.typ)
	e.tryText(ruled.Rules, inputOf(wire.Whole(v.Octets), at, v.Loc), v.Loc, candidates, isOpen)
	return ruled
}

// tryText warns if bytes that a text gives are not what they should be. They may be in other rules than are wanted.
func (e *examiner) tryText(rules model.Rules, in wire.Input, at model.Loc, candidates []model.Type, isOpen bool) {
	if len(candidates) != 1 || isOpen {
		return
	}
	decoded := e.decodeInner(rules, candidates[0], in)
	if e.hasGivenUp {
		return
	}
	doubt := decoded.Fault
	switch {
	case doubt != nil:
	case rules.IsPacked() && e.isDER(candidates[0], in):
		doubt = &wire.Remark{Text: "they seem to be DER"}
	case decoded.Used < in.Length:
		doubt = &wire.Remark{Text: "the value is followed by " + source.Count((in.Length-decoded.Used+7)/8, "octet")}
	case decoded.Warnings != nil:
		doubt = &decoded.Warnings[0]
	default:
		if violation := e.checker.FirstViolation(candidates[0], decoded.Value, subtype.Tolerant); violation != nil {
			doubt = &wire.Remark{Text: violation.Reason}
		}
	}
	if doubt != nil {
		e.Log.warnf(at, in.Path, diagcode.Undecoded, "the bytes within are written as they are, but are not the %s of "+
			"their type: %s", strings.ToUpper(rules.String()), doubt.Text).
			Hint("the formats xml and asn1 have the value within, which is encoded anew")
	}
}

// isDER tells what is hardly ever so by chance, while nearly any bits are PER.
func (e *examiner) isDER(t model.Type, in wire.Input) bool {
	decoded := e.codecs[model.DER].Decode(e.message, t, in)
	return decoded.Fault == nil && decoded.Used == in.Length
}
