package models

import (
	"errors"

	"go.yaml.in/yaml/v3"

	"github.com/taishin-fem/taishin/internal/input/plain"
)

// Bridge is a bridge block for Go programs, in kN and m. Each field is the key of
// that name in the manual, and a zero leaves the key out. For a key that has no
// field, add it to the text that [Bridge.YAML] gives, and call [Parse].
type Bridge struct {
	Title     string    `yaml:"-"`
	Dimension int       `yaml:"-"`
	Spans     []float64 `yaml:"spans,flow,omitempty"`
	Radius    float64   `yaml:"radius,omitempty"`
	Skew      float64   `yaml:"skew,omitempty"`
	Girder    Girder    `yaml:"girder,flow,omitempty"`
	// Abutments describes both. Its Name is not used.
	Abutments Support   `yaml:"abutments,omitempty"`
	Piers     []Support `yaml:"-"`
	Arch      Arch      `yaml:"arch,omitempty"`
	Site      Site      `yaml:"site,flow,omitempty"`
	Motions   []Quake   `yaml:"-"`
}

// Section is elastic, with its Weight per length, or else of reinforced concrete.
type Section struct {
	E      float64 `yaml:"E,omitempty"`
	G      float64 `yaml:"G,omitempty"`
	A      float64 `yaml:"A,omitempty"`
	Iz     float64 `yaml:"Iz,omitempty"`
	Iy     float64 `yaml:"Iy,omitempty"`
	J      float64 `yaml:"J,omitempty"`
	Weight float64 `yaml:"weight,omitempty"`

	Depth    float64 `yaml:"depth,omitempty"`
	Width    float64 `yaml:"width,omitempty"`
	Diameter float64 `yaml:"diameter,omitempty"`
	Wall     float64 `yaml:"wall,omitempty"`
	Cover    float64 `yaml:"cover,omitempty"`
	Fc       float64 `yaml:"fc,omitempty"`
	Fy       float64 `yaml:"fy,omitempty"`
	Bars     []Bars  `yaml:"bars,omitempty"`
	Hoops    Bars    `yaml:"hoops,omitempty"`
}

// Bars is a layer of bars, which may have its own Cover, or the hoops, which may have a Length.
type Bars struct {
	// Size is a name such as D32.
	Size    string  `yaml:"size"`
	Spacing float64 `yaml:"spacing"`
	Cover   float64 `yaml:"cover,omitempty"`
	Length  float64 `yaml:"length,omitempty"`
}

// Girder has an elastic section, whose axis lies Centroid above the tops of the piers.
type Girder struct {
	Section  `yaml:",inline"`
	Centroid float64 `yaml:"centroid,omitempty"`
}

// Support is a pier or an abutment.
type Support struct {
	Name       string     `yaml:"-"`
	Height     float64    `yaml:"height,omitempty"`
	Carries    float64    `yaml:"carries,omitempty"`
	Columns    int        `yaml:"columns,omitempty"`
	Spacing    float64    `yaml:"spacing,omitempty"`
	Section    Section    `yaml:"section,flow,omitempty"`
	Connection Connection `yaml:"connection,flow,omitempty"`
	Footing    Footing    `yaml:"footing,flow,omitempty"`
	Foundation Springs    `yaml:"foundation,flow,omitempty"`
	Tower      Tower      `yaml:"tower,flow,omitempty"`
}

// Connection joins the girder to a support. Its Type is monolithic, fixed,
// movable, free, rubber (with K) or isolated (with K1, K2 and Qd).
type Connection struct {
	Type string  `yaml:"type"`
	K    float64 `yaml:"k,omitempty"`
	K1   float64 `yaml:"K1,omitempty"`
	K2   float64 `yaml:"K2,omitempty"`
	Qd   float64 `yaml:"Qd,omitempty"`
	// Rubber is its total thickness.
	Rubber float64 `yaml:"rubber,omitempty"`
}

// Footing is a rigid block, whose Size is along and across the bridge.
type Footing struct {
	Size      []float64 `yaml:"size"`
	Thickness float64   `yaml:"thickness"`
}

// Springs hold a footing in sway, in rocking and vertically.
type Springs struct {
	Ass, Asr, Arr, Avv float64
}

// MarshalYAML gives the springs their type.
func (s Springs) MarshalYAML() (any, error) {
	return plain.Of("springs").Number("Ass", s.Ass).Number("Asr", s.Asr).Number("Arr", s.Arr).NonZero("Avv", s.Avv).Node, nil
}

// Tower stands on a pier, with a number of Stays on each side.
type Tower struct {
	Height    float64 `yaml:"height"`
	Stays     int     `yaml:"stays"`
	StayRange float64 `yaml:"stay_range,omitempty"`
	Section   Section `yaml:"section"`
}

// Arch lies under the longest span.
type Arch struct {
	Rise      float64 `yaml:"rise"`
	Clearance float64 `yaml:"clearance"`
	Panels    int     `yaml:"panels,omitempty"`
	Rib       Section `yaml:"rib,flow"`
	Posts     Section `yaml:"posts,flow"`
}

// Site gives the design spectra. Ground is I, II or III.
type Site struct {
	Ground  string `yaml:"ground,omitempty"`
	Zone    string `yaml:"zone,omitempty"`
	Edition int    `yaml:"edition,omitempty"`
}

// Quake is a record's File or, from a Seed above zero, a synthetic motion.
type Quake struct {
	Name      string  `yaml:"-"`
	Kind      string  `yaml:"kind,omitempty"`
	File      string  `yaml:"file,omitempty"`
	Component string  `yaml:"component,omitempty"`
	Seed      int     `yaml:"seed,omitempty"`
	Duration  float64 `yaml:"duration,omitempty"`
	Scale     float64 `yaml:"scale,omitempty"`
}

// YAML returns the deck that describes the bridge.
func (b Bridge) YAML() ([]byte, error) {
	block, piers, motions := plain.Block(), plain.Block(), plain.Block()
	errs := []error{block.Encode(b)}
	for _, p := range b.Piers {
		entry := plain.Block()
		errs = append(errs, entry.Encode(p))
		piers.With(p.Name, entry)
	}
	for _, m := range b.Motions {
		entry := plain.Block()
		errs = append(errs, entry.Encode(m))
		motions.With(m.Name, entry)
	}
	block.Style = 0
	if b.Piers != nil {
		block.With("piers", piers)
	}
	if b.Motions != nil {
		block.With("motions", motions)
	}
	deck := plain.Block().Number("format", deckFormat).Word("title", b.Title).NonZero("dimension", float64(b.Dimension))
	text, err := yaml.Marshal(deck.With("bridge", block).Node)
	return text, errors.Join(append(errs, err)...)
}

// Deck builds the model and its job. A record's path is relative to the working
// folder, and the lines in an error are those of [Bridge.YAML].
func (b Bridge) Deck() (*Deck, error) {
	text, err := b.YAML()
	if err != nil {
		return nil, err
	}
	return Parse("bridge.yaml", text)
}
