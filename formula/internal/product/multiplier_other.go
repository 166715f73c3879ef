//go:build !amd64 || purego

package product

// FastMultiplier is the portable multiplier, where there is no vector code.
func FastMultiplier(p *Plan) Multiplier { return plainMultiplier(p) }
