package loadpattern

import "github.com/taishin-fem/taishin/loadpattern/internal/record"

// Record is a file of ground accelerations.
type Record struct {
	// Format names the kind of file.
	Format     string
	Components []Component
}

// Component is one channel of a record, in m/s².
type Component struct {
	Name string
	Motion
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
	file, err := record.Read(path, record.Options(options))
	if err != nil {
		return Record{}, err
	}
	r := Record{Format: file.Format}
	for _, c := range file.Channels {
		r.Components = append(r.Components, Component{c.Name, Motion{c.Step, c.Values}})
	}
	return r, nil
}

// AccelerationUnit returns the size in m/s² of a unit such as "g", "gal" or "mm/s2".
func AccelerationUnit(name string) (size float64, known bool) { return record.AccelerationUnit(name) }

// ReadSpectrum reads a table of period and acceleration for [TableSpectrum], in
// m/s². The units are needed unless the file states them.
func ReadSpectrum(path, units string) ([][2]float64, error) { return record.ReadSpectrum(path, units) }
