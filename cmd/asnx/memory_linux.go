package main

import (
	"math"
	"runtime"
	"runtime/debug"
	"syscall"
)

const hugePage = 2 << 20

// padding is never touched. It takes up the rest of the page that the heap has begun, which can no longer be huge.
var padding []byte

// preferHugePages asks for huge pages behind the next bytes of the heap. Without
// them, half the time of a large translation goes to page faults in a virtual machine.
func preferHugePages(bytes int) {
	if isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) {
		return
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	padding = make([]byte, hugePage)
	if syscall.Madvise(padding, syscall.MADV_HUGEPAGE) != nil {
		return
	}
	// A block takes no memory until the heap reuses it. But the runtime clears
	// the whole of one that overlaps a page it has used before, so blocks are small.
	const block = 4 * hugePage
	for range (bytes + block - 1) / block {
		_ = syscall.Madvise(make([]byte, block), syscall.MADV_HUGEPAGE) // it has just worked
	}
	runtime.GC()
}

// isLimited reports a limit on address space, which counts even memory that is never touched.
func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64
}
