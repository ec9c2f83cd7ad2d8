// Package version tells which Taishin this is.
package version

import "runtime/debug"

// String returns the version of the module that the program was built from.
func String() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
