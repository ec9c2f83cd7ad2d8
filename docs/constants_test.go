package docs

import (
	"fmt"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/aashto"
	"github.com/taishin-fem/taishin/internal/code/committee"
	"github.com/taishin-fem/taishin/internal/code/erection"
	"github.com/taishin-fem/taishin/internal/code/eurocode8"
	"github.com/taishin-fem/taishin/internal/code/headworks"
	"github.com/taishin-fem/taishin/internal/code/jis"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/code/yoneda"
)

// codes are the packages under internal/code, in the order of the page.
var codes = []struct {
	folder, heading string
	tables          []code.Entry
}{
	{"jra", "Japan Road Association", jra.Tables()},
	{"jis", "Reinforcing bars", jis.Tables()},
	{"eurocode8", "Eurocode 8", eurocode8.Tables()},
	{"aashto", "AASHTO", aashto.Tables()},
	{"headworks", "Headworks standard", headworks.Tables()},
	{"erection", "Erection guide", erection.Tables()},
	{"committee", "Committee report", committee.Tables()},
	{"yoneda", "Yoneda and Nishizawa", yoneda.Tables()},
}

// written returns a table's value as text. Rows that are more than one number take a line each, if rows is set.
func written(v reflect.Value, rows bool) string {
	var parts []string
	separator := ", "
	add := func(label string, part reflect.Value) {
		text := written(part, false)
		if kind := part.Kind(); kind != reflect.Float64 && kind != reflect.String && kind != reflect.Int {
			if rows {
				separator = "<br>"
			} else {
				text = "(" + text + ")"
			}
		}
		parts = append(parts, strings.TrimSpace(label+" "+text))
	}
	switch v.Kind() {
	case reflect.Float64:
		return fmt.Sprintf("%.6g", v.Float())
	case reflect.Slice, reflect.Array:
		for i := range v.Len() {
			add("", v.Index(i))
		}
	case reflect.Map:
		keys := v.MapKeys()
		slices.SortFunc(keys, func(a, b reflect.Value) int { return strings.Compare(fmt.Sprint(a), fmt.Sprint(b)) })
		for _, key := range keys {
			add(fmt.Sprint(key), v.MapIndex(key))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			field := v.Type().Field(i)
			if field.Anonymous || field.Name == "Name" {
				field.Name = ""
			}
			add(field.Name, v.Field(i))
		}
	default:
		return fmt.Sprint(v)
	}
	return strings.Join(parts, separator)
}

func TestConstantsAreListedWithTheirStatus(t *testing.T) {
	const marker = "-update -->\n"
	page := pages()["constants.md"]
	head, _, _ := strings.Cut(page, marker)
	for _, status := range []code.Status{code.Confirmed, code.SecondHand, code.Recalled} {
		if words := status.Words(); !strings.Contains(head, "| "+words.English+" | "+words.Japanese+" |") {
			t.Errorf("the page does not explain %v", words)
		}
	}
	var want strings.Builder
	want.WriteString(head + marker)
	for _, c := range codes {
		fmt.Fprintf(&want, "\n## %s\n\n| table | values | source | status |\n|---|---|---|---|\n", c.heading)
		for _, table := range c.tables {
			source, value := table.Entry()
			values := written(reflect.ValueOf(value), true)
			fmt.Fprintf(&want, "| %s | %s | %s | %s |\n", source.Name.English, values, source.From, source.Status.Words().English)
		}
	}
	if *update {
		if err := os.WriteFile("constants.md", []byte(want.String()), 0o666); err != nil {
			t.Fatal(err)
		}
	} else if page != want.String() {
		t.Error("constants.md is out of date; run go test ./docs -run Constants -update")
	}
}

func TestConstantsLeaveNoTableOut(t *testing.T) {
	unlisted := map[string]int{}
	for _, path := range must(filepath.Glob("../internal/code/*/*.go")) {
		unlisted[filepath.Base(filepath.Dir(path))] += strings.Count(string(must(os.ReadFile(path))), "code.NewTable(")
	}
	for _, c := range codes {
		unlisted[c.folder] -= len(c.tables)
	}
	for folder, count := range unlisted {
		if count != 0 {
			t.Errorf("internal/code/%s has %d tables more than its function Tables and this test's codes list", folder, count)
		}
	}
}
