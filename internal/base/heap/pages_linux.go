package heap

import (
	"math"
	"runtime"
	"runtime/debug"
	"syscall"
	"time"
	"unsafe"

	"golang.org/x/sys/unix"
)

const (
	hugePage = 2 << 20
	block    = 4 * hugePage
)

// untouched has the addresses of the blocks that the heap will grow into, in order. They keep nothing alive.
var untouched []uintptr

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
	for range (bytes + block - 1) / block {
		memory := make([]byte, block)
		_ = syscall.Madvise(memory, syscall.MADV_HUGEPAGE) // it has just worked
		untouched = append(untouched, uintptr(unsafe.Pointer(&memory[0])))
	}
	runtime.GC()
}

// touchAhead has the kernel provide each block shortly before the heap reaches it. Clearing new pages is a fifth of the
// work of a large run, and the resolver leaves a core idle.
func touchAhead() {
	const lead = 2 * block
	for i, address := range untouched {
		if !heapReaches(i*block - lead) {
			return
		}
		// This changes no byte of memory that is already in use.
		if _, _, err := syscall.Syscall(syscall.SYS_MADVISE, address, block, unix.MADV_POPULATE_WRITE); err != 0 {
			return // Linux has it since 5.14
		}
	}
}

// heapReaches waits for that, but not for ever, since a run may go on to read a pipe for hours.
func heapReaches(bytes int) bool {
	const patience = time.Second
	for start := time.Now(); time.Since(start) < patience; time.Sleep(time.Millisecond) {
		if read(objectBytes) >= bytes {
			return true
		}
	}
	return false
}

// isLimited reports a limit on address space, which counts even memory that is never touched.
func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur != math.MaxUint64
}
