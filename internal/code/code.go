// Package code says where a design code's constants come from, and how far they can be trusted.
//
// Each code or guide has a package below this one, which imports nothing else of ours. It holds the constants as named
// tables and lists them in its function Tables. Sheets and the manual take a constant's status from there.
package code

// Status says how a table's values were checked.
type Status int

// The statuses, from the surest down. A table has that of its least sure value.
const (
	// Confirmed values were read in the publication that the table names.
	Confirmed Status = iota
	// SecondHand values were seen in a vendor's note or a public program.
	SecondHand
	// Recalled values were seen in no document.
	Recalled
)

// Words are a wording in both languages.
type Words struct {
	English, Japanese string
}

var statusWords = [...]Words{
	Confirmed:  {"confirmed", "出典で確認済み"},
	SecondHand: {"second-hand", "二次資料による"},
	Recalled:   {"recalled", "資料による裏付けなし"},
}

// Words returns the status as sheets and the manual print it.
func (s Status) Words() Words { return statusWords[s] }

// Source is all that is known of a table but its values.
type Source struct {
	Name Words
	// From names the publication, and the place in it where that is known.
	From   string
	Status Status
}

// Table is a constant, a set of constants or a [Formula], with its source. Nothing may change its Value.
type Table[T any] struct {
	Source
	Value T
}

// NewTable returns a table with its English and Japanese names.
func NewTable[T any](status Status, from, english, japanese string, value T) Table[T] {
	return Table[T]{Source{Words{english, japanese}, from, status}, value}
}

// Entry is a table of any type, as the manual lists it.
type Entry interface {
	Entry() (Source, any)
}

// Entry implements [Entry].
func (t Table[T]) Entry() (Source, any) { return t.Source, t.Value }

// Formula is the value of a table whose constants have no meaning outside their formula. The function that works it out
// lies beside the table, unless a sheet does that.
type Formula string
