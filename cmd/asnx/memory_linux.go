package main

import (
	"runtime"
	"syscall"
)

// preferHugePages asks for huge pages behind the first bytes of the heap. Without
// them, half the time of a large translation goes to page faults in a virtual machine.
// The block is never touched, so it takes no memory until the heap reuses it.
func preferHugePages(bytes int) {
	if syscall.Madvise(make([]byte, bytes), syscall.MADV_HUGEPAGE) == nil {
		runtime.GC()
	}
}
