package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/spectra"
	"github.com/taishin-fem/taishin/loadpattern"
)

// recordFlags supply what a record's file lacks.
func recordFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "units", Usage: "the `UNIT` of acceleration, if the file does not state it: g, gal, m/s2, ..."},
		&cli.Float64Flag{Name: "dt", Usage: "the time step in `SECONDS`, if the file does not state it", DefaultText: "none"},
		&cli.StringFlag{Name: "layout", Usage: "whether several values on a line are one `series` or columns"},
	}
}

func switchFlag(name, usage string) cli.Flag {
	return &cli.BoolFlag{Name: name, Usage: usage, DisableDefaultText: true}
}

func motionCommand() *cli.Command {
	return &cli.Command{
		Name: "motion", Usage: "describe a ground motion record", ArgsUsage: "FILE",
		Flags: append(recordFlags(), switchFlag("json", "print JSON, in metres and seconds")),
		Action: func(c *cli.Context) error {
			path, err := onlyArgument(c)
			if err != nil {
				return err
			}
			options := loadpattern.RecordOptions{Units: c.String("units"), Step: c.Float64("dt"), Layout: c.String("layout")}
			record, err := loadpattern.ReadRecord(path, options)
			if err != nil {
				return err
			}
			for _, note := range record.Notes {
				_, _ = fmt.Fprintln(c.App.ErrWriter, results.Printable("warning: "+note)) // The figures follow even so.
			}
			figures, lines := spectra.Describe(record)
			if c.Bool("json") {
				return results.WriteJSON(c.App.Writer, figures)
			}
			_, err = fmt.Fprintln(c.App.Writer, results.Printable(path+": "+strings.Join(lines, "\n")))
			return err
		},
	}
}
