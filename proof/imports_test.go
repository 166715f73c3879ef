package proof

import (
	"go/ast"
	"go/parser"
	"go/token"
	"maps"
	"path"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
)

// This file finds the code that a package rests on. It follows every import, but for one: package formula is a thin
// face over many packages, so there it follows only the files that declare what is used.

const module, face = "example.com/threepass/", "formula"

// A source is a Go file, for any platform, that is no test.
type source struct {
	*ast.File
	name string // from the module's root
}

func (s source) folder() string { return path.Dir(s.name) }

// imports maps the names that the file uses for its imports to their paths.
func (s source) imports() map[string]string {
	paths := map[string]string{}
	for _, spec := range s.Imports {
		imported, _ := strconv.Unquote(spec.Path.Value)
		name := path.Base(imported)
		if spec.Name != nil {
			name = spec.Name.Name
		}
		paths[name] = imported
	}
	return paths
}

// uses lists the names that a part of the file takes from the package with the given path.
func (s source) uses(part ast.Node, imported string) (names []string) {
	paths := s.imports()
	for node := range ast.Preorder(part) {
		if selector, ok := node.(*ast.SelectorExpr); ok {
			if from, ok := selector.X.(*ast.Ident); ok && paths[from.Name] == imported {
				names = append(names, selector.Sel.Name)
			}
		}
	}
	return names
}

// identifiers lists the names in a part of a file, but for those after a dot.
func identifiers(part ast.Node) (names []string) {
	ast.Inspect(part, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.Ident:
			names = append(names, node.Name)
		case *ast.SelectorExpr:
			names = append(names, identifiers(node.X)...)
			return false
		}
		return true
	})
	return names
}

// declared lists the file's own names. A method counts as its type, so that a type brings all of its methods.
func (s source) declared() (names []string) {
	ast.Inspect(s.File, func(node ast.Node) bool {
		switch node := node.(type) {
		case *ast.FuncDecl:
			if node.Recv == nil {
				names = append(names, node.Name.Name)
			} else {
				names = append(names, identifiers(node.Recv.List[0].Type)...)
			}
		case *ast.TypeSpec:
			names = append(names, node.Name.Name)
		case *ast.ValueSpec:
			for _, name := range node.Names {
				names = append(names, name.Name)
			}
		default:
			return true
		}
		return false
	})
	return names
}

func readPackage(t *testing.T, folder string) (files []source) {
	t.Helper()
	names, _ := filepath.Glob(filepath.Join("..", folder, "*.go"))
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), name, nil, parser.SkipObjectResolution)
		if err != nil {
			t.Fatal(err)
		}
		files = append(files, source{file, path.Join(folder, filepath.Base(name))})
	}
	if len(files) == 0 {
		t.Fatalf("%s has no source", folder)
	}
	return files
}

// restsOn returns the package's files, and all of the module's that they lead to.
func restsOn(t *testing.T, root string) []source {
	t.Helper()
	files, read := readPackage(t, root), map[string]bool{root: true, face: true}
	unusedFace := readPackage(t, face)
	for i := 0; i < len(files); i++ { // the list grows
		file := files[i]
		if _, dotted := file.imports()["."]; dotted {
			t.Fatalf("%s has a dot import, which hides what it uses", file.name)
		}
		for _, imported := range file.imports() {
			if folder, ours := strings.CutPrefix(imported, module); ours && !read[folder] {
				files, read[folder] = append(files, readPackage(t, folder)...), true
			}
		}
		used := file.uses(file.File, module+face)
		if file.folder() == face {
			used = identifiers(file.File)
		}
		isUsed := func(name string) bool { return slices.Contains(used, name) }
		var stillUnused []source
		for _, other := range unusedFace {
			if slices.ContainsFunc(other.declared(), isUsed) {
				files = append(files, other)
			} else {
				stillUnused = append(stillUnused, other)
			}
		}
		unusedFace = stillUnused
	}
	return files
}

// trustedParts names the packages that a package rests on, and the face's files. It names other modules' packages
// by their paths, and leaves out the standard library.
func trustedParts(t *testing.T, root string) []string {
	t.Helper()
	parts := map[string]bool{}
	for _, file := range restsOn(t, root) {
		if file.folder() == face {
			parts[file.name] = true
		} else {
			parts[file.folder()] = true
		}
		for _, imported := range file.imports() {
			host, _, _ := strings.Cut(imported, "/")
			if strings.Contains(host, ".") && !strings.HasPrefix(imported, module) {
				parts[imported] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(parts))
}
