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
	drafts  []*draft
	parts   []*part
	expanse int // of its modules
	blocks  *xmltree.Blocks
	done    sync.WaitGroup
}

// largeExpanse ends a batch. It is some 10 MB of ASN.X.
const largeExpanse = 500_000

// write hands over the documents of one batch while the next is being written.
func (r *run) write(modules []*model.Module, take taker) {
	spare := new(xmltree.Spare)
	current, modules := r.nextBatch(modules)
	current.start(spare)
	for current.drafts != nil {
		var next *batch
		next, modules = r.nextBatch(modules)
		current.done.Wait()
		next.start(spare)
		for _, d := range current.drafts {
			r.finish(d, take)
		}
		current.blocks.Release()
		current = next
	}
}

// nextBatch takes the first few modules, and gives the rest.
func (r *run) nextBatch(modules []*model.Module) (*batch, []*model.Module) {
	mostParts := 16 * runtime.GOMAXPROCS(0)
	b := new(batch)
	for ; len(modules) > 0 && len(b.parts) < mostParts && b.expanse < largeExpanse; modules = modules[1:] {
		d := newDraft(r, modules[0])
		b.drafts = append(b.drafts, d)
		b.parts = append(b.parts, d.parts...)
		for _, nodes := range d.module.Expanses {
			b.expanse += nodes
		}
	}
	return b, modules
}

func (b *batch) start(spare *xmltree.Spare) {
	b.blocks = &xmltree.Blocks{Spare: spare}
	b.done.Go(func() {
		b.writeParts(b.parts)
		for _, d := range b.drafts {
			d.settleImports()
		}
		b.writeParts(slices.DeleteFunc(b.parts, func(p *part) bool { return !p.provisional }))
	})
}

func (b *batch) writeParts(parts []*part) {
	parallel.Each(len(parts), func(i int) { parts[i].write(b.blocks) })
}
