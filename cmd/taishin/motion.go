package main

import (
	"fmt"
	"strings"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/internal/input/syntax"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/spectra"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
)

// recordFlags supply what a record's file lacks.
func recordFlags() []cli.Flag {
	return []cli.Flag{
		&cli.StringFlag{Name: "units", Usage: "the `UNIT` of acceleration, if the file does not state it: g, gal, m/s2, ..."},
		&cli.StringFlag{Name: "dt", Usage: "the time step in `SECONDS`, if the file does not state it", DefaultText: "none"},
		&cli.StringFlag{Name: "layout", Usage: "whether several values on a line are one `series` or columns"},
	}
}

// givenStep reads --dt as a deck would, with any unit of time; zero if it is absent.
func givenStep(c *cli.Context) (float64, error) {
	if !c.IsSet("dt") {
		return 0, nil
	}
	content := []byte("dt: " + quoted(c.String("dt")))
	doc := syntax.NewDocument(commandLine, content)
	step := doc.Parse(content).Fields().Optional("dt").As(units.Time).Positive()
	return step, withoutPlace(doc.Err())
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
			step, err := givenStep(c)
			if err != nil {
				return err
			}
			options := loadpattern.RecordOptions{Units: c.String("units"), Step: step, Layout: c.String("layout")}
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
