package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// pages returns the text of each Markdown page, by its path.
func pages(t *testing.T) map[string]string {
	t.Helper()
	top, _ := filepath.Glob("../../*.md")
	docs, _ := filepath.Glob("../../docs/*.md")
	sorted, _ := filepath.Glob("../../docs/*/*.md")
	texts := map[string]string{}
	for _, name := range slices.Concat(top, docs, sorted) {
		text, err := os.ReadFile(name)
		if err != nil {
			t.Fatal(err)
		}
		texts[name] = string(text)
	}
	if len(top) == 0 || len(docs) == 0 || len(sorted) == 0 {
		t.Fatal("no pages were found")
	}
	return texts
}

var (
	fenced    = regexp.MustCompile("(?ms)^([ >]*(?:[-*] |\\d+\\. )?)```(\\w*)[^\n]*\n(.*?)^[ >]*```$")
	codeSpan  = regexp.MustCompile("``.*?``|`[^`]*`")
	link      = regexp.MustCompile(`\[([^\]]*)\]\(([^)\s#]*)(?:#([^)\s]*))?\)`)
	heading   = regexp.MustCompile(`(?m)^#+ +(.*?) *$`)
	named     = regexp.MustCompile(`<a (?:id|name)="([^"]+)"`)
	notInSlug = regexp.MustCompile(`[^\pL\pM\p{Nd}_ -]`)
)

// anchors lists a page's anchors, as GitHub makes them from its headings.
func anchors(page string) (all []string) {
	page = fenced.ReplaceAllString(page, "")
	for _, found := range heading.FindAllStringSubmatch(page, -1) {
		title := notInSlug.ReplaceAllString(strings.ToLower(link.ReplaceAllString(found[1], "$1")), "")
		slug := strings.ReplaceAll(title, " ", "-")
		for k, first := 1, slug; slices.Contains(all, slug); k++ {
			slug = fmt.Sprint(first, "-", k)
		}
		all = append(all, slug)
	}
	for _, found := range named.FindAllStringSubmatch(page, -1) {
		all = append(all, found[1])
	}
	return all
}

// deadLinks lists a page's links to files and headings that are not there.
func deadLinks(name string, texts map[string]string) (dead []string) {
	prose := codeSpan.ReplaceAllString(fenced.ReplaceAllString(texts[name], ""), "")
	for _, found := range link.FindAllStringSubmatch(prose, -1) {
		target, anchor := name, found[3]
		if found[2] != "" {
			target = filepath.Join(filepath.Dir(name), found[2])
		}
		text, isPage := texts[target]
		_, err := os.Stat(target)
		noFile := !isPage && err != nil
		noAnchor := isPage && anchor != "" && !slices.Contains(anchors(text), anchor)
		if !strings.Contains(found[2], ":") && (noFile || noAnchor) {
			dead = append(dead, found[0])
		}
	}
	return dead
}

func TestLinksLeadSomewhere(t *testing.T) {
	texts := pages(t)
	for name := range texts {
		for _, dead := range deadLinks(name, texts) {
			t.Errorf("%s: %s leads nowhere", name, dead)
		}
	}
}

func TestDeadLinksAreFound(t *testing.T) {
	got := deadLinks("a.md", map[string]string{
		"a.md": "# Top\n[a](#top) [b](b.md#lemma-1as-printed) [c](b.md#ψ-and-n-1) " +
			"[d](main.go#L1) [e](https://example.com#x) `[f](code)`\n" +
			"[g](#gone) [h](b.md#comment) [i](gone.go)",
		"b.md": "## `lemma-1.as-printed`\n## ψ, and n\n## ψ, and n\n```sh\n# comment\n```\n",
	})
	if want := []string{"[g](#gone)", "[h](b.md#comment)", "[i](gone.go)"}; !slices.Equal(got, want) {
		t.Errorf("got %v", got)
	}
}
