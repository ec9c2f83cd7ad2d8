package models

import (
	"bytes"
	"errors"
	"fmt"
	"path/filepath"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/bridge/draft"
	"github.com/taishin-fem/taishin/internal/input/plain"
	"github.com/taishin-fem/taishin/internal/input/syntax"
)

// Expand returns the deck at a path as a plain one that gives the same results:
// its bridge block is written out, and so are its anchors. The defaults that the
// block chose come first, as comments. Files get their full paths, so that the
// deck can be saved anywhere.
func Expand(path string) ([]byte, error) {
	data, err := syntax.ReadFile(path)
	if err != nil {
		return nil, err
	}
	r := newReader(syntax.NewDocument(path, data))
	r.shaking.CheckOnly = true
	top := r.readAll(data)
	if err := r.Err(); err != nil {
		return nil, err
	}
	root := plain.Block()
	for _, key := range draft.TopKeys {
		if v := top.Optional(key); v.Present() {
			root.With(key, v.Copy())
		}
	}
	r.spellOutFiles(syntax.Value{Doc: r.Document, Node: root.Node})
	var out bytes.Buffer
	for i, d := range r.Defaults {
		if i == 0 {
			out.WriteString("# The bridge block assumed:\n")
		}
		fmt.Fprintf(&out, "#   %s\n", strings.Join(strings.Fields(d.Key+": "+d.Value), " "))
	}
	encoder := yaml.NewEncoder(&out)
	encoder.SetIndent(2)
	err = errors.Join(encoder.Encode(root.Node), encoder.Close())
	return out.Bytes(), err
}

// spellOutFiles gives a full path to each key "file" that names one which the deck has read.
func (r *reader) spellOutFiles(v syntax.Value) {
	for i, node := range v.Node.Content {
		child := v.Child(node, "")
		if i%2 == 0 || !v.Is(yaml.MappingNode) || !syntax.SameKeyword(v.Node.Content[i-1].Value, "file") || !child.Is(yaml.ScalarNode) {
			r.spellOutFiles(child)
		} else if path := child.File(); r.HasRead(path) {
			if full, err := filepath.Abs(path); err == nil {
				node.Value, node.Style, node.Tag = filepath.ToSlash(full), 0, "!!str"
			}
		}
	}
}
