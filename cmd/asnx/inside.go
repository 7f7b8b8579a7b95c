package main

import (
	"errors"
	"math"
	"os"
	"regexp"
	"slices"
	"strconv"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/tools/inside"
	"github.com/asnx/asnx/internal/tools/tree"
)

// answer prints a result unless there is an error.
func (a *app) answer(result []byte, findings []diag.Diagnostic) {
	if a.add(source.Finish(findings)...) {
		a.print(result)
	}
	a.finish(os.Stderr, "")
}

// view is what show is asked for.
type view struct {
	name, sought string
	format       viewFormat
	depth        uint
	// These say which flags were given.
	isNamed, isSearch, hasDepth bool
}

type viewFormat string

const (
	asTree viewFormat = "tree"
	asCSV  viewFormat = "csv"
	asJSON viewFormat = "json"
)

var viewFormats = []string{string(asTree), string(asCSV), string(asJSON)}

func (f *viewFormat) String() string { return string(*f) }

func (*viewFormat) Type() string { return "FORMAT" }

func (f *viewFormat) Set(name string) error {
	if !slices.Contains(viewFormats, name) {
		return errors.New("use tree, csv or json")
	}
	*f = viewFormat(name)
	return nil
}

func (a *app) showCommand() *cobra.Command {
	v := view{format: asTree}
	command := &cobra.Command{
		Use:   "show [--type NAME] PATH...",
		Short: "Show a type as a tree, a table or JSON, or find a component",
		Long: `Show a type, a constant or an object set, with its references followed and its bounds worked out.

Without --type, list the types that nothing else uses. Those are usually the messages.`,
		Example: `  asnx show specs/
  asnx show --type RRCReconfiguration --depth 3 specs/
  asnx show --type Certificate.toBeSigned.validity specs/
  asnx show --type NGSetupRequest --format csv specs/ > fields.csv
  asnx show --format json specs/ > resolved.json
  asnx show --find discardTimer specs/`,
	}
	command.RunE = a.onPaths(func(paths []string) error {
		v.isNamed = command.Flags().Changed("type")
		v.isSearch = command.Flags().Changed("find")
		v.hasDepth = command.Flags().Changed("depth")
		if err := v.check(); err != nil {
			return err
		}
		result, findings := v.of(a.quietly(paths))
		if !v.isNamed {
			pointToFlag(findings)
		}
		a.answer(result, findings)
		if v.isSearch && result == nil && a.status == succeeded {
			a.say("no message has a component or a type whose name holds %s", v.sought)
		}
		return nil
	})
	a.inputFlags(command)
	flags := command.Flags()
	flags.StringVar(&v.name, "type", "", "the `NAME` of the definition, with Module. before it and .component after it")
	flags.UintVar(&v.depth, "depth", 0, "show only `N` levels of components")
	flags.Var(&v.format, "format", "tree, csv with a row for each component, or json for programs")
	flags.StringVar(&v.sought, "find", "", "print the paths to each component or type whose name holds this `TEXT`")
	_ = command.RegisterFlagCompletionFunc("format",
		cobra.FixedCompletions(viewFormats, cobra.ShellCompDirectiveNoFileComp))
	return command
}

var likeName = regexp.MustCompile(`^[A-Za-z][\w-]*(\.[\w-]+)*$`)

// pointToFlag adds a hint to the finding about a path that may have been meant as a name.
func pointToFlag(findings []diag.Diagnostic) {
	for i, d := range findings {
		name := d.Place.File
		_, err := os.Lstat(name)
		mayBeName := err != nil && likeName.MatchString(name) && !hasASN1Extension(name)
		if d.Code == diagcode.Unreadable && mayBeName {
			hint := "to show a definition of that name, say --type " + name
			findings[i].Notes = append(findings[i].Notes, diag.Note{Message: hint})
		}
	}
}

// check finds the flags that do not go together.
func (v view) check() error {
	switch {
	case v.isSearch && v.sought == "":
		return errors.New("--find needs a part of a name")
	case v.isSearch && (v.format != asTree || v.hasDepth):
		return errors.New("--find prints paths, and takes neither --format nor --depth")
	case v.hasDepth && v.format == asJSON:
		return errors.New("--format json has each type once, and takes no --depth")
	case v.hasDepth && !v.isNamed:
		return errors.New("--depth needs --type NAME")
	case v.format == asCSV && !v.isNamed:
		return errors.New("--format csv needs --type NAME")
	}
	return nil
}

func (v view) of(config load.Config) ([]byte, []diag.Diagnostic) {
	depth := -1
	if v.hasDepth {
		depth = int(min(v.depth, math.MaxInt32))
	}
	switch {
	case v.isSearch && v.isNamed:
		return inside.FindIn(config, v.name, v.sought)
	case v.isSearch:
		return inside.Find(config, v.sought)
	case v.format == asJSON && v.isNamed:
		return inside.JSON(config, v.name)
	case v.format == asJSON:
		return inside.AllJSON(config)
	case v.format == asCSV:
		return inside.CSV(config, v.name, depth)
	case v.isNamed:
		options := tree.Options{Depth: depth, Width: outputWidth(), Colour: wantsColour(os.Stdout)}
		return inside.Show(config, v.name, options)
	}
	return inside.Unused(config)
}

// outputWidth is that of the terminal, or else what COLUMNS gives, or else 0.
func outputWidth() int {
	if width, _, err := term.GetSize(int(os.Stdout.Fd())); err == nil {
		return width
	}
	width, _ := strconv.Atoi(os.Getenv("COLUMNS"))
	return max(0, width)
}
