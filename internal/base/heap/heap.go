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
	// expected is the heap that the current phase may grow to before a collection, or 0.
	expected int
}

// TakeCharge puts off the first collection. The heap that a run is likely to need decides how its pages are mapped.
func TakeCharge(likelyBytes int) {
	// From this size on, page faults cost more than avoiding them does.
	const smallestHeap = 4 << 20
	if likelyBytes >= smallestHeap {
		preferHugePages(likelyBytes)
	}
	pace.Lock()
	defer pace.Unlock()
	pace.isInCharge = true
	pace.usualPercent = debug.SetGCPercent(100 * firstCollection / runtimeMinimum)
	afterNextCollection()
}

// StartPhase comes before a phase that is likely to fit in a heap of some bytes, and after the last use of what the
// phase before has made. It collects that while little is in use. From then on, collections come at that size for as
// long as they free enough.
func StartPhase(bytes int) {
	pace.Lock()
	defer pace.Unlock()
	if !pace.isInCharge || bytes <= firstCollection {
		return
	}
	if pace.expected == 0 && runtime.GOMAXPROCS(0) > 1 {
		go touchAhead()
	}
	pace.expected = bytes
	if read(objectBytes) > bytes*2/3 {
		runtime.GC()
	}
	adjust()
}

func afterNextCollection() {
	runtime.AddCleanup(new(*byte), func(struct{}) {
		pace.Lock()
		defer pace.Unlock()
		adjust()
		afterNextCollection()
	}, struct{}{})
}

func adjust() {
	const leastPercent = 20
	percent := 100*pace.expected/max(read(liveBytes), runtimeMinimum) - 100
	if percent < leastPercent {
		percent = pace.usualPercent
	}
	debug.SetGCPercent(percent)
}

const (
	objectBytes = "/memory/classes/heap/objects:bytes"
	liveBytes   = "/gc/heap/live:bytes"
)

func read(metric string) int {
	sample := []metrics.Sample{{Name: metric}}
	metrics.Read(sample)
	return int(sample[0].Value.Uint64())
}
