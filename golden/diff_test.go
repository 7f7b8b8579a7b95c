package golden

import (
	"encoding/hex"
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/rogpeppe/go-internal/txtar"
	"pgregory.net/rapid"

	"github.com/asnx/asnx/check"
	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/syntax/lex"
	"github.com/asnx/asnx/internal/tools/compare"
	"github.com/asnx/asnx/internal/tools/releases"
	"github.com/asnx/asnx/translate"
)

func configOf(name string, text []byte) load.Config {
	fsys, paths := oneFile(name, text)
	return load.Config{FS: fsys, Paths: paths}
}

// sidesOf reads a text whose lines may start with "-" or "+", for the old side or the new one alone.
func sidesOf(text string) (sides compare.Pair[[]byte]) {
	for i, other := range []string{`\+`, `-`} {
		own := regexp.MustCompile(`(?m)^`+other+`.*\n|^[-+ ]`).ReplaceAllString(text, "")
		if !strings.Contains(own, "DEFINITIONS") {
			own = "M DEFINITIONS AUTOMATIC TAGS ::= BEGIN\n" + own + "END\n"
		}
		sides[i] = []byte(own)
	}
	return sides
}

// An archive in the folder diff has pairs of such a text and what it gives, under all rules and from the type T.
func TestDiff(t *testing.T) {
	options := releases.Options{Types: []string{"T"}, Rules: compare.BER | compare.PER | compare.RXER}
	for _, name := range inputs(t, "diff", "") {
		t.Run(filepath.Base(name), func(t *testing.T) {
			t.Parallel()
			archive := txtar.Parse(read(t, name))
			cases := slices.DeleteFunc(archive.Files, func(f txtar.File) bool { return f.Name == answerName })
			archive.Files = nil
			for _, c := range cases {
				sides := sidesOf(string(c.Data))
				after := configOf("new", sides[compare.New])
				result := releases.Diff(compare.Pair[load.Config]{configOf("old", sides[compare.Old]), after}, options)
				archive.Files = append(archive.Files, c, txtar.File{Name: answerName, Data: []byte(inBrief(result))})

				stored := configOf("old.xml", []byte(asnx(t, sides[compare.Old], translate.Options{})))
				fromStored := releases.Diff(compare.Pair[load.Config]{stored, after}, options)
				if diff := cmp.Diff(verdictsOf(result), verdictsOf(fromStored)); diff != "" {
					t.Errorf("%s (-from ASN.1 +from ASN.X):\n%s", c.Name, diff)
				}
			}
			expect(t, name, string(txtar.Format(archive)))
		})
	}
}

func inBrief(result releases.Result) (text string) {
	for _, note := range result.Notes {
		text += note + "\n"
	}
	for _, d := range result.Findings {
		text += d.String() + "\n"
		for _, note := range d.Notes {
			if note.Place.File != "" {
				note.Message = "at " + note.Place.String()
			}
			text += "  " + strings.ReplaceAll(note.Message, "\n", "\n    ") + "\n"
		}
	}
	return text
}

func verdictsOf(result releases.Result) (verdicts []string) {
	for _, d := range result.Findings {
		if _, breaks, _ := strings.Cut(d.Message, "this breaks"); strings.HasPrefix(string(d.Code), "diff/") {
			verdicts = append(verdicts, fmt.Sprint(d.Place, d.Severity, breaks))
		}
	}
	return verdicts
}

func TestEachGoldenModuleIsTheSameAsItsTranslation(t *testing.T) {
	for _, name := range inputs(t, "translate", ".asn1") {
		text := read(t, name)
		fsys, paths := oneFile("m.asn1", text)
		documents, findings := translate.Translate(fsys, paths, optionsFor(name))
		if diag.HasErrors(findings) {
			continue
		}
		sides := compare.Pair[load.Config]{configOf("m.xml", []byte(combined(t, documents))), configOf("m.asn1", text)}
		result := releases.Diff(sides, releases.Options{Rules: compare.BER | compare.PER | compare.RXER})
		if verdictsOf(result) != nil || result.Notes != nil {
			t.Errorf("%s:\n%s", name, inBrief(result))
		}
	}
}

var (
	encodingsUnder = map[compare.Rules][]model.Rules{
		compare.BER: {model.BER}, compare.PER: {model.PER, model.UPER}, compare.RXER: {inRXER},
	}
	witnessed = regexp.MustCompile(`^witness.*: (\w+) ([0-9A-F]+)\nthe (\w+)`)
)

