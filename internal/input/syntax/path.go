package syntax

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// With returns a copy of v's node that has a scalar at a path. It changes no
// node, so what aliases share with that place keeps its value. A key that is
// missing is added, for the deck's reader to judge.
func (v Value) With(path []string, scalar string) (*yaml.Node, error) {
	node := &yaml.Node{Kind: v.Node.Kind, Line: v.Node.Line, Column: v.Node.Column}
	if len(path) == 0 {
		node.Kind, node.Value = yaml.ScalarNode, scalar
		return node, nil
	}
	var children []Entry
	switch {
	case v.Is(yaml.SequenceNode):
		for i, item := range v.Node.Content {
			children = append(children, Entry{Name: strconv.Itoa(i + 1), Value: v.Child(item, "")})
		}
	case v.Is(yaml.MappingNode) || v.IsEmpty():
		node.Kind, children = yaml.MappingNode, v.Entries(text.Fold)
	default:
		return nil, fmt.Errorf("the deck has %.60q on line %d, which holds no %q", v.Node.Value, v.Node.Line, path[0])
	}
	used := 0 // The key "a.1" goes before the key "a".
	for _, e := range children {
		used = max(used, keyLength(path, text.Fold(e.Name)))
	}
	for _, e := range children {
		if used > 0 && keyLength(path, text.Fold(e.Name)) == used {
			var err error
			e.Value.Node, err = e.Value.With(path[used:], scalar)
			if err != nil {
				return nil, err
			}
		}
		if e.Key.Present() {
			node.Content = append(node.Content, e.Key.Node)
		}
		node.Content = append(node.Content, e.Value.Node)
	}
	switch {
	case used > 0:
		return node, nil
	case v.Is(yaml.SequenceNode):
		return nil, fmt.Errorf("the list on line %d has the items 1 to %d, and no %q", v.Node.Line, len(children), path[0])
	case strings.Contains(path[0], "*"):
		return nil, fmt.Errorf("no key on line %d matches %q", v.Node.Line, path[0])
	}
	key, _ := v.With(nil, path[0])
	added, err := v.StandingFor().With(path[1:], scalar)
	node.Content = append(node.Content, key, added)
	return node, err
}

// keyLength returns how many parts of a path name a key, which may have dots in
// it; 0 if the path goes elsewhere.
func keyLength(path []string, key string) int {
	if pattern := strings.Split(path[0], "*"); len(pattern) > 1 && Matches(pattern, key) {
		return 1
	}
	if parts := strings.Split(key, "."); len(parts) <= len(path) && slices.Equal(parts, path[:len(parts)]) {
		return len(parts)
	}
	return 0
}
