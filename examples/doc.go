// Package examples shows how to use threepass from Go. Its files can be copied into
// a module of your own; docs/manual/go.md explains them.
package examples
