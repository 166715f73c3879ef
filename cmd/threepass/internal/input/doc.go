// Package input reads the values of flags: sizes, ranges, gap lists and rationals.
// Every number is read exactly, and text that could be read two ways is named, with
// a spelling that would settle it.
package input
