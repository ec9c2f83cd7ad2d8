package syntax

import (
	"strings"

	"go.yaml.in/yaml/v3"
)

// Kind is one value of a "type" key, with the function that reads the other keys
// for a reader of type R.
type Kind[R, T any] struct {
	Name string
	Read func(R, *Fields) T
}

// ReadKind reads a mapping by its type. With an unknown type, the other keys
// cannot be judged. It reports whether all went well.
func ReadKind[R, T any](r R, f *Fields, kinds []Kind[R, T]) (result T, ok bool) {
	names := make([]string, len(kinds))
	for i, k := range kinds {
		names[i] = k.Name
	}
	given := f.Optional("type")
	if !given.Present() && (f.Is(yaml.MappingNode) || f.IsEmpty()) {
		f.Fail("it needs a type: one of " + strings.Join(names, ", "))
	}
	at := given.Choice(names...)
	if at < 0 {
		return result, false
	}
	before := f.Doc.Failures
	result = kinds[at].Read(r, f)
	f.Done()
	return result, f.Doc.Failures == before
}
