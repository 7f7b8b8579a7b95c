package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

const (
	// smallestHeap is the size from which page faults cost more than avoiding them does.
	smallestHeap = 4 << 20
	largestHeap  = 256 << 20
	heapPerByte  = 48
)

// prepareMemory suits the runtime to a short run on some paths, in which nearly all that is allocated stays in use.
func prepareMemory(paths []string) {
	// The stack holds a whole chain of references, which a file near the size limit can make very long.
	debug.SetMaxStack(1<<31 - 1)
	userIsInCharge := os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != ""
	if userIsInCharge {
		return
	}
	if heap := likelyHeap(paths); heap >= smallestHeap {
		preferHugePages(heap)
	}
	// The first collection comes at 4 MB times this percentage, and after it the usual pace returns.
	usual := debug.SetGCPercent(1600)
	runtime.AddCleanup(new(*byte), func(usual int) { debug.SetGCPercent(usual) }, usual)
}

// likelyHeap takes a folder or a pipe to be large.
func likelyHeap(paths []string) int {
	var heap int64
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil || !info.Mode().IsRegular() {
			return largestHeap
		}
		heap += min(info.Size(), largestHeap) * heapPerByte
	}
	return int(min(heap, largestHeap))
}
