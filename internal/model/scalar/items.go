package scalar

import "github.com/asnx/asnx/internal/model"

// ItemNumbers gives the number of each item of an ENUMERATED, also where none is written (X.680 clauses 20.3 and 20.5).
func ItemNumbers(t *model.Builtin) []string {
	numbers := make([]string, len(t.Items))
	taken := make(map[string]bool, len(t.Items))
	root := t.Items[:t.RootItems()]
	for _, item := range root {
		taken[item.Number] = true
	}
	next := "0"
	for i, item := range t.Items {
		if i == len(root) {
			next = "0"
		}
		number := item.Number
		if number == "" {
			for taken[next] {
				next = Add(next, 1)
			}
			number = next
		}
		if i >= len(root) {
			next = Add(number, 1)
		}
		taken[number] = true
		numbers[i] = number
	}
	return numbers
}
