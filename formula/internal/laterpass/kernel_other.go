//go:build !amd64 || purego

package laterpass

import "example.com/threepass/formula/internal/product"

func newKernel(plan *product.Plan) kernel { return plainKernel(plan) }
