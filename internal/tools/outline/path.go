package outline

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
)

// Follow takes some steps from a part, and gives the one that they lead to with its path. It is nil after an error.
// The step to the item of a list, or to what a string contains, may be left out.
func (p *Part) Follow(steps []string, findings *source.Findings) (found *Part, path string) {
	path = p.Name
	for _, step := range steps {
		next, names := p.step(step)
		if next == nil {
			findings.Errorf(model.Loc{}, diagcode.Undefined, "there is no component %s in %s", step, path).
				Offer(step, names)
			return nil, ""
		}
		p = next
		path += "." + step
	}
	return p, path
}

// step gives nil, and the steps that there are, for a wrong one.
func (p *Part) step(step string) (next *Part, names []string) {
	line := p.Line()
	if last := line[len(line)-1].Inside(); last != nil && !last.IsInLine() {
		for _, isMeant := range []func(*Part) bool{
			func(inner *Part) bool { return inner.Name == step },
			func(inner *Part) bool { return inner.Role == Row && inner.answersTo(step) },
		} {
			if at := slices.IndexFunc(last.Parts(), isMeant); at >= 0 {
				next = last.Parts()[at]
				break
			}
		}
		for _, inner := range last.Parts() {
			names = append(names, inner.Name)
		}
	}
	// The step that paths are printed with comes before a component of the same name further in.
	if len(line) > 1 && line[1].Name == step {
		return line[1], nil
	}
	for i, inner := range line {
		isNamed := (i > 0 && inner.Name == step) || (inner.Type != nil && inner.Type.Name() == step)
		if next == nil && isNamed {
			next = inner
		}
	}
	if len(line) > 1 && !slices.Contains(names, line[1].Name) {
		names = slices.Insert(names, 0, line[1].Name)
	}
	return next, names
}

// answersTo reports whether a row has a word as its key, or as the name of a type.
func (p *Part) answersTo(word string) bool {
	if p.Object != nil && (p.Object.Label() == word || slices.Contains(strings.Split(p.Object.Label(), "="), word)) {
		return true
	}
	return slices.ContainsFunc(p.Line(), func(inner *Part) bool {
		return inner.Type != nil && inner.Type.Name() == word
	})
}

// IsInLine reports whether there is just one part, which a description of the whole goes on with.
func (in *Inside) IsInLine() bool { return in.Role == Item || in.Role == Contents }

// Line gives a part and, for as long as it is a list or a string, what that holds. If the last one holds more, that is
// on the line already.
func (p *Part) Line() (line []*Part) {
	seen := map[*Inside]bool{}
	for {
		line = append(line, p)
		in := p.Inside()
		if in == nil || !in.IsInLine() || seen[in] {
			return line
		}
		seen[in] = true
		p = in.Parts()[0]
	}
}
