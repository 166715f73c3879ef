package screen

import "testing"

func TestEscape(t *testing.T) {
	for message, want := range map[string]string{
		"ψ·n \"größe\"\n\t\\": "ψ·n \"größe\"\n\t\\",
		"a\x1b[2Jb\a\r":       `a\x1b[2Jb\a\r`,
		"\u009b\x9b\u202e":    `\u009b\x9b\u202e`,
	} {
		if got := Escape(message); got != want {
			t.Errorf("Escape(%q) = %q", message, got)
		}
	}
}
