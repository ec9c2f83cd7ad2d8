package loadpattern

import (
	"fmt"

	"github.com/taishin-fem/taishin/loadpattern/internal/record"
	"github.com/taishin-fem/taishin/loadpattern/text"
)

// Record is a file of ground accelerations.
type Record struct {
	// Format names the kind of file.
	Format     string
	Components []Component
	// Notes tell of numbers that were left out, or read in one of two possible
	// ways. Each starts with its place. The user should see them.
	Notes []string
}

// Component is one channel of a record, in m/s².
type Component struct {
	Name string
	Motion
	// Direction and Channel are the orientation and the number that the provider
	// gives it, where the name may not show them; else "" and 0.
	Direction string
	Channel   int
}

// RecordOptions supply what a file lacks. What the file does state must agree.
type RecordOptions struct {
	// Units is that of acceleration, such as "g", "gal" or "m/s2".
	Units string
	Step  float64
	// Layout is for a table with several values a line and no time column:
	// "series" if they follow each other in time, "columns" if they are components.
	Layout string
}

// ReadRecord reads a record, whose format it tells from the content. It never
// guesses units. An error starts with the path and, where one is at fault, the line.
func ReadRecord(path string, options RecordOptions) (Record, error) {
	data, err := readTableFile(path)
	if err != nil {
		return Record{}, err
	}
	return ParseRecord(path, data, options)
}

// ParseRecord is [ReadRecord] for a file in memory. The path names it in messages.
func ParseRecord(path string, data []byte, options RecordOptions) (Record, error) {
	file, err := record.Parse(path, data, record.Options(options))
	if err != nil {
		return Record{}, err
	}
	r := Record{Format: file.Format, Notes: file.Notes}
	for _, c := range file.Channels {
		r.Components = append(r.Components, Component{
			Name: c.Name, Motion: Motion{c.Step, c.Values}, Direction: c.Direction, Channel: c.Number,
		})
	}
	return r, nil
}

func readTableFile(path string) ([]byte, error) {
	data, err := text.ReadFile(path, record.MaxFileSize)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	return data, nil
}

// AccelerationUnit returns the size in m/s² of a unit such as "g", "gal" or "mm/s2".
func AccelerationUnit(name string) (size float64, known bool) { return record.AccelerationUnit(name) }

// ReadSpectrum reads a table of period and acceleration for [TableSpectrum], in
// m/s². The units are needed unless the file states them.
func ReadSpectrum(path, units string) ([][2]float64, error) {
	data, err := readTableFile(path)
	if err != nil {
		return nil, err
	}
	rows, _, err := ParseSpectrum(path, data, units)
	return rows, err
}

// ParseSpectrum is [ReadSpectrum] for a file in memory. It also returns notes like those of a [Record].
func ParseSpectrum(path string, data []byte, units string) (rows [][2]float64, notes []string, err error) {
	return record.ParseSpectrum(path, data, units)
}
