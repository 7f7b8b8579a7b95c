package asn1write

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// library holds the parameterized definitions that have been made.
type library struct {
	taken     map[string]bool // every name of every module, and those made up
	exact     map[symbol]bool
	templates map[templateKey]*template
	byModule  map[*model.Module][]string
	homes     []*model.Module

	// merged says, for each hole of a definition, which earlier hole has the same actual
	// parameter in every expansion. A first run over all modules finds that out.
	merged     map[symbol][]int
	learning   bool
	signatures map[string]int
}

// template is a definition that has been made.
type template struct {
	mark   string
	symbol int
	// user is the assignment that it is named after, for as long as no other uses it.
	user string
}

type templateKey struct {
	module     *model.Module
	name, text string
}

func newLibrary(modules []*model.Module, merged map[symbol][]int) *library {
	l := &library{
		taken: map[string]bool{}, exact: map[symbol]bool{}, templates: map[templateKey]*template{},
		byModule: map[*model.Module][]string{},
		merged:   merged, learning: merged == nil, signatures: map[string]int{},
	}
	if l.learning {
		l.merged = map[symbol][]int{}
	}
	for _, m := range modules {
		for name := range m.Names {
			l.taken[name] = true
		}
	}
	return l
}

// signature is the same for two texts that say the same.
func (l *library) signature(p *printer, text string) int {
	text = replaceMarks(text, func(kind markKind, id int) string {
		switch kind {
		case holeMark:
			if h := p.holes[id]; h.signature == 0 {
				h.signature = l.signature(p, h.actual)
			}
			id = p.holes[id].signature
		case callMark:
			id = p.frames[id].signature
		}
		return mark(kind, id)
	})
	if l.signatures[text] == 0 {
		l.signatures[text] = len(l.signatures) + 1
	}
	return l.signatures[text]
}

// note learns from one expansion which of its holes can be one parameter.
func (l *library) note(p *printer, f *frame) {
	if !l.learning {
		return
	}
	f.signature = l.signature(p, f.name+f.body)
	if !f.exact {
		return
	}
	type class struct {
		before, actual int
		kind           model.Kind
	}
	key := symbol{module: f.module, name: f.name}
	before, known := l.merged[key]
	firsts := map[class]int{}
	now := make([]int, len(f.holes))
	for i, h := range f.holes {
		c := class{i, l.signature(p, h.actual), h.kind}
		if !known {
			c.before = 0
		} else if len(before) == len(now) {
			c.before = before[i]
		}
		if _, seen := firsts[c]; !seen {
			firsts[c] = i
		}
		now[i] = firsts[c]
	}
	l.merged[key] = now
}

// sameAs gives the first hole of a frame that is one parameter with the given hole.
func (l *library) sameAs(f *frame, i int) int {
	if merged := l.merged[symbol{module: f.module, name: f.name}]; !l.learning && i < len(merged) {
		return merged[i]
	}
	return i
}

// finish turns the frames of a top-level text into definitions, and their marks into references.
func (p *printer) finish(text string) string {
	for p.gatherParameters() {
		continue
	}
	text = p.spell(text, nil)
	p.holes = nil
	p.frames = nil
	clear(p.holeOf)
	return text
}

// gatherParameters gives each frame the holes that its text uses, its own and those that it passes on. It reports
// whether any gained one.
func (p *printer) gatherParameters() (changed bool) {
	for _, f := range slices.Backward(p.frames) {
		var scan func(string)
		add := func(h *hole) {
			if !slices.Contains(f.parameters, h) {
				scan(h.governor)
				f.parameters = append(f.parameters, h)
				changed = true
			}
		}
		scan = func(text string) {
			replaceMarks(text, func(kind markKind, id int) string {
				switch kind {
				case holeMark:
					add(p.holes[id])
				case callMark, recursionMark:
					for _, h := range p.frames[id].parameters {
						if kind == callMark && h.owner == p.frames[id] {
							scan(h.actual)
						} else {
							add(h)
						}
					}
				}
				return ""
			})
		}
		scan(f.governor + f.body)
	}
	for _, f := range p.frames {
		if !changed && f.needed && f.parameters == nil {
			// ASN.1 has no parameterized definition without a parameter.
			f.parameters = []*hole{{owner: f, actual: "NULL"}}
			changed = f.recursive
		}
	}
	return changed
}