// Readers that diff calls safe understand each of many messages. Each witness is one that they do not, and a break
// without a witness shows in some message.
func TestVerdictsHoldAgainstTheCodecs(t *testing.T) {
	lines := strings.Split(strings.TrimSpace(string(read(t, "testdata/edited.txt"))), "\n")
	seen := map[string]int{}
	rapid.Check(t, func(t *rapid.T) {
		before := draft{lines, rapid.SampledFrom([]string{"AUTOMATIC", "IMPLICIT", "EXPLICIT"}).Draw(t, "tagging")}
		var texts compare.Pair[[]byte]
		for side := range texts {
			before = soundlyEdited(t, before)
			texts[side] = before.module()
		}
		sides := compare.Pair[load.Config]{configOf("old", texts[compare.Old]), configOf("new", texts[compare.New])}
		peers := compare.Pair[*peer]{newPeer(t, sides[0], texts[0]), newPeer(t, sides[1], texts[1])}
		for rule := range (compare.BER | compare.PER | compare.RXER).Each() {
			result := releases.Diff(sides, releases.Options{Types: []string{"T"}, Rules: rule})
			if problem := disproof(result, peers, rule); problem != "" {
				edit := cmp.Diff(string(texts[0]), string(texts[1]))
				t.Fatalf("%s, under %s:\n%s\n%s", problem, rule, inBrief(result), edit)
			}
			seen[fmt.Sprint(rule, result.Breaks > 0)]++
		}
	})
	if len(seen) < 6 {
		t.Errorf("some rules have had only one verdict: %v", seen)
	}
}

// soundlyEdited draws edits until one changes the draft and leaves it without errors.
func soundlyEdited(t *rapid.T, d draft) draft {
	for {
		next := d.edited(t)
		fsys, paths := oneFile("m", next.module())
		// A key must be in its message for its row to be known.
		hasKey := regexp.MustCompile(`code.*\(\{Parts\}\),\n  body.*@code\}\)\n`).Match(next.module())
		isOther := string(next.module()) != string(d.module())
		if hasKey && isOther && !diag.HasErrors(check.Check(fsys, paths, check.Options{})) {
			return next
		}
	}
}

// disproof says what is wrong with a result, or nothing.
func disproof(result releases.Result, peers compare.Pair[*peer], rule compare.Rules) string {
	var isBroken compare.Pair[bool]
	isProven := false
	for _, d := range result.Findings {
		_, breaks, _ := strings.Cut(d.Message, "this breaks")
		isBroken[compare.Old] = isBroken[compare.Old] || strings.Contains(breaks, "old")
		isBroken[compare.New] = isBroken[compare.New] || strings.Contains(breaks, "new")
		for _, note := range d.Notes {
			if w := witnessed.FindStringSubmatch(note.Message); w != nil {
				sender := map[string]compare.Side{"old": compare.Old, "new": compare.New}[w[3]]
				message, _ := hex.DecodeString(w[2])
				rules := model.RulesNamed(w[1])
				isValid := peers[sender].read(message, rules) != nil
				if !isValid || peers[sender.Other()].understands(peers[sender], message, rules) {
					return "a witness shows nothing"
				}
				isProven = true
			}
		}
	}
	for _, reader := range compare.Sides {
		if !isBroken[reader] {
			if message := misunderstood(peers, reader, rule, 30); message != "" {
				return fmt.Sprintf("%s readers do not understand %s", reader, message)
			}
		} else if !isProven {
			isProven = misunderstood(peers, reader, rule, 3000) != ""
		}
	}
	if result.Breaks > 0 && !isProven {
		return "no message shows the break"
	}
	return ""
}

// misunderstood gives the first of some random messages that a reader does not understand, or nothing.
func misunderstood(peers compare.Pair[*peer], reader compare.Side, rule compare.Rules, count int) string {
	random := rand.New(rand.NewPCG(1, 2))
	sender := peers[reader.Other()]
	for range count {
		v := sender.valueOf(sender.t, random)
		for _, rules := range encodingsUnder[rule] {
			if message := sender.send(v, rules); !peers[reader].understands(sender, message, rules) {
				return fmt.Sprintf("%s %q", rules, message)
			}
		}
	}
	return ""
}

// withOtherWord puts, in the place of one token of a text, another of its tokens that is of the same kind.
func withOtherWord(random *rand.Rand, text string) []byte {
	tokens := slices.Collect(lex.Tokens(text))
	own := tokens[random.IntN(len(tokens))]
	tokens = slices.DeleteFunc(tokens, func(other lex.Token) bool { return other.Kind != own.Kind })
	return []byte(text[:own.Start] + tokens[random.IntN(len(tokens))].Text + text[own.Extent().End:])
}

func TestEachChangeToAGoldenModuleHasItsPlaces(t *testing.T) {
	t.Parallel()
	const editsPerModule = 4
	random := rand.New(rand.NewPCG(1, 1))
	options := releases.Options{Rules: compare.BER | compare.PER | compare.RXER, Partial: true}
	changes := 0
	for _, name := range inputs(t, "translate", ".asn1") {
		text := read(t, name)
		for range editsPerModule {
			edited := withOtherWord(random, string(text))
			sides := oriented(random, configOf("old", text), configOf("new", edited))
			for _, d := range releases.Diff(sides, options).Findings {
				if !strings.HasPrefix(string(d.Code), "diff/") || d.Code == "diff/gone" {
					continue
				}
				changes++
				if d.Place.File != sides[compare.New].Paths[0] || d.Notes[0].Place.File != sides[compare.Old].Paths[0] {
					t.Errorf("%s: %v has the notes %v", name, d, d.Notes)
				}
			}
		}
	}
	if changes == 0 {
		t.Error("no edit has changed a message")
	}
}

func oriented(random *rand.Rand, a, b load.Config) compare.Pair[load.Config] {
	if random.IntN(2) == 0 {
		return compare.Pair[load.Config]{a, b}
	}
	return compare.Pair[load.Config]{b, a}
}
