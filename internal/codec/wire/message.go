package wire

import (
	"cmp"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/model"
)

// Message holds the values of one message, and counts them against the limits.
type Message struct {
	// IsPlain, if not nil, picks the items that may be postponed: those that no later step needs to look at.
	IsPlain func(model.Type, model.Value) bool

	scalars         slab[model.Scalar]
	composites      slab[model.Composite]
	fields          slab[model.NamedValue]
	pending         []model.NamedValue
	text            strings.Builder
	values, empties int
}

// slab hands out memory from blocks, since one allocation for each value would take most of the time.
type slab[T any] struct {
	blocks [][]T
	level
}

type level struct{ block, used int }

const (
	smallestBlock = 16
	doublings     = 6
)

func (s *slab[T]) take(n int) []T {
	for s.block < len(s.blocks) && s.used+n > len(s.blocks[s.block]) {
		s.level = level{block: s.block + 1}
	}
	if s.block == len(s.blocks) {
		s.blocks = append(s.blocks, make([]T, max(n, smallestBlock<<min(s.block, doublings))))
	}
	s.used += n
	return s.blocks[s.block][s.used-n : s.used : s.used]
}

// Scalar makes a value of a built-in type.
func (m *Message) Scalar(at model.Loc, t *model.Builtin, text string) *model.Scalar {
	v := &m.scalars.take(1)[0]
	*v = model.Scalar{Loc: at, Type: t, Text: text}
	return v
}

// Text copies bytes into a string.
func (m *Message) Text(text []byte) string {
	const smallest, largest = 128, 16 << 10
	if m.text.Cap()-m.text.Len() < len(text) {
		size := max(len(text), min(max(smallest, 2*m.text.Cap()), largest))
		m.text.Reset()
		m.text.Grow(size)
	}
	start := m.text.Len()
	m.text.Write(text)
	return m.text.String()[start:]
}

// Number gives the text of an INTEGER.
func (m *Message) Number(n int64) string {
	var digits [len("-9223372036854775808")]byte
	return m.Text(strconv.AppendInt(digits[:0], n, 10))
}

// Reading is the trail of a decoder, with the message that it builds.
type Reading struct {
	Trail
	*Message
}

// NewReading starts on an input.
func NewReading(m *Message, in Input) Reading {
	m.pending = m.pending[:0]
	return Reading{NewTrail(in.Position), m}
}

// Count takes a value into account.
func (r *Reading) Count(at model.Loc) {
	r.values++
	if r.values > limit.Values {
		r.Fail(at, diagcode.TooManyValues, "the message has more than %d values", limit.Values)
	}
}

// CountEmpty takes values or characters into account that cost a sender next to nothing.
func (r *Reading) CountEmpty(at model.Loc, n int) {
	r.empties += n
	if r.empties > limit.EmptyValues {
		r.Fail(at, diagcode.TooManyValues, "the message has more than %d empty values", limit.EmptyValues)
	}
}

// Begin starts a value with fields, and gives the number that Fields and End take.
func (r *Reading) Begin() int { return len(r.pending) }

// Add gives the latest such value a field.
func (r *Reading) Add(c *model.Component, v model.Value) {
	r.pending = append(r.pending, model.NamedValue{Component: c, Value: v})
}

// Fields gives those that a value has so far.
func (r *Reading) Fields(begun int) []model.NamedValue { return r.pending[begun:] }

// End makes the value. An EXTERNAL gets the form of X.680 where that can hold it.
func (r *Reading) End(begun int, at model.Loc, t model.Type) *model.Composite {
	fields := r.fields.take(len(r.pending) - begun)
	copy(fields, r.pending[begun:])
	r.pending = r.pending[:begun]
	v := &r.composites.take(1)[0]
	*v = model.Composite{Loc: at, Type: t, Fields: fields}
	if model.SpecialOf(t) == model.ExternalTransfer {
		return cmp.Or(model.FromTransfer(v), v)
	}
	return v
}

// Mark is how much memory a message had in use.
type Mark struct {
	scalars, composites, fields level
	values                      int
}

// Mark is taken before an item is read.
func (m *Message) Mark() Mark {
	return Mark{m.scalars.level, m.composites.level, m.fields.level, m.values}
}

// Forget takes back the memory of an item that has been read since a mark, if the item is one to postpone. A small one
// would save nothing, and a large one would need much memory when it is read again.
func (m *Message) Forget(since Mark, t model.Type, item model.Value, bits int) bool {
	const fewestBits, mostBits = 8 * 16, 8 << 18
	if m.IsPlain == nil || bits < fewestBits || bits > mostBits || !m.IsPlain(t, item) {
		return false
	}
	m.scalars.level = since.scalars
	m.composites.level = since.composites
	m.fields.level = since.fields
	m.values = since.values + 1
	return true
}
