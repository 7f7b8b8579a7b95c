package extract

import (
	"archive/zip"
	"cmp"
	"encoding/xml"
	"io"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
)

// look is what the format of a run does to the way in which its text is read.
type look struct {
	isStruck, isHidden bool
	level              level
}

// level is how high text is set.
type level uint8

const (
	unsetLevel level = iota
	baseline
	superscript
	subscript
	// raised and lowered are moved by some points, as is sometimes done for a power or a radix.
	raised
	lowered
)

// toggle is a property that a run or a style may leave to another.
type toggle uint8

const (
	unset toggle = iota
	on
	off
)

// runFormat is the properties of a run, or those that a style gives it (ECMA-376 part 1, clause 17.3.2).
type runFormat struct {
	style                        string // that it is based on
	strike, doubleStrike, vanish toggle
	alignment, position          level
}

// set takes a child of rPr.
func (f *runFormat) set(e xml.StartElement) {
	const leastRise = 3 // half points
	value := attribute(e, "val")
	state := on
	if value == "0" || value == "false" || value == "off" {
		state = off
	}
	switch e.Name.Local {
	case "rStyle":
		f.style = value
	case "strike":
		f.strike = state
	case "dstrike":
		f.doubleStrike = state
	case "vanish":
		f.vanish = state
	case "vertAlign":
		f.alignment = cmp.Or(map[string]level{"superscript": superscript, "subscript": subscript}[value], baseline)
	case "position":
		switch rise, _ := strconv.ParseFloat(strings.TrimSuffix(value, "pt"), 64); {
		case rise >= leastRise:
			f.position = raised
		case rise <= -leastRise:
			f.position = lowered
		default:
			f.position = baseline
		}
	}
}

// over gives a format with what it leaves unset taken from another.
func (f runFormat) over(base runFormat) runFormat {
	return runFormat{
		strike: cmp.Or(f.strike, base.strike), doubleStrike: cmp.Or(f.doubleStrike, base.doubleStrike),
		vanish: cmp.Or(f.vanish, base.vanish), alignment: cmp.Or(f.alignment, base.alignment),
		position: cmp.Or(f.position, base.position),
	}
}

// styles has the format of each style, with that of the styles which it is based on.
type styles map[string]runFormat

// readStyles takes nil for a file that has none.
func (u *unpacker) readStyles(part *zip.File) (styles, error) {
	if part == nil {
		return nil, nil
	}
	written := styles{}
	var open []string
	var id string
	take := func(token xml.Token) error {
		switch t := token.(type) {
		case xml.StartElement:
			format := written[id]
			switch {
			case t.Name.Local == "style":
				id = attribute(t, "styleId")
				format = runFormat{}
			case t.Name.Local == "basedOn":
				format.style = attribute(t, "val")
			case len(open) == 3 && open[1] == "style" && open[2] == "rPr":
				format.set(t)
			}
			written[id] = format
			open = append(open, t.Name.Local)
		case xml.EndElement:
			open = open[:max(0, len(open)-1)]
		}
		const mostStyles = 1 << 16
		if len(open) > limit.Nesting || len(written) > mostStyles {
			return errTooLarge
		}
		return nil
	}
	err := u.open(part, func(content io.Reader) error { return eachToken(content, take) })
	return written.flattened(), err
}

func (s styles) flattened() styles {
	const longestChain = 32
	flat := styles{}
	for id, format := range s {
		base := format.style
		for i := 0; i < longestChain && base != ""; i++ {
			format = format.over(s[base])
			base = s[base].style
		}
		flat[id] = format
	}
	return flat
}

func (s styles) lookOf(paragraphStyle string, run runFormat) look {
	ofParagraph := s[paragraphStyle]
	ofRun := s[run.style]
	// A toggle that both styles set is off (ECMA-376 part 1, clause 17.7.3).
	isOn := func(direct, first, second toggle) bool {
		return direct == on || (direct == unset && (first == on) != (second == on))
	}
	all := run.over(ofRun).over(ofParagraph)
	seen := look{
		isStruck: isOn(run.strike, ofRun.strike, ofParagraph.strike) || all.doubleStrike == on,
		isHidden: isOn(run.vanish, ofRun.vanish, ofParagraph.vanish),
		level:    cmp.Or(all.alignment, baseline),
	}
	if seen.level == baseline {
		seen.level = cmp.Or(all.position, baseline)
	}
	return seen
}
