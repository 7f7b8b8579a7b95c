package load

import (
	"cmp"
	"math"
	"path"
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/syntax/lex"
)

// separate gives each file its folder below the common ancestor of all, if
// modules of one name from different folders would otherwise be written to one place.
func (s *Set) separate() {
	homes := map[fileKey]string{}
	clash := false
	for _, f := range s.Files {
		for _, m := range f.Modules {
			key := fileKey{f.Folder, m.Syntax.Name.Text}
			home, taken := homes[key]
			homes[key] = f.Home
			clash = clash || (taken && home != f.Home)
		}
	}
	if !clash {
		return
	}
	depth := math.MaxInt
	for _, f := range s.Files {
		depth = min(depth, sharedFolders(s.Files[0].Home, f.Home))
	}
	for _, f := range s.Files {
		below := path.Join(strings.Split(f.Home, "/")[depth:]...)
		below = strings.ReplaceAll(below, ":", "") // that of a drive
		f.Folder = strings.TrimPrefix(path.Join("/", below), "/")
	}
}

func (s *Set) nameFiles() {
	var modules []*Module
	var outputs []Output
	for _, f := range s.Files {
		for _, m := range f.Modules {
			modules = append(modules, m)
			outputs = append(outputs, Output{
				Folder: f.Folder, Module: lex.ModuleName(m.Syntax.Name.Text), Input: f.Path,
			})
		}
	}
	for i, name := range FileNames(outputs) {
		modules[i].FileName = name
	}
}

// Output is a module that is to be written into a folder, with the path that it was read from.
type Output struct{ Folder, Module, Input string }

// FileNames gives each output a file name without an extension: that of its module or, where a folder gets several
// modules of one name, "Module@input". If that is not enough, the later ones get "-2", "-3" and so on.
// The order of the outputs matters only among those of one input.
func FileNames(outputs []Output) []string {
	counts := map[fileKey]int{}
	order := make([]int, len(outputs))
	for i, o := range outputs {
		counts[fileKey{o.Folder, o.Module}]++
		order[i] = i
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(outputs[a].Input, outputs[b].Input) })
	names := make([]string, len(outputs))
	uses := map[fileKey]int{}
	for _, i := range order {
		o := outputs[i]
		names[i] = o.Module
		if counts[fileKey{o.Folder, o.Module}] == 1 {
			continue
		}
		plain := o.Module + "@" + editionOf(o)
		names[i] = plain
		for uses[fileKey{o.Folder, names[i]}] > 0 {
			uses[fileKey{o.Folder, plain}]++
			names[i] = plain + "-" + strconv.Itoa(uses[fileKey{o.Folder, plain}])
		}
		uses[fileKey{o.Folder, names[i]}]++
	}
	return names
}

// editionOf keeps the name of a file that FileNames has named already, so that a round trip ends where it began.
func editionOf(o Output) string {
	if o.Input == Stdin {
		return "stdin"
	}
	base := path.Base(o.Input)
	return strings.TrimPrefix(strings.TrimSuffix(base, path.Ext(base)), o.Module+"@")
}
