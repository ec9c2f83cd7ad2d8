// Package version tells which Taishin this is.
package version

import (
	"crypto/sha256"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"sync"
	"time"
)

// release is set by the linker in a release.
var release string

const unknown = "(devel)"

// String returns the version of the release or, failing that, of the module
// that the program was built from.
func String() string {
	if release != "" {
		return release
	}
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return unknown
}

// Build differs between any two programs whose results may differ. It is the
// version if that names the source exactly, and else a digest of the program.
func Build() string { return build() }

var build = sync.OnceValue(func() string {
	if v := String(); v != unknown && !strings.HasSuffix(v, "dirty") {
		return v
	}
	digest, err := digestProgram()
	if err != nil {
		return time.Now().String() // A program that cannot be told from others matches none.
	}
	return digest
})

func digestProgram() (string, error) {
	path, err := os.Executable()
	if err != nil {
		return "", err
	}
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }() // It was only read.
	sum := sha256.New()
	_, err = io.Copy(sum, file)
	return fmt.Sprintf("%x", sum.Sum(nil)), err
}
