//go:build !purego

package vector

//go:noescape
func locateAVX2(c *Chains, positions []uint32, at *Located)

// locateVectors starts Locate's loop, and says how many positions it has done.
func locateVectors(c *Chains, positions []uint32, at *Located) (done int) {
	done = len(positions) &^ 7
	if done == 0 || inUse == Portable {
		return 0
	}
	locateAVX2(c, positions[:done], at)
	return done
}
