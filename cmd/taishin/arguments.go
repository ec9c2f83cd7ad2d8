package main

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"runtime"
	"slices"
	"strings"

	"github.com/urfave/cli/v2"
)

// flagsFirst moves a command's flags before its other arguments. The flag
// parser stops at the first of those, but people write `run DECK --out DIR`.
func flagsFirst(app *cli.App, args []string) []string {
	if len(args) < 3 || app.Command(args[1]) == nil {
		return args
	}
	takesValue := func(name string) bool {
		return slices.ContainsFunc(app.Command(args[1]).Flags, func(flag cli.Flag) bool {
			_, isSwitch := flag.(*cli.BoolFlag)
			return !isSwitch && slices.Contains(flag.Names(), strings.TrimLeft(name, "-"))
		})
	}
	flags, others := slices.Clone(args[:2]), []string{"--"}
	for rest := args[2:]; len(rest) > 0; rest = rest[1:] {
		switch arg := rest[0]; {
		case arg == "--":
			return slices.Concat(flags, others, rest[1:])
		case arg == "--help" || arg == "-h":
			return append(args[:2:2], arg)
		case !strings.HasPrefix(arg, "-") || arg == "-":
			others = append(others, arg)
		case !takesValue(arg):
			flags = append(flags, arg)
		case len(rest) == 1:
			return append(flags, arg) // for the parser to miss its value
		default:
			flags, rest = append(flags, arg, rest[1]), rest[1:]
		}
	}
	return append(flags, others...)
}

// onlyArgument returns the one argument that a command takes.
func onlyArgument(c *cli.Context) (string, error) {
	if c.NArg() != 1 {
		return "", fmt.Errorf("expected one argument, found %d; use: %s %s", c.NArg(), c.Command.HelpName, c.Command.ArgsUsage)
	}
	return c.Args().First(), nil
}

func threadsFlag() cli.Flag {
	return &cli.IntFlag{Name: "threads", Usage: "use at most `N` cores; the results are the same", DefaultText: "all"}
}

// withThreads keeps an action to the cores that --threads allows.
func withThreads(action cli.ActionFunc) cli.ActionFunc {
	return func(c *cli.Context) error {
		if n := c.Int("threads"); n > 0 {
			defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(min(n, runtime.NumCPU())))
		} else if c.IsSet("threads") {
			return fmt.Errorf("--threads must be 1 or more, not %d", n)
		}
		return action(c)
	}
}

// withHome puts the home folder in place of ~ where a shell leaves it: after --out=, between
// quotes, and on Windows. A folder that is really called ~ comes first.
func withHome(args []string) []string {
	home, unknown := os.UserHomeDir()
	if _, absent := os.Stat("~"); unknown != nil || absent == nil {
		return args
	}
	args = slices.Clone(args)
	for i, arg := range args {
		if match := homePath.FindStringSubmatch(arg); match != nil {
			args[i] = match[1] + filepath.Join(home, match[2])
		}
	}
	return args
}

var homePath = regexp.MustCompile(`^(--?(?:o|out|keep|peer)=)?~(?:[/\\](.*))?$`)
