package syntax

import (
	"fmt"
	"regexp"
	"unicode/utf8"

	"go.yaml.in/yaml/v3"
)

// Between brackets a comma parts items, so YAML cuts 6,500 into 6 and 500.
var (
	firstHalf  = regexp.MustCompile(`^[-+]?\d+$`)
	secondHalf = regexp.MustCompile(`^\d+(?:\.\d*)?(?:[eE][-+]?\d+)?(?: ?[\pL%].*)?$`)
	thousands  = regexp.MustCompile(`^\d{3}(?:$|\D)`)
)

const commaAdvice = "write numbers with a decimal point and no commas"

// adjoins reports whether only a comma lies between two items that would make one number.
func adjoins(a, b *yaml.Node) bool {
	return a.Kind == yaml.ScalarNode && b.Kind == yaml.ScalarNode && a.Style == 0 && b.Style == 0 &&
		a.Line == b.Line && b.Column == a.Column+utf8.RuneCountInString(a.Value)+1 &&
		firstHalf.MatchString(a.Value) && secondHalf.MatchString(b.Value)
}

// findCutNumbers refuses a number with a comma in a mapping, and warns of one in a list.
func (d *Document) findCutNumbers(node *yaml.Node) {
	if node.Kind == yaml.MappingNode && node.Style == yaml.FlowStyle {
		d.joinCutValues(node)
	}
	if cut := cutItem(node); cut != "" {
		Value{Doc: d, Node: node}.Warn(fmt.Sprintf("%q is read as two items of the list; if it is one, %s", cut, commaAdvice))
	}
	for _, child := range node.Content {
		d.findCutNumbers(child)
	}
}

// joinCutValues removes the keys that are the ends of numbers, so that they lead to no further fault.
func (d *Document) joinCutValues(mapping *yaml.Node) {
	pairs, kept := mapping.Content, 0
	for i := 0; i+1 < len(pairs); {
		key, value := pairs[i], pairs[i+1]
		written, joined, last := value.Value, value.Value, value
		for i += 2; i+1 < len(pairs) && pairs[i+1].Tag == "!!null" && adjoins(last, pairs[i]); i += 2 {
			last = pairs[i]
			written += "," + last.Value
			if !thousands.MatchString(last.Value) || joined == "0" {
				joined += "."
			}
			joined += last.Value
		}
		if last != value {
			d.add(fault{value.Line, value.Column, fmt.Sprintf("%s: %.60q has a comma in it; %s", key.Value, written, commaAdvice)})
			value.Value = joined
		}
		pairs[kept], pairs[kept+1] = key, value
		kept += 2
	}
	mapping.Content = pairs[:kept]
}

// cutItem returns two items of a list that look like one number, or "". They do if
// the second starts with a needless zero, or if other commas have a space after them.
func cutItem(list *yaml.Node) string {
	if list.Kind != yaml.SequenceNode || list.Style != yaml.FlowStyle {
		return ""
	}
	cut, spaced, certain := "", false, false
	for i := 1; i < len(list.Content); i++ {
		a, b := list.Content[i-1], list.Content[i]
		switch {
		case !adjoins(a, b):
			spaced = spaced || a.Kind == yaml.ScalarNode && a.Line == b.Line && b.Column > a.Column+utf8.RuneCountInString(a.Value)+1
		case len(b.Value) > 1 && b.Value[0] == '0' && b.Value[1] >= '0' && b.Value[1] <= '9' && len(a.Value) != len(b.Value):
			cut, certain = a.Value+","+b.Value, true
		case cut == "":
			cut = a.Value + "," + b.Value
		}
	}
	if spaced || certain {
		return cut
	}
	return ""
}
