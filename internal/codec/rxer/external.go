package rxer

import (
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
)

// externalForm gives an EXTERNAL in the form that is encoded: that of X.680 in
// ASN.X (RFC 4912 section 7.1), and that of X.690 in a document. Other values pass.
func (x *Encoder) externalForm(v *model.Composite) model.Value {
	var other *model.Composite
	switch special := model.SpecialOf(v.Type); {
	case special == model.ExternalValue && !x.inASNX():
		other = model.ToTransfer(v)
	case special == model.ExternalTransfer && x.inASNX():
		other = model.FromTransfer(v)
	default:
		return v
	}
	if other == nil {
		x.Findings.Errorf(v.Loc, diagcode.BadValue,
			"this EXTERNAL needs a syntax, a presentation-context-id or a context-negotiation, and its data as octets")
		return v
	}
	return other
}
