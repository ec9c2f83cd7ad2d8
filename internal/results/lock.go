package results

import (
	"errors"
	"os"
)

// ErrBusy says that another process holds a lock.
var ErrBusy = errors.New("in use by another run")

// LockedFile is an open file with a lock on it. The system releases the lock
// when the process ends, however it ends, so none is ever left behind.
type LockedFile struct{ *os.File }

// OpenLocked opens or creates a file for this process alone. It does not wait.
func OpenLocked(path string) (*LockedFile, error) { return openLocked(path, false) }

func openLocked(path string, shared bool) (*LockedFile, error) {
	file, err := os.OpenFile(path, os.O_RDWR|os.O_CREATE, 0o666)
	if err != nil {
		return nil, err
	}
	if err := lock(file, shared); err != nil {
		return nil, errors.Join(&os.PathError{Op: "lock", Path: path, Err: err}, file.Close())
	}
	return &LockedFile{file}, nil
}

// Close releases the lock and the file.
func (f *LockedFile) Close() error {
	unlock(f.File)
	return f.File.Close()
}
