package syntax

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func parsed(content string) (*Document, *Fields) {
	d := NewDocument("d", []byte(content))
	return d, d.Parse([]byte(content)).Fields()
}

func TestAnyJSONIsRead(t *testing.T) {
	for content, want := range map[string]string{
		`{"title": "P1\/P2"}`:                                  "P1/P2",
		`{"title": "\ud842\udfb7 \u6a4b \"\\/"}`:               "𠮷 橋 \"\\/",
		"\t{\n\t\"title\"\n\t:\t\"a\"\n}\n":                    "a",
		`{"` + strings.Repeat("k", 2000) + `":1,"title":"b"}`:  "b",
		"{\"title\":\"c\x7f\u2028\"}":                          "c\x7f\u2028",
		`title: "P1\/P2 \ud842\udfb7 \\/" # YAML with escapes`: `P1/P2 𠮷 \/`,
		`title: 'a\/b'`:                                        `a\/b`,
	} {
		if d, top := parsed(content); top.Optional("title").Text() != want || d.Err() != nil {
			t.Errorf("%.50q: got %q, %v", content, top.Optional("title").Text(), d.Err())
		}
	}
	d, top := parsed("{\n\"a\": [1,\n 2],\n\t\"b\": null, \"c\": 1,\n\"c\": 2e3}")
	top.Optional("b").Number()
	if got := fmt.Sprint(d.Err()); !strings.Contains(got, "d:4: b: expected a number") || !strings.Contains(got, `d:5: "c" is given twice`) {
		t.Errorf("the places of faults: %s", got)
	}
}

func TestANumberThatItsCommaCutsIsNamed(t *testing.T) {
	for _, number := range []string{"6,500", "1,250,000.5", "6,500 kN", "0,05"} {
		d, top := parsed("{top: " + number + ", base: 1}")
		if want := fmt.Sprintf("d:1: top: %q has a comma in it; %s", number, commaAdvice); fmt.Sprint(d.Err()) != want || len(top.Given) != 2 {
			t.Errorf("%s: %v", number, d.Err())
		}
	}
	for list, doubtful := range map[string]bool{"[0, 10,500]": true, "[1,000]": true, "[0,500]": false, "[0, 500]": false, "[001,002]": false} {
		if d, _ := parsed("to: " + list); d.Err() != nil || (d.Warnings != nil) != doubtful {
			t.Errorf("%s: %q, %v", list, d.Warnings, d.Err())
		}
	}
	d, top := parsed("at: [0, 10,500]")
	top.Optional("at").Pair("[x, y]", Value.Number)
	if !strings.Contains(fmt.Sprint(d.Err()), `"10,500" counts as two`) {
		t.Error(d.Err())
	}
}

func TestATildeIsTheHomeFolder(t *testing.T) {
	home, err := os.UserHomeDir()
	if err != nil {
		t.Skip(err)
	}
	for written, want := range map[string]string{"~/a/b": filepath.Join(home, "a", "b"), `~\a`: filepath.Join(home, "a"), "~a": "~a"} {
		if _, top := parsed("file: " + written); top.Optional("file").File() != want {
			t.Errorf("%s: got %s", written, top.Optional("file").File())
		}
	}
}
