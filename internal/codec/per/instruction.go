package per

import (
	"cmp"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// Instruction finds an encoding instruction for PER (X.695) that may apply to a type or to one within it, or gives nil.
// The type may be written anywhere in some modules.
func Instruction(t model.Type, modules []*model.Module) (found *model.Foreign) {
	if around := sectionAround(t.Where(), modules); around != nil {
		return around
	}
	seen := map[*model.Definition]bool{}
	sections := map[*model.Module]*section{}
	// A chain of references can be too long for the stack.
	waiting := []model.Node{t}
	var visit func(model.Node)
	visit = func(n model.Node) {
		switch n := n.(type) {
		case *model.Foreign:
			if n.Reference == "PER" {
				found = cmp.Or(found, n)
			}
		case *model.Ref:
			d := n.Def
			if seen[d] || d.Body == nil {
				return
			}
			seen[d] = true
			waiting = append(waiting, d.Body)
			if _, isKnown := sections[d.Module]; !isKnown {
				sections[d.Module] = sectionOf(d.Module)
			}
			if s := sections[d.Module]; s != nil && d.Kind.IsType() && (s.isGeneral || s.words[d.Name]) {
				found = cmp.Or(found, s.Foreign)
			}
		}
		model.Children(n, visit)
	}
	for i := 0; i < len(waiting) && found == nil; i++ {
		visit(waiting[i])
	}
	return found
}

// sectionAround finds one that may target the assignment that a place is in, or gives nil.
func sectionAround(at model.Loc, modules []*model.Module) *model.Foreign {
	for _, m := range modules {
		s := sectionOf(m)
		if s == nil {
			continue
		}
		for _, a := range m.Syntax.Assignments {
			if m.File.At(a).Contains(at) && (s.isGeneral || s.words[a.Name.Text]) {
				return s.Foreign
			}
		}
	}
	return nil
}

// section is an encoding control section for PER. Its targets are not resolved, so each name in it counts as one.
type section struct {
	*model.Foreign
	words map[string]bool
	// isGeneral says that it may target types that it does not name.
	isGeneral bool
}

func sectionOf(m *model.Module) *section {
	for _, n := range m.Sections {
		foreign, isForeign := n.(*model.Foreign)
		if !isForeign || foreign.Reference != "PER" {
			continue
		}
		s := &section{Foreign: foreign, words: map[string]bool{}}
		depth := 0
		for t := range lex.Tokens(foreign.Text) {
			depth += strings.Count(t.Text, "[") - strings.Count(t.Text, "]")
			s.words[t.Text] = true
			s.isGeneral = s.isGeneral || (depth == 0 && isGeneralTarget(t.Text))
		}
		return s
	}
	return nil
}

func isGeneralTarget(word string) bool {
	others := []string{"ALL", "SEQUENCE", "SET", "CHOICE", "STRING", "IDENTIFIER", "PDV", "INSTANCE"}
	return ast.BuiltinNamed(word) != 0 || slices.Contains(others, word)
}
