package record

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Limits on a workbook or an archive, with all the archives in it.
const (
	maxUnpacked = 128 << 20
	maxMembers  = 2000
	maxNesting  = 3
)

// isPacked reports whether a file is a zip archive, as .xlsx is, or an .xls workbook.
func isPacked(data []byte) bool {
	return bytes.HasPrefix(data, []byte("PK\x03\x04")) || bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0"))
}

// openArchive returns nil for a file that is no zip archive, or is an office document.
func openArchive(data []byte) *zip.Reader {
	if !isPacked(data) {
		return nil
	}
	files, _ := zip.NewReader(bytes.NewReader(data), int64(len(data))) // Unsafe paths do no harm, since nothing is written.
	marksDocument := func(f *zip.File) bool { return f.Name == "_rels/.rels" || f.Name == "mimetype" }
	if files == nil || slices.ContainsFunc(files.File, marksDocument) {
		return nil
	}
	return files
}

// unpacker reads the records in a provider's archive, in memory.
type unpacker struct {
	options Options
	members int
	bytes   uint64
	parts   []part
	// others are the files that hold something else, and faults those that cannot be read.
	others, faults []error
}

// readArchive reads every record in an archive. If there are several, their
// components are named "file:component".
func readArchive(files *zip.Reader, options Options) (File, error) {
	u := unpacker{options: options}
	if err := u.unpack(files, "", 1); err != nil {
		return File{}, err
	}
	if u.parts == nil {
		causes := slices.Concat(u.faults, u.others)
		if len(causes) == 0 {
			return File{}, errors.New("the archive is empty")
		}
		return File{}, fmt.Errorf("the archive holds no record that can be read; %s%s", causes[0].Error(), andOthers(len(causes)))
	}
	u.shortenNames()
	file := joined("zip", u.parts)
	for _, fault := range u.faults {
		file.notes = append(file.notes, note{wholeFile, "a file is left out: " + fault.Error()})
	}
	if len(u.others) > 0 {
		said := fmt.Sprintf("a file%s holds no accelerations, and is left out: %s", andOthers(len(u.others)), u.others[0].Error())
		file.notes = append(file.notes, note{wholeFile, said})
	}
	return file, nil
}

func (u *unpacker) unpack(files *zip.Reader, folder string, depth int) error {
	if depth > maxNesting {
		return fmt.Errorf("it has archives within archives, more than %d deep; unpack it", maxNesting)
	}
	for _, f := range files.File {
		name, err := text.Decode([]byte(f.Name))
		if err != nil {
			name = strings.ToValidUTF8(f.Name, "?")
		}
		name = folder + strings.ReplaceAll(name, `\`, "/")
		if strings.HasSuffix(name, "/") || text.IsClutter(path.Base(name)) {
			continue
		}
		if err := u.charge(f); err != nil {
			return err
		}
		data, err := contentOf(f)
		if err != nil {
			u.faults = append(u.faults, located(name, err))
			continue
		}
		if inner := openArchive(data); inner != nil {
			err = u.unpack(inner, name+"/", depth+1)
		} else {
			err = u.read(name, data)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// charge counts a member against the limits. The zip reader refuses one that is longer than it says.
func (u *unpacker) charge(f *zip.File) error {
	u.members++
	u.bytes += min(f.UncompressedSize64, maxUnpacked+1)
	if u.members > maxMembers || u.bytes > maxUnpacked {
		return fmt.Errorf("the archive holds more than the limit of %d files or %d MB; unpack it, and name the files that you need",
			maxMembers, maxUnpacked>>20)
	}
	return nil
}

func contentOf(f *zip.File) ([]byte, error) {
	if f.UncompressedSize64 > MaxFileSize {
		return nil, fmt.Errorf("the file is larger than the limit of %d MB", MaxFileSize>>20)
	}
	member, err := f.Open()
	if err == nil {
		var data []byte
		data, err = io.ReadAll(member)
		if err = errors.Join(err, member.Close()); err == nil {
			return data, nil
		}
	}
	return nil, fmt.Errorf("it cannot be unpacked; the archive may be damaged or have a password (%w)", err)
}

func (u *unpacker) read(name string, data []byte) error {
	// A workbook is an archive too, and what it unpacks to counts.
	if book, _ := zip.NewReader(bytes.NewReader(data), int64(len(data))); book != nil {
		for _, f := range book.File {
			if err := u.charge(f); err != nil {
				return err
			}
		}
	}
	file, err := parse(data, u.options)
	switch {
	case errors.Is(err, errNoTable), errors.Is(err, errOtherQuantity), errors.Is(err, errUncorrected):
		u.others = append(u.others, located(name, err))
	case err != nil:
		u.faults = append(u.faults, located(name, err))
	default:
		for i, n := range file.notes {
			file.notes[i] = note{wholeFile, n.in(name)}
		}
		u.parts = append(u.parts, part{name, file})
	}
	return nil
}

// shortenNames leaves the folders out of the parts' names, if those still differ.
func (u *unpacker) shortenNames() {
	seen := map[string]bool{}
	for _, p := range u.parts {
		seen[path.Base(p.name)] = true
	}
	for i := 0; len(seen) == len(u.parts) && i < len(u.parts); i++ {
		u.parts[i].name = path.Base(u.parts[i].name)
	}
}
