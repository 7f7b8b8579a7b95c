package golden

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"pgregory.net/rapid"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/interval"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/build"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/codec/transcode"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// peer sends and reads the type T of a draft. It shares no code with diff but the codecs.
type peer struct {
	t          model.Type
	checker    *subtype.Checker
	transcoder *transcode.Transcoder
	index      *rxer.Schema
	// words has all that its text holds, without the mark of a new name.
	words map[string]bool
}

func newPeer(t rapid.TB, config load.Config, text []byte) *peer {
	config.Format = load.ASN1
	spec := build.Build(load.Load(config), build.Options{Complete: true})
	requireNoError(t, spec.Findings, text)
	p := &peer{t: spec.Type("T", new(source.Findings)), checker: subtype.NewChecker(), words: map[string]bool{}}
	p.transcoder = transcode.New("T", p.t, spec.Modules)
	p.index = rxer.NewSchema(spec.Modules)
	for _, word := range regexp.MustCompile(`\w+`).FindAllString(string(text), -1) {
		p.words[word] = true
	}
	for _, key := range regexp.MustCompile(`CODE (\d+)`).FindAllString(string(text), -1) {
		p.words[key] = true
	}
	return p
}

// inRXER stands among the binary rules.
const inRXER model.Rules = 0

func (p *peer) send(v model.Value, rules model.Rules) (message []byte) {
	p.transcoder.Log = new(transcode.Log)
	if rules != inRXER {
		return p.transcoder.Encode(rules, p.transcoder.Pack(v, transcode.Target{Rules: rules}, 0))
	}
	document := rxer.NewWriter(p.index, false).Document(rxer.Standalone(p.t), v, new(source.Findings))
	document(func(piece []byte) { message = append(message, piece...) })
	return message
}

// read gives nil for a message that is refused.
func (p *peer) read(message []byte, rules model.Rules) (v model.Value) {
	var findings source.Findings
	if rules == inRXER {
		file := &source.File{Text: string(message)}
		root, _ := xmltree.ParseLazily(file.Text, 100)
		options := rxer.Options{KeepsUnknown: true, GuessesNoType: true}
		v = rxer.Decode(p.index, file, root, rxer.Standalone(p.t), options, &findings)
	} else {
		p.transcoder.Log = new(transcode.Log)
		v = p.transcoder.Decode(rules, message)
		findings, _ = p.transcoder.Log.End()
	}
	isUndecoded := func(d diag.Diagnostic) bool { return d.Code == diagcode.Undecoded }
	if diag.HasErrors(findings) || slices.ContainsFunc(findings, isUndecoded) {
		return nil
	}
	return v
}

// understands reports whether a peer gets from a message all that both have names for, and nothing else.
func (p *peer) understands(sender *peer, message []byte, rules model.Rules) bool {
	read := p.read(message, rules)
	if read == nil {
		return false
	}
	sent, got := facts{}, facts{}
	sent.add("", sender.read(message, rules), p.words)
	got.add("", read, nil)
	// A default that only the reader has is no part of the message.
	maps.DeleteFunc(got, func(path, text string) bool {
		return strings.HasSuffix(text, byDefault) && !sender.words[path[strings.LastIndex(path, ".")+1:]]
	})
	return maps.EqualFunc(sent, got, func(a, b string) bool {
		return strings.TrimSuffix(a, byDefault) == strings.TrimSuffix(b, byDefault)
	})
}

// facts has the simple values of a message by their paths.
type facts map[string]string

const byDefault = " by default"

