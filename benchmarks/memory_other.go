//go:build !unix

package benchmarks

import "os"

// peakMemory is unknown: these systems keep no such figure for a process that has ended.
func peakMemory(*os.ProcessState) int64 { return 0 }
