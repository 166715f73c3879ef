//go:build !amd64 || purego

package formula

func fastMultiplier(p *plan) multiplier { return plainMultiplier(p) }
