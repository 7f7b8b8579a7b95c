// Package limit holds the bounds that keep any input from exhausting time or memory.
package limit

const (
	// Bytes bounds a file, a single value and the text that XML entities expand to.
	Bytes = 64 << 20
	// BuiltBytes bounds all the values of a run that are built from other values or from named bits.
	BuiltBytes = 4 * Bytes
	// Nesting bounds how deep notation, expansions and RXER elements nest.
	Nesting = 256
	// Digits bounds a number, and the decimal expansion of a REAL.
	Digits = 10_000
	// Nodes bounds what one assignment expands to.
	Nodes = 5_000_000
	// Expansions bounds how many instances and actual parameters stand within one another.
	Expansions = 10_000
	// Values bounds the values of one binary message that are held at once, and EmptyValues all those that take next
	// to none of its bytes.
	Values      = 10_000_000
	EmptyValues = 1_000_000
	// Narrowings bounds the constraints that are followed into the parts of types, beyond the free ones of each use.
	Narrowings     = 20_000
	FreeNarrowings = 4
	// Chain bounds a run of definitions of which each waits for the next.
	Chain = 100_000
)
