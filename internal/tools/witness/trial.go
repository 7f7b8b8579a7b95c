package witness

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/codec/asn1write"
	"github.com/asnx/asnx/internal/codec/wire"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/compare"
	"github.com/asnx/asnx/internal/tools/sample"
)

// trial is one message to be sent from one side to the other.
type trial struct {
	*Finder
	change      *compare.Change
	peers       compare.Pair[*peer]
	route       *compare.Route
	sender      compare.Side
	rule        compare.Rules
	variant     model.Rules
	aim         sample.Aim
	prefersOnes bool
	// obstacle is set by a run.
	obstacle Obstacle
}

// run gives nil unless the message is valid for its sender, and goes wrong at the place of the change or after it.
// What goes wrong before it is due to another change.
func (t *trial) run() *Witness {
	reader := t.sender.Other()
	steps := t.route.Steps(t.sender)
	made := t.peers[t.sender].make(t.aim.After(steps...), t.prefersOnes, t.variant)
	t.work += made.Work + len(steps)*len(steps)/8
	if made.IsTooLarge {
		t.obstacle = TooLarge
	}
	message := t.peers[t.sender].send(made.Value, t.variant)
	if message == nil {
		return nil
	}
	sent := t.peers[t.sender].read(message, t.variant)
	part, name := partOf(sent.value, steps, t.route.Start.Name)
	if part == nil || sent.refusals != nil {
		return nil
	}
	w := &Witness{Rules: t.variant, Octets: message, Sender: t.sender, Route: t.route}
	w.Sent = "sends " + name + " " + shown(part)
	read := t.peers[reader].read(message, t.variant)
	if slices.ContainsFunc(read.refusals, func(r wire.Remark) bool { return r.Code == diagcode.NoEncoding }) {
		return nil // asnx cannot read it, as for a module that is missing, but a peer might
	}
	if read.refusals != nil {
		return t.refused(w, part, read.refusals)
	}
	readPart, _ := partOf(read.value, t.route.Steps(reader), "")
	if readPart == nil {
		t.obstacle = OtherBreak
		return nil
	}
	expected := t.route.Types[reader]
	if wrong := t.comparison.Misread(t.sender, t.rule, expected, part, readPart); wrong != nil {
		w.tell(name, wrong)
		return t.rated(w, pathOf(t.route, t.sender)+wrong.Path, true)
	}
	if t.rule != compare.PER {
		return nil
	}
	wrong := t.comparison.Misread(t.sender, t.rule, t.route.Start.Types[reader], sent.value, read.value)
	if wrong != nil && (wrong.Sent == nil || wrong.Sent.Where().End > part.Where().Start) {
		w.tell(t.route.Start.Name, wrong)
		w.Sent = "sends " + name + " " + shown(part) + ", and " + strings.TrimPrefix(w.Sent, "sends ")
		return t.rated(w, t.route.Start.Name+wrong.Path, false)
	}
	if wrong = t.comparison.Lost(t.sender, expected, part, readPart); wrong != nil {
		w.tell(name, wrong)
		w.clarity = onlyLost
		return w
	}
	return nil
}

// tell takes the name of the value that a misreading is in.
func (w *Witness) tell(name string, wrong *compare.Misreading) {
	w.Sent = "sends " + describe(name+wrong.Path, wrong.Sent, wrong.SentName)
	w.Read = "reads " + describe(name+wrong.Path, wrong.Read, wrong.ReadName)
}

// refused completes a witness with the first refusal that is at its part, or else after it. It gives nil for none.
func (t *trial) refused(w *Witness, part model.Value, refusals []wire.Remark) *Witness {
	site := pathOf(t.route, t.sender.Other())
	extent := part.Where()
	isAtSite := func(r wire.Remark) bool {
		touches := r.At.End >= extent.Start && r.At.Start <= extent.End
		return isWithin(r.Path, site) || (isWithin(site, r.Path) && touches)
	}
	at := slices.IndexFunc(refusals, isAtSite)
	if at < 0 {
		at = slices.IndexFunc(refusals, func(r wire.Remark) bool { return r.At.Start >= extent.Start })
	}
	if at < 0 {
		t.obstacle = OtherBreak
		return nil
	}
	w.Read = "refuses it at " + lastName(refusals[at].Path) + ": " + refusals[at].Text
	return t.rated(w, refusals[at].Path, isAtSite(refusals[at]))
}

