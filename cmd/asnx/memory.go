package main

import (
	"os"
	"path/filepath"
	"runtime/debug"

	"github.com/asnx/asnx/internal/base/heap"
)

const (
	largestHeap = 384 << 20
	heapPerByte = 64
)

// prepareMemory suits the runtime to a short run on some paths, in which nearly all that is allocated stays in use.
func prepareMemory(paths []string) {
	// The stack holds a whole chain of references, which a file near the size limit can make very long.
	debug.SetMaxStack(1<<31 - 1)
	userIsInCharge := os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != ""
	if userIsInCharge {
		return
	}
	heap.TakeCharge(likelyHeap(paths))
}

// likelyHeap takes a pipe, or more files than are quick to look at, to be large.
func likelyHeap(paths []string) int {
	const mostEntries = 64
	var bytes int64
	for i := 0; i < len(paths); i++ { // the list grows on the way
		info, err := os.Stat(paths[i])
		switch {
		case err != nil || len(paths) > mostEntries:
			return largestHeap
		case info.IsDir():
			entries, _ := os.ReadDir(paths[i]) // the command reports a folder that it cannot read
			for _, entry := range entries {
				paths = append(paths, filepath.Join(paths[i], entry.Name()))
			}
		case info.Mode().IsRegular():
			bytes += min(info.Size(), largestHeap) * heapPerByte
		default:
			return largestHeap
		}
	}
	return int(min(bytes, largestHeap))
}
