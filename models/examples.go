package models

import (
	"embed"
	"io/fs"
)

//go:embed examples/*.yaml
var examples embed.FS

// Examples returns the built-in decks, each as NAME.yaml. None needs another file.
func Examples() fs.FS {
	folder, _ := fs.Sub(examples, "examples") // The name is valid.
	return folder
}
