package witness

import (
	"slices"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/codec/transcode"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/subtype"
	"github.com/asnx/asnx/internal/tools/compare"
	"github.com/asnx/asnx/internal/tools/sample"
)

// peer sends and reads the messages of one type, as one release has it.
type peer struct {
	transcoder *transcode.Transcoder
	maker      *sample.Maker
	// rules are those of the message that is being made.
	rules model.Rules
}

func newPeer(name string, t model.Type, modules []*model.Module) *peer {
	p := &peer{transcoder: transcode.New(name, t, modules)}
	fits := func(t model.Type, v *model.Containing) bool { return p.transcoder.Fits(t, v, p.rules) }
	p.maker = sample.NewMaker(t, subtype.NewChecker(), fits)
	return p
}

// aimsAt varies the values that the aims of a site leave open, and then adds others.
func (p *peer) aimsAt(site compare.Site, sender compare.Side) (aims []sample.Aim) {
	const depth, most = 2, 120
	likeliest := site.Aims[sender]
	vary := func(t model.Type, outer sample.Aim, most int) {
		for aim := range p.maker.Variety(t, depth, nil) {
			aim.Beside = outer.Beside
			aims = append(aims, aim.After(outer.Steps...))
			if len(aims) >= most {
				break
			}
		}
	}
	for _, aim := range likeliest[:min(len(likeliest), most/2)] {
		if aim.Steps == nil || (aim.Row != nil && aim.Steps[len(aim.Steps)-1].Row == nil) {
			aims = append(aims, aim)
			continue
		}
		last := aim.Steps[len(aim.Steps)-1]
		if last.Component != nil {
			last.Type = last.Component.Type
		}
		vary(last.Type, aim, len(aims)+1+most/2/len(likeliest))
	}
	if !site.IsAimed {
		aims = append(aims, sample.Aim{}, sample.Aim{IsFull: true})
		vary(site.Route.Types[sender], sample.Aim{}, most)
	}
	return aims
}

func (p *peer) make(aim sample.Aim, prefersOnes bool, rules model.Rules) sample.Made {
	p.rules = rules
	return p.maker.Aimed(aim, prefersOnes)
}

// send gives nil if a value, which may be nil, has no encoding.
func (p *peer) send(v model.Value, rules model.Rules) []byte {
	p.transcoder.Log = new(transcode.Log)
	if v == nil || !p.transcoder.Supports(rules) {
		return nil
	}
	packed := p.transcoder.Pack(v, transcode.Target{Rules: rules}, 0)
	if packed == nil {
		return nil
	}
	return p.transcoder.Encode(rules, packed)
}

// reception is what a peer makes of a message.
type reception struct {
	// value is nil if the message is malformed.
	value model.Value
	// refusals also has what decode only warns of, but an application could not use.
	refusals []wire.Remark
}

var unusable = []diag.Code{diagcode.Undecoded, diagcode.OtherRow}

func (p *peer) read(message []byte, rules model.Rules) (r reception) {
	p.transcoder.Log = &transcode.Log{Listener: func(severity diag.Severity, remark wire.Remark) {
		isWithin := func(fault wire.Remark) bool { return remark.At.Contains(fault.At) }
		isExplained := remark.Code == diagcode.Undecoded && slices.ContainsFunc(r.refusals, isWithin)
		if severity == diag.Error || (slices.Contains(unusable, remark.Code) && !isExplained) {
			r.refusals = append(r.refusals, remark)
		}
	}}
	if p.transcoder.Supports(rules) {
		r.value = p.transcoder.Decode(rules, message)
	}
	return r
}
