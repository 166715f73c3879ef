// Package arrays reads the array that trace sorts, from a list, a program's printout
// or a table. Text that could be read two ways is named, with a way to settle it.
//
// An array streams through these stages, so only its values are held:
//
//	decode → source of lines → titles → list or table → rank
package arrays
