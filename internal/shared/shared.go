// Package shared locates the reference material that tests and benchmarks read:
// the folder "shared" beside the repository. It holds records and test data
// that belong to their providers, and so cannot be part of the repository.
package shared

import (
	"os"
	"path/filepath"
	"runtime"
	"testing"
)

// Path returns the path of a file in that folder. Without the folder it skips
// the test or, in CI, fails it.
func Path(tb testing.TB, name string) string {
	tb.Helper()
	_, here, _, _ := runtime.Caller(0)
	root := filepath.Join(filepath.Dir(here), "..", "..", "..", "shared")
	if _, err := os.Stat(filepath.Join(root, "cases")); err != nil {
		if os.Getenv("CI") != "" {
			tb.Fatalf("CI needs the reference material: %v", err)
		}
		tb.Skip("the folder shared is not beside the repository")
	}
	return filepath.Join(root, filepath.FromSlash(name))
}
