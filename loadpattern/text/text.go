// Package text reads files and numbers as people save and type them. Decks and
// records both come through it.
package text

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/unicode/norm"
)

// ReadFile returns a file's bytes, unless it has more than limit. Its errors do
// not repeat the path.
func ReadFile(path string, limit int) ([]byte, error) {
	tooLarge := fmt.Errorf("the file is larger than the limit of %d MB", limit>>20)
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, errors.New("there is no such file")
	case err != nil:
		return nil, withoutPath(err)
	case info.IsDir():
		return nil, errors.New("this is a folder, not a file")
	case info.Size() > int64(limit):
		return nil, tooLarge
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, withoutPath(err)
	}
	data, err := io.ReadAll(io.LimitReader(file, int64(limit)+1))
	if len(data) > limit {
		err = tooLarge
	}
	return data, errors.Join(withoutPath(err), file.Close())
}

// IsClutter reports whether a file's name is one that a system or an editor leaves
// in a folder unasked: hidden files, thumbnails, locks and backups.
func IsClutter(name string) bool {
	name = strings.ToLower(name)
	switch name {
	case "thumbs.db", "ehthumbs.db", "desktop.ini", "icon\r":
		return true
	}
	return strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.HasSuffix(name, "~") ||
		strings.HasSuffix(name, ":zone.identifier") || strings.HasPrefix(name, "~") && strings.HasSuffix(name, ".tmp") ||
		strings.HasPrefix(name, "#") && strings.HasSuffix(name, "#")
}

func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

// Decode turns UTF-8, UTF-16, Shift_JIS or GBK, with or without a byte-order mark,
// into text whose lines end in \n.
func Decode(data []byte) (string, error) {
	if from := encodingOf(data); from != nil {
		decoded, err := from.NewDecoder().Bytes(data)
		if at := bytes.IndexRune(decoded, utf8.RuneError); err != nil || at >= 0 {
			return "", fmt.Errorf("line %d is not UTF-8, UTF-16, Shift_JIS or GBK text; save the file as UTF-8",
				1+bytes.Count(decoded[:max(at, 0)], []byte("\n")))
		}
		data = decoded
	}
	// Old programs end a file with Ctrl-Z, or pad it with zeros.
	data = bytes.TrimRight(bytes.TrimPrefix(data, []byte("\ufeff")), "\x1a\x00")
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is a binary file, not text")
	}
	if bytes.IndexByte(data, '\r') < 0 {
		return string(data), nil
	}
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n").Replace(string(data)), nil
}

// encodingOf returns nil for UTF-8.
func encodingOf(data []byte) encoding.Encoding {
	var zeros [2]int
	head := data[:min(len(data), 2000)]
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch {
	case bytes.HasPrefix(data, []byte("\xff\xfe")), zeros[1] > len(head)/8+4*zeros[0]:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	case bytes.HasPrefix(data, []byte("\xfe\xff")), zeros[0] > len(head)/8+4*zeros[1]:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case utf8.Valid(data), zeros[0]+zeros[1] > 0:
		return nil
	}
	return codePageOf(data)
}

// Fold turns full-width letters, digits, signs and spaces into plain ones, and
// gives one spelling to characters that Unicode can write in several ways.
func Fold(s string) string {
	for i := range len(s) {
		if s[i] >= utf8.RuneSelf {
			return strings.ReplaceAll(norm.NFKC.String(s), "\u2212", "-")
		}
	}
	return s
}

// Number reads a finite decimal number, with an exponent after E or Fortran's D.
func Number(s string) (float64, bool) {
	s = strings.TrimSpace(Fold(s))
	for i := range len(s) {
		switch c := s[i]; {
		case c >= '0' && c <= '9', c == '.', c == '-', c == '+', c == 'e', c == 'E':
		case c == 'd', c == 'D':
			s = s[:i] + "e" + s[i+1:]
		default:
			return 0, false
		}
	}
	value, err := strconv.ParseFloat(s, 64)
	if err != nil {
		return 0, false
	}
	return value, true
}
