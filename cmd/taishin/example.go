package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/models"
)

func exampleCommand() *cli.Command {
	return &cli.Command{
		Name: "example", Usage: "list the built-in decks, or write one", ArgsUsage: "[NAME]",
		Flags: []cli.Flag{&cli.StringFlag{Name: "out", Aliases: []string{"o"}, Usage: "write NAME.yaml into `DIR`", Value: "."}},
		Action: func(c *cli.Context) error {
			if c.NArg() == 0 && !c.IsSet("out") {
				return listExamples(c.App.Writer)
			}
			name, err := onlyArgument(c)
			if err != nil {
				return err
			}
			return writeExample(c.App.Writer, strings.TrimSuffix(name, ".yaml"), c.String("out"))
		},
	}
}

func listExamples(w io.Writer) error {
	files, err := fs.Glob(models.Examples(), "*.yaml")
	if err != nil {
		return failure{err}
	}
	var rows [][]string
	for _, file := range files {
		var deck struct{ Title string }
		data, err := fs.ReadFile(models.Examples(), file)
		if err == nil {
			err = yaml.Unmarshal(data, &deck)
		}
		if err != nil {
			return failure{err}
		}
		rows = append(rows, []string{strings.TrimSuffix(file, ".yaml"), deck.Title})
	}
	slices.SortFunc(rows, slices.Compare)
	_, err = fmt.Fprintf(w, "%s\n\nWrite one with: taishin example NAME --out DIR\n", strings.Join(results.Align(rows, 2), "\n"))
	return err
}

// writeExample leaves alone a file that the user may have edited.
func writeExample(w io.Writer, name, folder string) error {
	data, err := fs.ReadFile(models.Examples(), name+".yaml")
	if err != nil {
		return fmt.Errorf("there is no example %q; taishin example lists them", name)
	}
	path := filepath.Join(folder, name+".yaml")
	old, err := os.ReadFile(path)
	switch {
	case err == nil && !bytes.Equal(old, data):
		return fmt.Errorf("%s exists and differs from the example; remove it, or choose another folder with --out", path)
	case errors.Is(err, fs.ErrNotExist):
		err = os.MkdirAll(filepath.Dir(path), 0o777)
		if err == nil {
			err = os.WriteFile(path, data, 0o666)
		}
	}
	if err != nil {
		return failure{err}
	}
	_, err = fmt.Fprintf(w, "Wrote %[1]s. Run it with: taishin run %[1]s\n", path)
	return err
}
