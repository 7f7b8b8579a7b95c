package xmltree

import (
	"slices"
	"sync"
)

const (
	blockSize = 128 << 10
	usualLine = 1 << 10
)

// Spare holds the blocks that nothing uses.
type Spare struct {
	mu     sync.Mutex // also of each Blocks that draws on it
	blocks [][]byte
}

// Blocks is memory for the pieces of several writers, which may run at the same time.
type Blocks struct {
	Spare *Spare
	taken [][]byte
	rests [][]byte // of those
}

func (b *Blocks) take() []byte {
	b.Spare.mu.Lock()
	defer b.Spare.mu.Unlock()
	if len(b.rests) > 0 {
		return pop(&b.rests)
	}
	if len(b.Spare.blocks) == 0 {
		b.Spare.blocks = append(b.Spare.blocks, make([]byte, 0, blockSize))
	}
	block := pop(&b.Spare.blocks)
	b.taken = append(b.taken, block)
	return block
}

func pop(stack *[][]byte) []byte {
	last := len(*stack) - 1
	top := (*stack)[last]
	*stack = (*stack)[:last]
	return top
}

func (b *Blocks) giveBack(rest []byte) {
	b.Spare.mu.Lock()
	defer b.Spare.mu.Unlock()
	if cap(rest) >= usualLine {
		b.rests = append(b.rests, rest)
	}
}

// Release makes all the memory spare. No piece in it may be used after that.
func (b *Blocks) Release() {
	b.Spare.mu.Lock()
	defer b.Spare.mu.Unlock()
	b.Spare.blocks = append(b.Spare.blocks, b.taken...)
	b.taken = b.taken[:0]
	b.rests = nil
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
	w.Blocks.Release()
	w.Pieces = nil
	w.Out = w.Blocks.take()
}
