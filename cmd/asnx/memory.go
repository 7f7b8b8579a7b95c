package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

// prepareMemory suits the runtime to a short run in which nearly all that is allocated stays in use.
func prepareMemory() {
	// The stack holds a whole chain of references, which a file near the size limit can make very long.
	debug.SetMaxStack(1<<31 - 1)
	if os.Getenv("GOGC") != "" {
		return
	}
	// The first collection comes at 4 MB times this percentage; after it the usual pace returns.
	const firstCollection, percent = 64 << 20, 1600
	usual := debug.SetGCPercent(-1)
	preferHugePages(firstCollection)
	debug.SetGCPercent(percent)
	runtime.AddCleanup(new(*byte), func(usual int) { debug.SetGCPercent(usual) }, usual)
}
