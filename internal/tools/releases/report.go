package releases

import (
	"fmt"
	"maps"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/natural"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/tools/compare"
	"github.com/asnx/asnx/internal/tools/witness"
)

// reporter words the changes that are breaks or suspect.
type reporter struct {
	sides  compare.Pair[*side]
	finder *witness.Finder
}

func (r reporter) finding(change *compare.Change) diag.Diagnostic {
	d := diag.Diagnostic{
		Place: r.sides[compare.New].place(change.At[compare.New]), Severity: diag.Warning, Code: change.Warning,
		Message: change.String(),
	}
	if change.Breaks.Rules() != 0 {
		d.Severity = diag.Error
		d.Code = change.Code
		d.Message += "; this breaks " + change.Breaks.String()
	}
	note := func(text string) { d.Notes = append(d.Notes, diag.Note{Message: text}) }
	if was := r.sides[compare.Old].place(change.At[compare.Old]); was.File != "" {
		d.Notes = append(d.Notes, diag.Note{Place: was, Message: "the old release has this"})
	}
	for _, effect := range change.Effects {
		note(effect)
	}
	route := change.Sites[0].Route
	var proofs []string
	for rule := range (change.Breaks.Rules() &^ compare.RXER).Each() {
		w, obstacle := r.finder.Find(change, rule)
		if w == nil {
			proofs = append(proofs, "no witness was found under "+rule.String()+reasons[obstacle])
			continue
		}
		if proofs == nil {
			route = w.Route
		}
		proofs = append(proofs, proofOf(w))
	}
	const mostSteps = 60 // which no published path has
	note("a message gets there by " + source.ShortPath(route.String(), mostSteps))
	for _, proof := range proofs {
		note(proof)
	}
	return d
}

var reasons = map[witness.Obstacle]string{
	witness.OtherBreak: ", since another break comes first",
	witness.TooLarge:   ", since the message would be huge",
	witness.TooMany:    ", since there are too many breaks to prove each",
}

func proofOf(w *witness.Witness) string {
	const longest = 4096 // octets
	message := fmt.Sprintf("%s %X", w.Rules, w.Octets)
	if len(w.Octets) > longest {
		message = fmt.Sprintf("%d octets in %s, too many to show", len(w.Octets), w.Rules)
	}
	proof := fmt.Sprintf("witness, of the type %s: %s\nthe %s release %s\nthe %s release %s",
		w.Route.Start.Name, message, w.Sender, w.Sent, w.Sender.Other(), w.Read)
	if w.IsShared() {
		proof += "\nthat part has another break too, which may be the cause"
	}
	return proof
}

// notesOf gives a line for each subject, as in "Lamp: adds hue, watts; renames color to colour".
func notesOf(changes []*compare.Change) (lines []string) {
	bySubject := map[string][]*compare.Change{}
	for _, change := range changes {
		bySubject[change.Subject] = append(bySubject[change.Subject], change)
	}
	for _, subject := range slices.SortedFunc(maps.Keys(bySubject), natural.Compare) {
		var verbs, clauses []string
		objects := map[string][]string{}
		for _, change := range bySubject[subject] {
			if objects[change.Verb] == nil {
				verbs = append(verbs, change.Verb)
			}
			if !slices.Contains(objects[change.Verb], change.What) {
				objects[change.Verb] = append(objects[change.Verb], change.What)
			}
		}
		for _, verb := range verbs {
			clause := strings.Join(objects[verb], ", ")
			if strings.HasSuffix(verb, " row") && len(objects[verb]) > 1 {
				verb += "s"
			}
			clauses = append(clauses, strings.TrimSpace(verb+" "+clause))
		}
		lines = append(lines, subject+": "+strings.Join(clauses, "; "))
	}
	return lines
}