// add leaves out what has a name that is not among some words, unless those are nil.
func (f facts) add(path string, v model.Value, words map[string]bool) {
	knows := func(name string) bool { return words == nil || words[strings.Split(name, renamed)[0]] }
	switch v := model.Final(v).(type) {
	case *model.Scalar:
		if v.Type.Kind != ast.Enumerated || knows(v.Text) {
			f[path] = strings.Split(v.Text, renamed)[0]
		}
	case *model.OpenValue:
		if knows("CODE " + f[strings.TrimSuffix(path, "body")+"code"]) {
			f.add(path, v.Value, words)
		}
	case *model.Composite:
		s, isStructure := v.Type.(*model.Structure)
		if !isStructure {
			for i, item := range v.Fields {
				f.add(fmt.Sprint(path, ".", i), item.Value, words)
			}
			return
		}
		for _, m := range s.Members() {
			inner := path + "." + strings.Split(m.Identifier, renamed)[0]
			switch given := v.Get(m.Identifier); {
			case !knows(m.Identifier):
			case given != nil:
				f.add(inner, given, words)
			case m.Default != nil:
				text, _ := model.TextOf(m.Default)
				f[inner] = text + byDefault
			}
		}
	}
}

// valueOf makes any value of one of the types that a draft can have.
func (p *peer) valueOf(t model.Type, random *rand.Rand) model.Value {
	pick := func(set interval.Set) int64 {
		run := set[random.IntN(len(set))]
		low, high := run.Low.Int64(), run.High.Int64()
		return []int64{low, high, low + random.Int64N(high-low+1)}[random.IntN(3)]
	}
	repeated := func(unit func() string) (text string) {
		for range pick(p.checker.Sizes(t, subtype.Exact)) {
			text += unit()
		}
		return text
	}
	switch base := model.Base(t).(type) {
	case *model.Structure:
		return p.valueOfStructure(base, random)
	case *model.Collection:
		v := &model.Composite{Type: base}
		for range pick(p.checker.Sizes(t, subtype.Exact)) {
			item := p.valueOf(base.Item.Type, random)
			v.Fields = append(v.Fields, model.NamedValue{Component: base.Item, Value: item})
		}
		return v
	case *model.Builtin:
		v := &model.Scalar{Type: base}
		switch base.Kind {
		case ast.Boolean:
			v.Text = fmt.Sprint(random.IntN(2) == 0)
		case ast.Integer:
			v.Text = fmt.Sprint(pick(p.checker.Numbers(t, subtype.Exact)))
		case ast.Enumerated:
			v.Text = base.Items[random.IntN(len(base.Items))].Identifier
		case ast.BitString:
			v.Text = repeated(func() string { return fmt.Sprint(random.IntN(2)) })
		case ast.OctetString:
			v.Text = repeated(func() string { return fmt.Sprintf("%02X", random.IntN(256)) })
		default:
			writable := interval.Union(interval.Small('\n', '\n'), interval.Small(' ', 0xD7FF),
				interval.Small(0x10000, 0x10FFF))
			alphabet := p.checker.Alphabet(t, subtype.Exact).Intersect(writable)
			v.Text = repeated(func() string { return string(rune(pick(alphabet))) })
		}
		return v
	}
	return nil
}

func (p *peer) valueOfStructure(s *model.Structure, random *rand.Rand) model.Value {
	v := &model.Composite{Type: s}
	members := s.Members()
	version := random.IntN(len(members) + 1)
	if s.Kind == ast.Choice {
		members = []model.Member{members[random.IntN(len(members))]}
		version = len(s.Members())
	}
	var row *model.Object
	for _, m := range members {
		if m.Addition > version || (m.MayBeAbsent() && random.IntN(2) == 0) {
			continue
		}
		var part model.Value
		if field := subtype.FieldTypeOf(m.Type); field == nil {
			part = p.valueOf(m.Type, random)
		} else if row == nil {
			rows := p.checker.Sets.Of(model.Outermost(m.Type).Constraint.Spec.(*model.Table).Set).Objects
			row = rows[random.IntN(len(rows))]
			part = row.Setting(field.Field()).Node.(model.Value)
		} else {
			specific := row.Setting(field.Field()).Node.(model.Type)
			part = &model.OpenValue{Type: specific, Value: p.valueOf(specific, random)}
		}
		v.Fields = append(v.Fields, model.NamedValue{Component: m.Component, Value: part})
	}
	return v
}
