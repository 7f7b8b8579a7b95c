package main

import (
	"math"
	"runtime"
	"runtime/debug"
	"syscall"
)

// preferHugePages asks for huge pages behind the next bytes of the heap. Without
// them, half the time of a large translation goes to page faults in a virtual machine.
func preferHugePages(bytes int) {
	if isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) {
		return
	}
	// A block takes no memory until the heap reuses it. But the runtime clears
	// the whole of one that overlaps a page it has used before, so blocks are small.
	const block = 8 << 20
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	for range bytes / block {
		if syscall.Madvise(make([]byte, block), syscall.MADV_HUGEPAGE) != nil {
			break
		}
	}
	runtime.GC()
}

// isLimited reports a limit on address space, which counts even memory that is never touched.
func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64
}
