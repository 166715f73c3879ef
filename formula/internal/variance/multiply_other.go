//go:build !amd64 || purego

package variance

func fastest() arithmetic { return portable }
