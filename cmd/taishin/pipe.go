package main

import (
	"errors"
	"os"
	"os/signal"
	"syscall"
)

// stream is the standard output or error. Its reader may go away, as head does,
// and the work must still be finished: the results are in the files.
type stream struct{ file *os.File }

// standardStreams returns those two. A write to a closed pipe then ends neither
// the program nor its command.
func standardStreams() (stdout, stderr stream) {
	// Ignoring the signal would pass that on to the programs that this one starts.
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	return stream{os.Stdout}, stream{os.Stderr}
}

func (s stream) Write(p []byte) (int, error) {
	n, err := s.file.Write(p)
	if errors.Is(err, syscall.EPIPE) {
		return len(p), nil
	}
	return n, err
}
