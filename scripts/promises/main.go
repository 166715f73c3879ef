// Command promises lists what an old tree's public packages let a user reach, and a new
// tree's do not. It follows aliases, fields and methods into any package of the module.
//
// usage: go run ./scripts/promises OLD NEW
package main

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"log"
	"maps"
	"os"
	"os/exec"
	"slices"
	"strings"
)

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: promises OLD NEW")
	}
	old, own := load(os.Args[1])
	now, _ := load(os.Args[2])
	c := comparison{own: own, became: map[types.Object]types.Object{}}
	for _, path := range slices.Sorted(maps.Keys(old)) {
		c.packages(old[path], now[path])
	}
	for _, line := range c.breaks {
		fmt.Println("-", line)
	}
}

// load returns a tree's public packages, and the paths of all its own.
func load(tree string) (public map[string]*types.Package, own map[string]bool) {
	columns := "{{.ImportPath}}\t{{.Export}}\t{{.DepOnly}}\t{{.Name}}"
	list := exec.Command("go", "list", "-deps", "-export", "-f", columns, "./...")
	list.Dir, list.Stderr = tree, os.Stderr
	output, err := list.Output()
	if err != nil {
		log.Fatal(err)
	}
	files := map[string]string{}
	open := func(path string) (io.ReadCloser, error) { return os.Open(files[path]) }
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", open)
	public, own = map[string]*types.Package{}, map[string]bool{}
	for line := range strings.Lines(string(output)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		path := fields[0]
		files[path], own[path] = fields[1], fields[2] == "false"
		if own[path] && files[path] != "" && fields[3] != "main" && !strings.Contains(path+"/", "/internal/") {
			public[path], err = compiled.Import(path)
			if err != nil {
				log.Fatal(err)
			}
		}
	}
	return public, own
}
