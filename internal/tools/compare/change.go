package compare

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/sample"
)

// Change is one edit that bears on the messages.
type Change struct {
	// Subject, Verb and What make a sentence, as in "Lamp", "adds" and "watts".
	Subject, Verb, What string
	At                  Pair[model.Loc]
	// Breaks is zero for a change that is harmless, or only suspect.
	Breaks Breaks
	// Code is that of the break. Warning is empty unless the change is suspect even without one.
	Code, Warning diag.Code
	// Effects has the first few consequences, where the change itself does not tell them.
	Effects []string
	// Sites has the first few places in messages that it breaks or, without a break, that it reaches.
	Sites []Site

	// detail tells it from other changes of its code at its place.
	detail string
}

// Site is a place in the messages where a change shows.
type Site struct {
	Route  *Route
	Breaks Breaks
	// Aims has, for the senders of each side, the values there that are the likeliest to show it.
	Aims Pair[[]sample.Aim]
	// IsAimed says that other values there could show only other changes.
	IsAimed bool
}

func (c *Change) String() string { return strings.TrimSpace(c.Subject + " " + c.Verb + " " + c.What) }

// cause is the same for all the times that one change is met.
type cause struct {
	code   diag.Code
	at     model.Loc
	detail string
}

func (c *Change) cause() cause { return cause{cmp.Or(c.Code, c.Warning), c.At[New], c.detail} }

// change starts one of the subject of an origin.
func (o origin) change(code diag.Code, verb, what string) Change {
	return Change{Subject: o.subject, Verb: verb, What: what, At: o.at, Code: code}
}

// inPlaceOf words a change from one thing to another.
func inPlaceOf(texts Pair[string]) string { return texts[New] + " in place of " + texts[Old] }

func (o origin) undecided(verb, what string) Change {
	change := o.change("", verb, what)
	change.Warning = diagcode.DiffUndecided
	return change
}

// record takes a change that has been met at a spot, with the breaks that it has under the rules of that part.
func (c *Comparison) record(s *spot, change Change, aims Pair[[]sample.Aim]) {
	if s.scapegoat != nil {
		c.recordAs(*s.scapegoat, s, change, aims)
		return
	}
	c.merge(s, change, aims)
}

// recordAs takes a change as the effect of another.
func (c *Comparison) recordAs(blamed Change, s *spot, effect Change, aims Pair[[]sample.Aim]) {
	blamed.Breaks = effect.Breaks
	blamed.Warning = effect.Warning
	if s.view.outer(effect.Breaks.Rules()) != 0 || effect.Warning != "" {
		blamed.Effects = slices.Concat(blamed.Effects, []string{effect.String()}, effect.Effects)
	}
	c.merge(s, blamed, aims)
}

func (c *Comparison) merge(s *spot, change Change, aims Pair[[]sample.Aim]) {
	const mostEffects, mostSites = 3, 6
	site := Site{Route: s.route, Breaks: Breaks{s.view.outer(change.Breaks[Old]), s.view.outer(change.Breaks[New])}}
	if !s.isOffRoute {
		site.Aims = aims
		site.IsAimed = s.isAimed
	}
	change.At = orElse(change.At, s.at)
	known := c.causes[change.cause()]
	if known == nil {
		known = new(change)
		known.Breaks = Breaks{}
		known.Effects = nil
		c.causes[change.cause()] = known
		c.Changes = append(c.Changes, known)
	}
	breaksMore := known.Breaks.or(site.Breaks) != known.Breaks
	if breaksMore && known.Breaks.Rules() == 0 {
		known.Sites = nil
	}
	isAlike := (site.Breaks.Rules() == 0) == (known.Breaks.Rules() == 0)
	if breaksMore || (isAlike && len(known.Sites) < mostSites) {
		known.Sites = append(known.Sites, site)
	}
	known.Breaks = known.Breaks.or(site.Breaks)
	known.Warning = cmp.Or(known.Warning, change.Warning)
	for _, effect := range change.Effects {
		if len(known.Effects) < mostEffects && !slices.Contains(known.Effects, effect) {
			known.Effects = append(known.Effects, effect)
		}
	}
}

// noAims leaves the choice of values to whoever looks for a witness.
var noAims Pair[[]sample.Aim]
