package models

import _ "embed" // for the schema

//go:generate go test -run TestSchemaIsCurrent -update

//go:embed deck.schema.json
var schema string

// Schema returns the JSON Schema of a deck, with which editors complete and check one.
func Schema() string { return schema }
