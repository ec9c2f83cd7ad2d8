package syntax

import (
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Parse returns the root, which is absent if the file is not one YAML document.
// Each screen may refuse the text before it is parsed.
func (d *Document) Parse(data []byte, screens ...func(content string) error) Value {
	content, err := text.Decode(data)
	for _, screen := range append(screens, tooManyItems) {
		if err == nil {
			err = screen(content)
		}
	}
	if err != nil {
		d.add(fault{message: err.Error()})
		return Value{}
	}
	if tree := jsonTree(content); tree != nil {
		return d.root(tree)
	}
	content = withoutJSONEscapes(plainPunctuation(content))
	var root, next yaml.Node
	decoder := yaml.NewDecoder(strings.NewReader(content))
	err = decoder.Decode(&root)
	if err == nil {
		err = decoder.Decode(&next)
		if errors.Is(err, io.EOF) || err == nil && next.Content[0].Tag == "!!null" {
			d.findCutNumbers(root.Content[0])
			return d.root(root.Content[0])
		}
	}
	switch {
	case err == nil:
		d.add(fault{line: next.Line, message: "a second document starts here; a deck is one document, so remove the ---"})
	case errors.Is(err, io.EOF):
		d.add(fault{message: emptyDeck})
	default:
		d.add(syntaxFault(err, strings.Split(content, "\n")))
	}
	return Value{}
}

const emptyDeck = "the deck is empty"

func (d *Document) root(node *yaml.Node) Value {
	e := expansion{sizes: map[*yaml.Node]int{}}
	e.size(node, 0)
	if node.Tag == "!!null" {
		e.fault = &fault{message: emptyDeck}
	}
	if e.fault != nil {
		d.add(*e.fault)
		return Value{}
	}
	return Value{Doc: d, Node: node}
}

var (
	syntaxLine    = regexp.MustCompile(`^yaml: (?:line (\d+): )?`)
	unknownAnchor = regexp.MustCompile(`unknown anchor '(.*)' referenced`)
)

// syntaxFault puts the YAML library's message in a deck writer's terms.
func syntaxFault(err error, lines []string) fault {
	f := fault{line: 1, message: err.Error()}
	if match := syntaxLine.FindStringSubmatch(f.message); match != nil {
		if f.message = f.message[len(match[0]):]; match[1] != "" {
			f.line, _ = strconv.Atoi(match[1])
		}
	}
	hint := "check the indentation, and the brackets, commas and colons, here and on the lines next to it"
	near := strings.Join(lines[min(f.line-1, len(lines)):min(f.line+1, len(lines))], "\n")
	switch match := unknownAnchor.FindStringSubmatch(f.message); {
	case match != nil:
		f.line = 1 + slices.IndexFunc(lines, func(line string) bool { return strings.Contains(line, "*"+match[1]) })
		hint = "define it earlier with &" + match[1] + ", or put a pattern that starts with * in quotes"
	case strings.Contains(f.message, "max depth"):
		hint = fmt.Sprintf("lists and mappings are nested deeper than the limit of %d", maxDepth)
	case strings.Contains("\n"+near, "\n\t"):
		hint = "indent with spaces, not tabs"
	case strings.Contains(f.message, "alphabetic or numeric"):
		hint = "put a pattern that starts with * in quotes"
	case strings.Contains(f.message, "escape"), strings.Contains(f.message, "hex"), strings.Contains(near, `\"`):
		hint = `write a path with / or in single quotes, since \ is an escape between double quotes`
	}
	f.message = "not valid YAML: " + f.message + "; " + hint
	return f
}
