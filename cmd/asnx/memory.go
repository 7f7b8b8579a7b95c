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
	usual := debug.SetGCPercent(-1)
	preferHugePages(256 << 20)
	// The first collection comes at 4 MB times this percentage, and after it the usual pace returns.
	debug.SetGCPercent(1600)
	runtime.AddCleanup(new(*byte), func(usual int) { debug.SetGCPercent(usual) }, usual)
}
