package extract

import (
	"slices"
	"sort"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/source"
)

// collage is the text of a document while it is put together from members, blocks and included files.
// Its lines count from 1.
type collage struct {
	text    strings.Builder
	line    int // the one that is being written
	origins source.Origins
	blocks  []block
	remarks []remark
	// lacksFile is set if a file that it includes is not to be had, and skipsFile if one is not wanted.
	lacksFile, skipsFile bool
}

// block is a run of lines that a document sets apart.
type block struct {
	first, last int
	// isCode is set where the lines around it are prose, which is to be kept out of its modules.
	isCode bool
	// isOther is set if it is labelled as another language.
	isOther bool
}

// remark is a warning about a line.
type remark struct {
	line            int
	code            diag.Code
	message, advice string
	// needsModule is set if it matters only within a module.
	needsModule bool
}

func newCollage(name string) *collage {
	return &collage{line: 1, origins: source.Origins{{From: 1, Origin: source.Origin{File: name, Line: 1}}}}
}

func (c *collage) write(text string) {
	c.text.WriteString(text)
	c.line += strings.Count(text, "\n")
}

// goTo says where the text that follows is from. Within one file it keeps the distance between lines, if it can.
func (c *collage) goTo(origin source.Origin) {
	latest := c.origins[len(c.origins)-1]
	ahead := origin.Line - (latest.Line + c.line - latest.From)
	switch {
	case latest.File != origin.File:
		c.write("\n")
		c.startStretch(c.line, origin)
	case ahead >= 0:
		c.write(strings.Repeat("\n", ahead))
	default:
		// One line of the file has become several, and a further break could change a string or end a comment.
		c.startStretch(c.line, origin)
	}
}

// writeInPlace takes text whose lines all stand for the one that is being written.
func (c *collage) writeInPlace(text string) {
	origin := c.origins.Of(c.line)
	for line := range strings.Lines(text) {
		c.write(line)
		if strings.HasSuffix(line, "\n") {
			c.startStretch(c.line, origin)
		}
	}
}

func (c *collage) startStretch(from int, origin source.Origin) {
	if last := len(c.origins) - 1; c.origins[last].From == from {
		c.origins = c.origins[:last]
	}
	c.origins = append(c.origins, source.Stretch{From: from, Origin: origin})
}

// notRead is the remark for something that may hold ASN.1, and is left out.
func notRead(what, advice string) remark {
	return remark{code: diagcode.FragmentLeftOut, message: what + " is not read", advice: advice}
}

// withinModule gives the same remark for something that matters only there.
func (r remark) withinModule() remark {
	r.needsModule = true
	return r
}

func (c *collage) remark(line int, r remark) {
	r.line = line
	c.remarks = append(c.remarks, r)
}

func (c *collage) leaveOut(line int, what, advice string) { c.remark(line, notRead(what, advice)) }

// forget renumbers what refers to lines, for a text that has lost some. They are given in order.
func (c *collage) forget(lost []int) {
	renumbered := func(line int) int { return line - sort.SearchInts(lost, line+1) }
	var starts []int
	for _, s := range c.origins {
		starts = append(starts, s.From)
	}
	for _, line := range lost {
		starts = append(starts, line+1)
	}
	slices.Sort(starts)
	var origins source.Origins
	for _, line := range slices.Compact(starts) {
		if _, isLost := slices.BinarySearch(lost, line); !isLost {
			origins = append(origins, source.Stretch{From: renumbered(line), Origin: c.origins.Of(line)})
		}
	}
	c.origins = origins
	for i, b := range c.blocks {
		c.blocks[i].first = renumbered(b.first)
		c.blocks[i].last = renumbered(b.last)
	}
	for i := range c.remarks {
		c.remarks[i].line = renumbered(c.remarks[i].line)
	}
}
