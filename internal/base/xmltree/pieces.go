package xmltree

import (
	"slices"
	"sync"
)

const (
	blockSize = 128 << 10
	usualLine = 1 << 10
)

// Blocks is memory for the pieces of several writers, which may run at the same time.
type Blocks struct {
	mu     sync.Mutex
	all    [][]byte
	used   int
	spares [][]byte // the rests of those in use
}

func (b *Blocks) take() []byte {
	b.mu.Lock()
	defer b.mu.Unlock()
	if last := len(b.spares) - 1; last >= 0 {
		spare := b.spares[last]
		b.spares = b.spares[:last]
		return spare
	}
	if b.used == len(b.all) {
		b.all = append(b.all, make([]byte, 0, blockSize))
	}
	b.used++
	return b.all[b.used-1]
}

func (b *Blocks) giveBack(spare []byte) {
	b.mu.Lock()
	defer b.mu.Unlock()
	if cap(spare) >= usualLine {
		b.spares = append(b.spares, spare)
	}
}

// Reset takes back all the memory. No piece in it may be used after that.
func (b *Blocks) Reset() {
	b.used = 0
	b.spares = nil
}

// endPiece moves what is in Out to Pieces, and leaves it the rest of its memory.
func (w *Writer) endPiece() {
	if len(w.Out) > 0 {
		w.Pieces = append(w.Pieces, slices.Clip(w.Out))
	}
	w.Out = w.Out[len(w.Out):]
}

// Finish leaves all that has been written in Pieces.
func (w *Writer) Finish() {
	w.endPiece()
	w.Blocks.giveBack(w.Out)
	w.Out = nil
}

// Restart forgets what has been written, for a writer that has its Blocks to itself.
func (w *Writer) Restart() {
	w.Blocks.Reset()
	w.Pieces = nil
	w.Out = w.Blocks.take()
}
