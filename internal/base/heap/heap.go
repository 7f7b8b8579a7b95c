// Package heap paces the garbage collector of the command. Nearly all that a run allocates stays in use until its phase
// ends, so a collection within a phase costs much and frees little.
//
// Nothing happens unless TakeCharge has been called, so a program that uses the Go packages keeps its own settings.
package heap

import (
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
)

const (
	firstCollection = 64 << 20
	// runtimeMinimum is the heap at which the runtime first collects, at 100 per cent.
	runtimeMinimum = 4 << 20
)

var pace struct {
	sync.Mutex
	isInCharge   bool
	usualPercent int
	delays       int // how many there have been
}

// TakeCharge puts off the first collection.
func TakeCharge() {
	pace.Lock()
	defer pace.Unlock()
	pace.isInCharge = true
	pace.usualPercent = delay(100 * firstCollection / runtimeMinimum)
}

// StartPhase comes before a phase that may grow the heap to some bytes, and after the last use of what the phase
// before has made. It collects that while little is in use, and puts off the next collection.
func StartPhase(bytes int) {
	pace.Lock()
	defer pace.Unlock()
	if !pace.isInCharge || bytes <= firstCollection {
		return
	}
	live := read("/gc/heap/live:bytes")
	if read("/memory/classes/heap/objects:bytes") > bytes/2 {
		runtime.GC()
		live = read("/gc/heap/live:bytes")
	}
	delay(max(pace.usualPercent, 100*bytes/max(live, runtimeMinimum)-100))
}

// delay sets the growth that the next collection waits for, and gives the one that was set. After that collection the
// usual pace returns.
func delay(percent int) int {
	pace.delays++
	runtime.AddCleanup(new(*byte), endDelay, pace.delays)
	return debug.SetGCPercent(percent)
}

func endDelay(number int) {
	pace.Lock()
	defer pace.Unlock()
	if number == pace.delays {
		debug.SetGCPercent(pace.usualPercent)
	}
}

func read(metric string) int {
	sample := []metrics.Sample{{Name: metric}}
	metrics.Read(sample)
	return int(sample[0].Value.Uint64())
}
