package models

import (
	"flag"
	"os"
	"testing"
)

var update = flag.Bool("update", false, "write deck.schema.json anew")

func TestSchemaIsCurrent(t *testing.T) {
	t.Parallel()
	made, err := makeSchema()
	if err == nil && *update {
		err = os.WriteFile("deck.schema.json", made, 0o666)
	} else if string(made) != Schema() {
		t.Error("the reader has changed; run go generate ./models")
	}
	if err != nil {
		t.Fatal(err)
	}
}
