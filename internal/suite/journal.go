package suite

import (
	"bufio"
	"crypto/sha256"
	"encoding/hex"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"sync"

	"github.com/taishin-fem/taishin/internal/results"
)

// stateFormat is the version of a journal's lines.
const stateFormat = 1

// key is a digest of all that decides a run's result.
type key [sha256.Size]byte

// entry is a line of a journal. One that is cut short is no JSON, and is passed over.
type entry struct {
	Format int    `json:"format"`
	Key    string `json:"key"`
	result
}

// journal is the file to which one process appends its results.
type journal struct {
	mutex sync.Mutex
	file  *results.LockedFile
	// torn is set while the file may end within a line.
	torn bool
}

func openJournal(folder string, shard Shard) (*journal, error) {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return nil, err
	}
	file, err := results.OpenLocked(filepath.Join(folder, fmt.Sprintf("runs-%d-of-%d.jsonl", shard.Number, shard.Count)))
	if errors.Is(err, results.ErrBusy) {
		return nil, fmt.Errorf("shard %d/%d is already running in %s", shard.Number, shard.Count, filepath.Dir(folder))
	} else if err != nil {
		return nil, err
	}
	size, err := file.Seek(0, io.SeekEnd)
	if err != nil {
		return nil, errors.Join(err, file.Close())
	}
	last := []byte{0}
	_, _ = file.ReadAt(last, size-1) // If it cannot be read, a new line does no harm.
	return &journal{file: file, torn: size > 0 && last[0] != '\n'}, nil
}

func (j *journal) add(k key, r *result) error {
	line, err := json.Marshal(entry{stateFormat, hex.EncodeToString(k[:]), *r})
	if err != nil {
		return err
	}
	j.mutex.Lock()
	defer j.mutex.Unlock()
	if j.torn {
		line = slices.Insert(line, 0, '\n')
	}
	_, err = j.file.Write(append(line, '\n'))
	if j.torn = err != nil; j.torn {
		return fmt.Errorf("cannot keep a run's result: %w; the same command resumes the suite", err)
	}
	return nil
}

func (j *journal) close() error { return j.file.Close() }

// readJournals returns the results of every shard, and of every earlier suite.
func readJournals(folder string) (map[key]*result, error) {
	files, err := os.ReadDir(folder)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, err
	}
	known := map[key]*result{}
	for _, file := range files {
		if isJournal, _ := filepath.Match("runs-*.jsonl", file.Name()); isJournal {
			if err := readJournal(filepath.Join(folder, file.Name()), known); err != nil {
				return nil, err
			}
		}
	}
	return known, nil
}

func readJournal(path string, known map[key]*result) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }() // It was only read.
	lines := bufio.NewScanner(file)
	for lines.Buffer(nil, 1<<30); lines.Scan(); {
		var e entry
		err := json.Unmarshal(lines.Bytes(), &e)
		if e.Format > stateFormat {
			return fmt.Errorf("%s has format %d, but this version of Taishin reads only format %d; upgrade Taishin, or choose another folder with --out",
				path, e.Format, stateFormat)
		}
		if k, _ := hex.DecodeString(e.Key); err == nil && len(k) == len(key{}) && slices.Contains(outcomes[:], e.Outcome) {
			known[key(k)] = new(e.result)
		}
	}
	return lines.Err()
}
