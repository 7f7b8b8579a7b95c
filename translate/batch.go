package translate

import (
	"runtime"
	"slices"
	"sync"

	"github.com/asnx/asnx/internal/base/parallel"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
)

// batch is some documents that are written together: enough to keep every core busy, and few enough to forget.
type batch struct {
	drafts []*draft
	// blocks has their text. The batch after the next one reuses it.
	blocks *xmltree.Blocks
	done   sync.WaitGroup
}

// write hands over the documents of one batch while the next is being written.
func (r *run) write(modules []*model.Module, take func(Document)) {
	current, modules := r.startBatch(modules, new(xmltree.Blocks))
	idle := new(xmltree.Blocks)
	for current.drafts != nil {
		current.done.Wait()
		var next *batch
		next, modules = r.startBatch(modules, idle)
		for _, d := range current.drafts {
			r.finish(d, take)
		}
		idle = current.blocks
		idle.Reset()
		current = next
	}
}

// startBatch starts on the first few modules, and gives the rest.
func (r *run) startBatch(modules []*model.Module, blocks *xmltree.Blocks) (*batch, []*model.Module) {
	partsPerBatch := 16 * runtime.GOMAXPROCS(0)
	b := &batch{blocks: blocks}
	var parts []*part
	for ; len(modules) > 0 && len(parts) < partsPerBatch; modules = modules[1:] {
		d := newDraft(r, modules[0])
		b.drafts = append(b.drafts, d)
		parts = append(parts, d.parts...)
	}
	if b.drafts != nil {
		b.done.Go(func() { b.write(parts) })
	}
	return b, modules
}

func (b *batch) write(parts []*part) {
	parallel.Each(len(parts), func(i int) { parts[i].write(b.blocks) })
	for _, d := range b.drafts {
		d.settleImports()
	}
	parts = slices.DeleteFunc(parts, func(p *part) bool { return !p.provisional })
	parallel.Each(len(parts), func(i int) { parts[i].write(b.blocks) })
}
