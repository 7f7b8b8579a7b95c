// Command asnx translates ASN.1 into ASN.X and back, checks specifications, and encodes and decodes RXER.
package main

import "os"

func main() {
	os.Exit(int(run(os.Args[1:])))
}
