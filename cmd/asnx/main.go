// Command asnx translates ASN.1 into ASN.X and back, checks specifications, and encodes and decodes RXER.
package main

import (
	"os"
	"runtime"
	"runtime/debug"
)

func main() {
	// Nearly all that a run allocates stays in use until it ends, so collecting early
	// is wasted work. An allocation that is never touched puts the first collection off and takes no memory.
	ballast := make([]byte, 32<<20)
	// The stack holds a whole chain of references, which a file near the size limit can make very long.
	debug.SetMaxStack(1<<31 - 1)
	status := run(os.Args[1:])
	runtime.KeepAlive(ballast)
	os.Exit(int(status))
}
