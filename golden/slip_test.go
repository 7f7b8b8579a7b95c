package golden

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/syntax/lex"
)

func checkErrors(text []byte) []diag.Diagnostic {
	fsys, paths := oneFile("m", text)
	return slices.DeleteFunc(check.Check(fsys, paths, check.Options{}), func(d diag.Diagnostic) bool {
		return d.Severity != diag.Error
	})
}

// pointsTo reports whether a finding, or a note of it, is within two lines of a slip.
func pointsTo(d diag.Diagnostic, s slip) bool {
	isNear := func(p diag.Place) bool { return p.Line > 0 && max(p.Line-s.line, s.line-p.Line) <= 2 }
	return isNear(d.Place) || slices.ContainsFunc(d.Notes, func(n diag.Note) bool { return isNear(n.Place) })
}

// A slip that leaves a sound module, such as a dropped OPTIONAL, is not counted.
func TestOneSlipGivesOneErrorAtItsPlace(t *testing.T) {
	t.Parallel()
	const slipsPerModule, leastShare = 20, 0.95
	random := rand.New(rand.NewPCG(1, 1))
	noticed := 0
	var misses []string
	for _, name := range inputs(t, "translate", ".asn1") {
		text := string(read(t, name))
		if len(checkErrors([]byte(text))) > 0 {
			continue
		}
		tokens := slices.Collect(lex.Tokens(text))
		for range slipsPerModule {
			s := makeSlip(random, text, tokens[random.IntN(len(tokens))])
			errors := checkErrors(s.text)
			if len(errors) == 0 {
				continue
			}
			noticed++
			if len(errors) > 1 || !pointsTo(errors[0], s) {
				line := strings.Split(string(s.text), "\n")[s.line-1]
				misses = append(misses,
					fmt.Sprintf("%s:%d: %s\n\t%v", name, s.line, line, errors[:min(len(errors), 3)]))
			}
		}
	}
	t.Logf("%d of %d slips give one error at their place", noticed-len(misses), noticed)
	if float64(noticed-len(misses)) <= leastShare*float64(noticed) {
		t.Errorf("too many do not:\n%s", strings.Join(misses, "\n"))
	}
}
