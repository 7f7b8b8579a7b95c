// Package witness proves a break with a message that one release sends and the other refuses or misreads.
//
// It makes small messages that reach the place of the change, encodes each for its sender, and has both sides decode
// it. Nothing is taken from the comparison but where to look, and which names stand for the same thing.
package witness

import (
	"iter"
	"slices"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/tools/compare"
	"github.com/asnx/asnx/internal/tools/sample"
)

// Witness is a whole message that shows a break.
type Witness struct {
	Rules  model.Rules
	Octets []byte
	Sender compare.Side
	Route  *compare.Route
	// Sent and Read say what either side makes of it, as in "sends level -3" and "reads level -12".
	Sent, Read string

	clarity clarity
}

// clarity is how plainly a witness shows one change, the best first.
type clarity uint8

const (
	atSite clarity = iota
	// afterSite is for a fault that shows only in what follows the place of the change.
	afterSite
	// shared is for one that is at that place, but in a part that has another break too.
	shared
	// onlyLost is for a component that the reader passes over without knowing it.
	onlyLost
)

// Finder finds the witnesses of one comparison.
type Finder struct {
	comparison *compare.Comparison
	modules    compare.Pair[[]*model.Module]
	peers      map[*compare.Start]compare.Pair[*peer]
	// broken has the changes that break a component, by its name on either side.
	broken map[string][]*compare.Change
	// brokenQNames has those within a QName, by the name of that. A reader refuses a QName only as a whole.
	brokenQNames map[string][]*compare.Change
	work         int
}

// NewFinder makes a Finder.
func NewFinder(comparison *compare.Comparison, modules compare.Pair[[]*model.Module]) *Finder {
	f := &Finder{
		comparison: comparison, modules: modules,
		peers: map[*compare.Start]compare.Pair[*peer]{}, broken: map[string][]*compare.Change{},
		brokenQNames: map[string][]*compare.Change{},
	}
	for _, change := range comparison.Changes {
		for _, site := range change.Sites {
			for _, side := range compare.Sides {
				name := site.Route.LastName(side)
				f.broken[name] = append(f.broken[name], change)
				holder := site.Route.Outer()
				if holder != nil && model.SpecialOf(model.Base(holder.Types[side])) == model.QName {
					name = holder.LastName(side)
					f.brokenQNames[name] = append(f.brokenQNames[name], change)
				}
			}
		}
	}
	return f
}

func (f *Finder) peersOf(start *compare.Start) compare.Pair[*peer] {
	if _, isKnown := f.peers[start]; !isKnown {
		f.peers[start] = compare.Pair[*peer]{
			newPeer(start.Name, start.Types[compare.Old], f.modules[compare.Old]),
			newPeer(start.Name, start.Types[compare.New], f.modules[compare.New]),
		}
	}
	return f.peers[start]
}

// variantsFor lists the encodings to try, the likeliest to be in use first. Protocols that are built on tables, as NGAP
// and its kin are, use aligned PER, and most others the unaligned variant.
func variantsFor(rule compare.Rules, site compare.Site) []model.Rules {
	hasRow := func(step sample.Step) bool { return step.Row != nil }
	switch {
	case rule == compare.BER:
		return []model.Rules{model.BER}
	case site.IsAimed || slices.ContainsFunc(site.Route.Steps(compare.New), hasRow):
		return []model.Rules{model.PER, model.UPER}
	}
	return []model.Rules{model.UPER, model.PER}
}

// Obstacle is what has kept a search from a witness, if anything is known to have.
type Obstacle uint8

// The obstacles.
const (
	// OtherBreak is for messages that have gone wrong on their way to the change.
	OtherBreak Obstacle = iota + 1
	TooLarge
	// TooMany is for a search that was not made, since those before it have taken all the time that there is.
	TooMany
)

// The work for one change, and for all of them, is bounded in the units of sample.Made.
const (
	mostWorkEach = 1_000_000
	mostWork     = 10 * mostWorkEach
)

// Find gives a witness of a change under BER or PER, or else nil and any obstacle.
func (f *Finder) Find(change *compare.Change, rule compare.Rules) (found *Witness, obstacle Obstacle) {
	const small = 256 // octets
	if f.work > mostWork {
		return nil, TooMany
	}
	end := f.work + mostWorkEach
	for _, site := range change.Sites {
		for t := range f.trials(change, site, rule) {
			isNextRound := found != nil && (t.variant != found.Rules || t.prefersOnes)
			isGoodEnough := found != nil && found.clarity == atSite && (isNextRound || len(found.Octets) <= small)
			if isGoodEnough || f.work > end {
				break
			}
			if next := t.run(); next != nil && (found == nil || next.isBetterThan(found)) {
				found = next
			}
			obstacle = max(obstacle, t.obstacle)
		}
		if found != nil {
			return found, 0
		}
	}
	return nil, obstacle
}

// IsShared reports whether the part that goes wrong has another break too, which may be the cause.
func (w *Witness) IsShared() bool { return w.clarity == shared }

func (w *Witness) isBetterThan(other *Witness) bool {
	if w.clarity != other.clarity {
		return w.clarity < other.clarity
	}
	return len(w.Octets) < len(other.Octets)
}

// trials yields the likeliest first. Zeros hide a shift of bits, so a second round has ones around the place.
func (f *Finder) trials(change *compare.Change, site compare.Site, rule compare.Rules) iter.Seq[*trial] {
	return func(yield func(*trial) bool) {
		peers := f.peersOf(site.Route.Start)
		var aims compare.Pair[[]sample.Aim]
		for _, sender := range compare.Sides {
			if site.Breaks[sender.Other()]&rule != 0 {
				aims[sender] = peers[sender].aimsAt(site, sender)
			}
		}
		var all []*trial
		for rank := range max(len(aims[compare.Old]), len(aims[compare.New])) {
			for _, sender := range compare.Sides {
				if rank < len(aims[sender]) {
					all = append(all, &trial{
						Finder: f, change: change, peers: peers, route: site.Route, rule: rule,
						sender: sender, aim: aims[sender][rank],
					})
				}
			}
		}
		for _, variant := range variantsFor(rule, site) {
			for _, prefersOnes := range []bool{false, true} {
				for _, t := range all {
					t.variant = variant
					t.prefersOnes = prefersOnes
					if !yield(t) {
						return
					}
				}
			}
		}
	}
}