// spell replaces the holes and calls in the text of a frame, or in top-level text.
func (p *printer) spell(text string, dummies map[*hole]string) string {
	return replaceMarks(text, func(kind markKind, id int) string {
		if kind == holeMark {
			return dummies[p.holes[id]]
		}
		if kind != callMark && kind != recursionMark {
			return mark(kind, id)
		}
		f := p.frames[id]
		actuals := make([]string, len(f.parameters))
		for i, h := range f.parameters {
			actuals[i] = dummies[h]
			if kind == callMark && h.owner == f {
				actuals[i] = p.spell(h.actual, dummies)
			} else if h.kind == model.ObjectSetKind {
				actuals[i] = "{ " + dummies[h] + " }"
			}
		}
		if kind == callMark && f.template == "" {
			p.define(f)
		}
		return f.template + " " + list(actuals, ",")
	})
}

var dummyNames = [...]string{"Unused", "Type", "value", "Values", "KIND", "object", "Objects"}

// define adds the definition of a frame to its module, unless the same one is there.
func (p *printer) define(f *frame) {
	l := p.library
	dummies := map[*hole]string{}
	used := map[string]bool{}
	for _, h := range f.parameters {
		name := dummyNames[h.kind]
		for n := 2; used[name] || l.taken[name]; n++ {
			name = dummyNames[h.kind] + strconv.Itoa(n)
		}
		used[name] = true
		dummies[h] = name
	}
	// A recursive reference needs a name before it is known whether the definition is new.
	own := len(p.symbols)
	p.symbols = append(p.symbols, symbol{module: f.module, parameterized: true})
	f.template = mark(symbolMark, own)
	parameters := make([]string, len(f.parameters))
	for i, h := range f.parameters {
		parameters[i] = words(p.spell(h.governor, dummies), when(h.governor != "", ":"), dummies[h])
	}
	text := words(list(parameters, ","), p.spell(f.governor, dummies), "::=", p.spell(f.body, dummies))
	key := templateKey{f.module, when(f.exact, f.name), strings.ReplaceAll(text, f.template, "\x02")}
	if earlier, known := l.templates[key]; known {
		f.template = earlier.mark
		if earlier.user != "" && earlier.user != p.assignment {
			earlier.user = ""
			f.name = partName(sharedName(f), f.kind)
			p.symbols[earlier.symbol].name = l.newName(f)
		}
		return
	}
	p.symbols[own].name = l.newName(f)
	l.templates[key] = &template{mark: f.template, symbol: own, user: when(f.isNameMade, p.assignment)}
	if l.byModule[f.module] == nil {
		l.homes = append(l.homes, f.module)
	}
	l.byModule[f.module] = append(l.byModule[f.module], mark(definingMark, own)+" "+text)
}

// sharedName describes a definition that several assignments use by its first components.
func sharedName(f *frame) string {
	const mostWords = 2
	s, isStructure := model.Bare(f.root).(*model.Structure)
	if !isStructure {
		return "Shared"
	}
	var words []string
	for _, c := range s.Components {
		if c.Identifier != "" && len(words) < mostWords {
			words = append(words, lex.Capitalize(c.Identifier))
		}
	}
	return cmp.Or(strings.Join(words, "-"), "Shared")
}

func (l *library) newName(f *frame) string {
	name := f.name
	isTaken := func() bool {
		isInModule := l.exact[symbol{module: f.module, name: name}] || f.module.Names[name] != nil
		return isInModule || (!f.exact && l.taken[name])
	}
	for n := 2; isTaken(); n++ {
		name = f.name + "-" + strconv.Itoa(n)
	}
	l.taken[name] = l.taken[name] || !f.exact
	l.exact[symbol{module: f.module, name: name}] = true
	return name
}
