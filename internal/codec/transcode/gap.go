package transcode

import (
	"slices"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
)

// A gap is a mandatory addition that is absent although a later one is present. BER and PER have a form for that, and
// senders use it. The grammar of RXER has none (RFC 4911 section 25.1.1).

func mayHaveGap(base model.Type) bool {
	s, isStructure := base.(*model.Structure)
	if !isStructure || model.IsChoice(s) {
		return false
	}
	firstMandatory := 0
	for _, m := range s.Members() {
		if firstMandatory > 0 && m.Addition > firstMandatory {
			return true
		}
		if firstMandatory == 0 && !m.MayBeAbsent() {
			firstMandatory = m.Addition
		}
	}
	return false
}

// gapIn gives the first gap of a value, or nil.
func gapIn(p *plan, v *model.Composite) *model.Component {
	s, isStructure := v.Type.(*model.Structure)
	if !isStructure {
		return nil
	}
	var absent *model.Member
	members := s.Members()
	for i, m := range members {
		if m.Addition == 0 {
			continue
		}
		if v.Has(m.Component) {
			if absent != nil && m.Addition > absent.Addition {
				return absent.Component
			}
			continue
		}
		mustShow := !m.MayBeAbsent() && !slices.Contains(p.blankAdditions, m.Component)
		if absent == nil && mustShow {
			absent = &members[i]
		}
	}
	return nil
}

func (k *packer) warnOfGap(at wire.Position, p *plan, v *model.Composite) {
	if gap := gapIn(p, v); gap != nil {
		k.Log.note(v.Loc, at.Path, diagcode.NotCarried, "the addition "+gap.Identifier+
			" is absent before a later one, so this is not valid RXER; only encode and --from xml read it")
	}
}
