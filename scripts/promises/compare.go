package main

import (
	"fmt"
	"go/types"
	"slices"
)

// A comparison walks old and new types side by side. A type of the module may move or
// take another name, if it does so everywhere.
type comparison struct {
	own    map[string]bool
	became map[types.Object]types.Object
	breaks []string
}

func (c *comparison) want(kept bool, where, otherwise string) bool {
	if !kept {
		c.breaks = append(c.breaks, where+": "+otherwise)
	}
	return kept
}

func (c *comparison) packages(old, now *types.Package) {
	if !c.want(now != nil, old.Path(), "removed") {
		return
	}
	for _, name := range old.Scope().Names() {
		if object := old.Scope().Lookup(name); object.Exported() {
			c.objects(old.Name()+"."+name, object, now.Scope().Lookup(name))
		}
	}
}

func (c *comparison) objects(where string, old, now types.Object) {
	if c.want(now != nil, where, "removed") {
		alike := kind(old) == kind(now) && c.same(where, old.Type(), now.Type())
		c.want(alike, where, fmt.Sprintf("was %v, and is %v", old, now))
	}
}

// kind tells variables, functions and types apart, and constants by their values.
func kind(object types.Object) string {
	if constant, ok := object.(*types.Const); ok {
		return constant.Val().ExactString()
	}
	return fmt.Sprintf("%T", object)
}

// same reports whether two types have one shape. It notes what their members break.
func (c *comparison) same(where string, old, now types.Type) bool {
	oldShape, oldParts := shape(types.Unalias(old))
	newShape, newParts := shape(types.Unalias(now))
	samePart := func(a, b types.Type) bool { return c.same(where, a, b) }
	if oldShape != newShape || !slices.EqualFunc(oldParts, newParts, samePart) {
		return false
	}
	switch old := types.Unalias(old).(type) {
	case *types.Named:
		now := types.Unalias(now).(*types.Named)
		if from := old.Obj().Pkg(); from == nil || !c.own[from.Path()] {
			return old.Origin().String() == now.Origin().String()
		}
		if known := c.became[old.Obj()]; known != nil {
			return known == now.Obj()
		}
		c.became[old.Obj()] = now.Obj()
		c.members(where, old.Origin(), now.Origin())
	case *types.Struct:
		for field := range old.Fields() {
			if field.Exported() {
				found, _, _ := types.LookupFieldOrMethod(now, false, nil, field.Name())
				c.objects(where+"."+field.Name(), field, found)
			}
		}
	}
	return true
}

func (c *comparison) members(where string, old, now *types.Named) {
	was, is := old.Underlying(), now.Underlying()
	c.want(c.same(where, was, is), where, fmt.Sprintf("was %v, and is %v", was, is))
	c.want(!types.Comparable(old) || types.Comparable(now), where, "no longer comparable")
	values := types.NewMethodSet(old)
	for method := range types.NewMethodSet(types.NewPointer(old)).Methods() {
		if name := method.Obj().Name(); method.Obj().Exported() {
			found, _, _ := types.LookupFieldOrMethod(now, values.Lookup(nil, name) == nil, nil, name)
			c.objects(where+"."+name, method.Obj(), found)
		}
	}
}

// shape describes a type's outermost layer, and lists the types within it.
func shape(t types.Type) (outer string, parts []types.Type) {
	switch t := t.(type) {
	case *types.Named:
		return fmt.Sprint("named", t.TypeParams().Len()), slices.Collect(t.TypeArgs().Types())
	case *types.Signature:
		params, results := slices.Collect(t.Params().Variables()), slices.Collect(t.Results().Variables())
		for _, v := range slices.Concat(params, results) {
			parts = append(parts, v.Type())
		}
		return fmt.Sprint("func", t.TypeParams().Len(), t.Params().Len(), t.Variadic()), parts
	case *types.Interface:
		for method := range t.Methods() {
			if method.Exported() {
				outer, parts = outer+" "+method.Name(), append(parts, method.Type())
			}
		}
		return "interface" + outer, parts
	case *types.Struct:
		return "struct", nil
	case *types.TypeParam:
		return fmt.Sprint("parameter", t.Index()), nil
	case *types.Map:
		return "map", []types.Type{t.Key(), t.Elem()}
	case *types.Array:
		return fmt.Sprint("array", t.Len()), []types.Type{t.Elem()}
	case *types.Chan:
		return fmt.Sprint("chan", t.Dir()), []types.Type{t.Elem()}
	case interface{ Elem() types.Type }: // a pointer or a slice
		return fmt.Sprintf("%T", t), []types.Type{t.Elem()}
	}
	return t.String(), nil
}
