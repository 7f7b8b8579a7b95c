package main

import (
	"os"
	"runtime"
	"runtime/debug"

	"github.com/asnx/asnx/internal/base/limit"
)

const usualHeap = 256 << 20

// tunesMemory is unset when the user has taken charge of the collector.
func tunesMemory() bool { return os.Getenv("GOGC") == "" && os.Getenv("GOMEMLIMIT") == "" }

// prepareMemory suits the runtime to a short run in which nearly all that is allocated stays in use.
func prepareMemory() {
	// The stack holds a whole chain of references, which a file near the size limit can make very long.
	debug.SetMaxStack(1<<31 - 1)
	if !tunesMemory() {
		return
	}
	preferHugePages(usualHeap)
	// The first collection comes at 4 MB times this percentage, and after it the usual pace returns.
	usual := debug.SetGCPercent(1600)
	runtime.AddCleanup(new(*byte), func(usual int) { debug.SetGCPercent(usual) }, usual)
}

// prepareMemoryFor widens the heap's huge pages before a file that will outgrow them.
func prepareMemoryFor(fileSize int64) {
	const heapPerByte = 24
	if heap := fileSize * heapPerByte; heap > usualHeap && fileSize <= limit.Bytes && tunesMemory() {
		preferHugePages(int(heap))
	}
}
