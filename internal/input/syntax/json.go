package syntax

import (
	"encoding/json"
	"regexp"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"
)

// jsonReader makes the tree of a JSON text. The YAML library refuses some valid
// JSON: certain escapes, tabs, long keys, and a line break before a colon.
type jsonReader struct {
	content string
	decoder *json.Decoder
	// at is how far the content has been passed, in a line that starts at lineStart.
	at, line, lineStart int
}

// jsonTree returns nil unless the content is a JSON object.
func jsonTree(content string) *yaml.Node {
	if !strings.HasPrefix(strings.TrimSpace(content), "{") || !json.Valid([]byte(content)) {
		return nil
	}
	r := &jsonReader{content: content, decoder: json.NewDecoder(strings.NewReader(content)), line: 1}
	r.decoder.UseNumber()
	return r.node()
}

func (r *jsonReader) node() *yaml.Node {
	for next := int(r.decoder.InputOffset()); r.at < next || strings.IndexByte(" \t\n,:", r.content[r.at]) >= 0; r.at++ {
		if r.content[r.at] == '\n' {
			r.line, r.lineStart = r.line+1, r.at+1
		}
	}
	node := &yaml.Node{Kind: yaml.ScalarNode, Line: r.line, Column: r.at - r.lineStart + 1}
	token, _ := r.decoder.Token() // The text is known to be valid.
	switch t := token.(type) {
	case json.Delim:
		node.Kind, node.Tag, node.Style = yaml.SequenceNode, "!!seq", yaml.FlowStyle
		if t == '{' {
			node.Kind, node.Tag = yaml.MappingNode, "!!map"
		}
		for r.decoder.More() {
			node.Content = append(node.Content, r.node())
		}
		_, _ = r.decoder.Token() // It is the closing bracket.
	case string:
		node.Tag, node.Value, node.Style = "!!str", t, yaml.DoubleQuotedStyle
	case json.Number:
		node.Value = t.String()
	case bool:
		node.Tag, node.Value = "!!bool", strconv.FormatBool(t)
	default:
		node.Tag, node.Value = "!!null", "null"
	}
	return node
}

var (
	doubleQuoted = regexp.MustCompile(`(?m)(?:^|[:,\[{-])\s*"(?:[^"\\\n]|\\.)*"`)
	jsonEscape   = regexp.MustCompile(`\\u[dD][89abAB][[:xdigit:]]{2}\\u[dD][c-fC-F][[:xdigit:]]{2}|\\.`)
)

// withoutJSONEscapes writes out \/ and surrogate pairs between double quotes, for
// a deck that is JSON in part.
func withoutJSONEscapes(content string) string {
	if !strings.Contains(content, `\`) {
		return content
	}
	return doubleQuoted.ReplaceAllStringFunc(content, func(quoted string) string {
		return jsonEscape.ReplaceAllStringFunc(quoted, func(escape string) string {
			var meant string
			if escape != `\/` && !strings.HasPrefix(escape, `\u`) || json.Unmarshal([]byte(`"`+escape+`"`), &meant) != nil {
				return escape
			}
			return meant
		})
	})
}
