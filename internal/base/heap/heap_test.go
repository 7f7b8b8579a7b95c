package heap

import (
	"runtime"
	"testing"
)

func gcPercent() int { return read("/gc/gogc:percent") }

func TestTheCollectorIsPacedOnlyOnRequest(t *testing.T) {
	usual := gcPercent()
	StartPhase(4 * firstCollection)
	if gcPercent() != usual {
		t.Fatal("a program that has not asked has lost its pace")
	}
	TakeCharge(0)
	StartPhase(4 * firstCollection)
	// The runtime's own least heap hides how little is live here.
	if got := gcPercent(); got != 100*4*firstCollection/runtimeMinimum-100 {
		t.Errorf("a large phase has %d per cent", got)
	}
	kept := make([]byte, 2*firstCollection)
	runtime.GC()
	StartPhase(2 * firstCollection)
	if got := gcPercent(); got != usual {
		t.Errorf("a heap that has outgrown its phase has %d per cent", got)
	}
	runtime.KeepAlive(kept)
}