// rated takes the path at which a witness goes wrong. Only in PER can a change reach what follows it.
func (t *trial) rated(w *Witness, path string, isAtSite bool) *Witness {
	name, _, _ := strings.Cut(lastName(path), "[")
	isOwn := name == t.route.LastName(compare.Old) || name == t.route.LastName(compare.New)
	isRival := func(other *compare.Change) bool { return other != t.change && other.Breaks.Rules()&t.rule != 0 }
	isShared := (!isOwn && slices.ContainsFunc(t.broken[name], isRival)) ||
		slices.ContainsFunc(t.brokenQNames[name], isRival)
	switch {
	case isAtSite && isShared:
		w.clarity = shared
	case isAtSite:
		w.clarity = atSite
	case isShared || t.rule != compare.PER:
		t.obstacle = OtherBreak
		return nil
	default:
		w.clarity = afterSite
	}
	return w
}

// pathOf gives a route as the findings about a message do.
func pathOf(route *compare.Route, side compare.Side) string {
	path := route.Start.Name
	holder := route.Start.Types[side]
	for _, step := range route.Steps(side) {
		_, isList := model.Base(holder).(*model.Collection)
		switch {
		case step.Component == nil:
			holder = step.Type
			continue
		case isList:
			path += "[1]"
		default:
			path += "." + step.Component.Label()
		}
		holder = step.Component.Type
	}
	return path
}

func isWithin(path, outer string) bool {
	return path == outer || strings.HasPrefix(path, outer+".") || strings.HasPrefix(path, outer+"[")
}

func lastName(path string) string { return path[strings.LastIndex(path, ".")+1:] }

// partOf takes some steps into a value, and gives the last name on the way. The part is nil if the value lacks it.
func partOf(v model.Value, steps []sample.Step, name string) (model.Value, string) {
	for _, step := range steps {
		switch holder := v.(type) {
		case *model.OpenValue:
			v = holder.Value
			if own := compare.NameOf(holder.Type); own != model.Describe(model.Base(holder.Type)) {
				name = own
			}
		case *model.Containing:
			v = holder.Value
		case *model.Composite:
			v = fieldOf(holder, step.Component)
			if _, isList := holder.Type.(*model.Collection); isList {
				name += "[1]"
			} else if v != nil {
				name = step.Component.Identifier
			}
		default:
			return nil, ""
		}
	}
	return v, name
}

func fieldOf(v *model.Composite, c *model.Component) model.Value {
	if at := slices.IndexFunc(v.Fields, func(f model.NamedValue) bool { return f.Component == c }); at >= 0 {
		return v.Fields[at].Value
	}
	if c == nil || c.Default == nil {
		return nil
	}
	return model.Literal(c.Default)
}

func describe(path string, v model.Value, name string) string {
	switch {
	case v == nil:
		return "no " + path
	case name != "":
		return path + " " + shown(v) + " (" + name + ")"
	}
	return path + " " + shown(v)
}

// shown gives a value briefly.
func shown(v model.Value) string {
	const longest = 100
	switch v := model.Literal(v).(type) {
	case *model.Unrecognized:
		return "as " + v.Name
	case *model.Composite:
		if _, isList := v.Type.(*model.Collection); isList && len(v.Fields) > 2 {
			return "with " + source.Count(len(v.Fields), "item")
		}
	case *model.Scalar:
		text := asn1write.WorkedOutValue(v)
		if v.Type.Kind == ast.Integer && text != v.Text {
			return text + "(" + v.Text + ")"
		}
		if len(text) > longest {
			return source.Excerpt(text)
		}
	}
	return compare.Brief(asn1write.WorkedOutValue(model.Literal(v)))
}
