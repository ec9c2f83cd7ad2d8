// Taishin analyses bridges under earthquakes. See the README for its use.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"slices"
	"syscall"

	"github.com/urfave/cli/v2"

	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/version"
)

// The exit codes.
const (
	exitDone       = 0
	exitIncomplete = 1 // the input was accepted, but the work failed
	exitBadInput   = 2
)

// failure is an error that arose after the input was accepted.
type failure struct{ error }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	// After the first signal, a second ends the program at once.
	context.AfterFunc(ctx, stop)
	stdout, stderr := standardStreams()
	os.Exit(execute(ctx, os.Args, stdout, stderr))
}

func execute(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	app := &cli.App{
		Name: "taishin", Usage: "nonlinear seismic analysis of bridges",
		Writer: stdout, ErrWriter: stderr, HideHelpCommand: true,
		Version: version.String(), DisableSliceFlagSeparator: true,
		Commands: slices.Concat([]*cli.Command{runCommand()}, deckCommands(), suiteCommands(),
			[]*cli.Command{motionCommand(), spectrumCommand(), lawCommand()}, peerCommands(), []*cli.Command{completionCommand()}),
		ExitErrHandler: func(*cli.Context, error) {},
		OnUsageError:   usageError,
		Action: func(c *cli.Context) error {
			if c.Args().Present() {
				return fmt.Errorf("there is no command %q; see taishin --help", c.Args().First())
			}
			return cli.ShowAppHelp(c)
		},
	}
	for _, command := range app.Commands {
		command.OnUsageError, command.HideHelpCommand = usageError, true
	}
	err := app.RunContext(ctx, flagsFirst(app, withHome(args)))
	if err == nil {
		return exitDone
	}
	_, _ = fmt.Fprintln(stderr, results.Printable(err.Error()))
	if f, late := errors.AsType[failure](err); late && !errors.Is(f.error, results.ErrInput) {
		return exitIncomplete
	}
	return exitBadInput
}

func usageError(c *cli.Context, err error, _ bool) error {
	return fmt.Errorf("%w; see %s --help", err, c.Command.HelpName)
}
