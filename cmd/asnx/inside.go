package main

import (
	"errors"
	"math"
	"os"
	"strconv"

	"github.com/spf13/cobra"
	"golang.org/x/term"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/source"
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

func (a *app) showCommand() *cobra.Command {
	var name string
	var depth uint
	command := &cobra.Command{
		Use:   "show [--type NAME] PATH...",
		Short: "Show a type as a tree, or list the types that nothing uses",
		Long: `Show a type as a tree, with its references followed and its bounds worked out.

Without --type, list the types that nothing else uses. Those are usually the messages.`,
		Example: `  asnx show specs/
  asnx show --type RRCReconfiguration --depth 3 specs/
  asnx show --type Certificate.toBeSigned.validity specs/`,
	}
	command.RunE = a.onPaths(func(paths []string) error {
		options := tree.Options{Depth: -1, Width: outputWidth(), Colour: wantsColour(os.Stdout)}
		hasDepth := command.Flags().Changed("depth")
		if hasDepth {
			options.Depth = int(min(depth, math.MaxInt32))
		}
		switch {
		case command.Flags().Changed("type"):
			a.answer(inside.Show(a.quietly(paths), name, options))
		case hasDepth:
			return errors.New("--depth needs --type NAME")
		default:
			a.answer(inside.Unused(a.quietly(paths)))
		}
		return nil
	})
	a.inputFlags(command)
	command.Flags().
		StringVar(&name, "type", "", "the `NAME` of the type, with Module. before it and .component after it")
	command.Flags().UintVar(&depth, "depth", 0, "show only `N` levels of components")
	return command
}

// outputWidth is that of the terminal, or else what COLUMNS gives, or else 0.
func outputWidth() int {
	if width, _, err := term.GetSize(int(os.Stdout.Fd())); err == nil {
		return width
	}
	width, _ := strconv.Atoi(os.Getenv("COLUMNS"))
	return max(0, width)
}
