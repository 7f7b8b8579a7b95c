package message

import (
	"bytes"
	"sync"
	"sync/atomic"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/codec/rxer"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
)

// portionSize is small enough for the tree and the value of a portion to stay in the cache of a core.
const portionSize = 32 << 10

// fewestPortions is about a megabyte.
const fewestPortions = 32

// longList is a document that is one long list, such as a log. It is turned into value notation in portions, on all
// cores, and no value outlives its portion. That only works for a document about which there is nothing to say.
type longList struct {
	xmltree.Division
	root    *model.Component // of the bare list, without the constraints on its size
	options rxer.Options
	texts   [][]byte // of the items of each portion
	items   atomic.Int64
	failed  atomic.Bool
}

// convertLongList reports whether it has done all. Otherwise it has written and reported nothing.
func (s *Schema) convertLongList(in Input, output Output) bool {
	if output.Format != ASN1 || !isDirect(in, output) || len(in.Text) < fewestPortions*portionSize {
		return false
	}
	text, failure := xmltree.Decode(in.Text)
	if failure != nil {
		return false
	}
	l := &longList{Division: xmltree.Divide(text, portionSize), options: optionsFor(in, output)}
	root := s.rootOfList(in, l.Division)
	if root == nil {
		return false
	}
	list := model.Base(root.Type)
	l.root = rxer.Standalone(list)
	l.convert(s.index)
	if l.failed.Load() || !hasSize(root.Type, int(l.items.Load())) {
		return false
	}
	opening := "{"
	for _, items := range l.texts {
		output.Write([]byte(opening))
		output.Write(items)
		opening = ","
	}
	output.Write([]byte("\n}\n"))
	return true
}

// rootOfList gives nil unless the root is a list of elements, with no constraint but on its size.
func (s *Schema) rootOfList(in Input, portions xmltree.Division) *model.Component {
	if portions.Len() < 2 {
		return nil
	}
	element, failure := xmltree.Parse(portions.Portion(0), limit.Nesting)
	if failure != nil {
		return nil
	}
	var findings source.Findings
	root := s.rootOf(source.Loc{}, element, in, &findings)
	if root == nil || findings != nil || s.retyped(in, root) != nil {
		return nil
	}
	list, isList := model.Base(root.Type).(*model.Collection)
	if !isList || list.List || list.Item.Form != model.Element {
		return nil
	}
	for t := model.Outermost(root.Type); t != nil; t = model.Outermost(t.Type) {
		if _, _, isSize := t.Constraint.SizeRange(); !isSize {
			return nil
		}
	}
	return root
}

// hasSize asks a list type that has no other constraints.
func hasSize(t model.Type, items int) bool {
	if model.Outermost(t) == nil {
		return true
	}
	list := &model.Composite{Type: model.Base(t), Fields: make([]model.NamedValue, items)}
	return subtype.NewChecker().Violated(t, list, subtype.Tolerant) == nil
}

// portionReader is what one core keeps from portion to portion.
type portionReader struct {
	index *rxer.Schema
	arena xmltree.Arena
	text  []byte
}

func (l *longList) convert(index *rxer.Schema) {
	l.texts = make([][]byte, l.Len())
	readers := sync.Pool{New: func() any { return &portionReader{index: index.Copy()} }}
	parallel.Each(l.Len(), func(i int) {
		r := readers.Get().(*portionReader)
		defer readers.Put(r)
		if !l.failed.Load() && !l.convertPortion(i, r) {
			l.failed.Store(true)
		}
	})
}

func (l *longList) convertPortion(i int, r *portionReader) bool {
	file := &source.File{Text: l.Portion(i)}
	element, failure := r.arena.Parse(file.Text, limit.Nesting)
	if failure != nil {
		return false
	}
	var findings source.Findings
	list, isRead := rxer.Decode(r.index, file, element, l.root, l.options, &findings).(*model.Composite)
	if !isRead || findings != nil {
		return false
	}
	l.items.Add(int64(len(list.Fields)))
	r.text = asn1write.AppendValue(r.text[:0], list)
	// A portion of few items may be on one line, and the whole is not.
	items, hasLines := bytes.CutSuffix(r.text[len("{"):], []byte("\n}"))
	l.texts[i] = bytes.Clone(items)
	return hasLines
}
