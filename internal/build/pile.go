package build

import (
	"iter"
	"slices"
)

// pile is a long list that grows without being copied, so that it leaves no garbage.
type pile[T any] struct{ blocks [][]T }

func (p *pile[T]) add(item T) {
	const largestBlock = 512
	last := len(p.blocks) - 1
	if last < 0 || len(p.blocks[last]) == cap(p.blocks[last]) {
		size := min(largestBlock, 16*(len(p.blocks)+1))
		p.blocks = append(p.blocks, make([]T, 0, size))
		last++
	}
	p.blocks[last] = append(p.blocks[last], item)
}

func (p *pile[T]) all() iter.Seq[*T] {
	return func(yield func(*T) bool) {
		for _, block := range p.blocks {
			for i := range block {
				if !yield(&block[i]) {
					return
				}
			}
		}
	}
}

func (p *pile[T]) backward() iter.Seq[*T] {
	return func(yield func(*T) bool) {
		for _, block := range slices.Backward(p.blocks) {
			for i := range slices.Backward(block) {
				if !yield(&block[i]) {
					return
				}
			}
		}
	}
}
