package record

import (
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/taishin-fem/taishin/loadpattern/text"
)

const gravity = 9.80665

// order is how many times a displacement has been differentiated, plus one.
type order int

const (
	displacement order = iota + 1
	velocity
	acceleration
)

type unit struct {
	name  string
	size  float64 // in metres and seconds
	order order
}

var (
	lengths = map[string]float64{"m": 1, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}
	named   = map[string]unit{
		"g": {"g", gravity, acceleration}, "mg": {"mg", gravity / 1000, acceleration}, "%g": {"%g", gravity / 100, acceleration},
		"gal": {"gal", 0.01, acceleration}, "gals": {"gal", 0.01, acceleration}, "ガル": {"gal", 0.01, acceleration},
		"kine": {"kine", 0.01, velocity},
	}
	millimetresPerSecond2 = unit{"mm/s2", 0.001, acceleration}

	spelling = strings.NewReplacer("sec", "s", "^", "", "**", "", " ", "", "\u2215", "/", "\u2212", "-", "·", "", "・", "")
	rates    = map[string]order{
		"": displacement, "/s": velocity, "/s2": acceleration, "/s/s": acceleration, "/ss": acceleration, "s-2": acceleration,
	}
	// A unit stands in brackets, or after a word that announces it, or is one
	// that can be nothing else. A factor before or after it is caught with it.
	unitPattern = regexp.MustCompile(`(?i)[(\[]\s*([^()\[\]]+?)\s*[)\]]` +
		`|(?:\bunits?(?: of| are)?|\bin|単位|单位|單位)\s*[:=]?\s+(%?m?g\b[/*]?)` +
		`|(?:\bunits?|単位|单位|單位)\s*[:=]\s*(%?m?g\b[/*]?)` +
		`|(?:^|[^a-z0-9.])((?:[0-9.]+ ?)?(?:gals?|kine|(?:[cm]?m|in|ft)/s(?:ec)?(?:/s(?:ec)?|(?:\^|\*\*)?2)?))(?:$|[^a-z0-9^])` +
		`|[_/](g)$`)
	// In a_g or uddot_g, the g stands for the ground.
	groundSymbol = regexp.MustCompile(`(?i)(?:^|[^\pL\d])(?:\pL|\pL_?dd(?:ot)?|dd(?:ot)?_?\pL)_g$`)
)

func parseUnit(s string) (unit, bool) {
	s = spelling.Replace(strings.ToLower(text.Fold(s)))
	if u, ok := named[s]; ok {
		return u, true
	}
	for length, size := range lengths {
		if rate, ok := strings.CutPrefix(s, length); ok && rates[rate] != 0 {
			return unit{s, size, rates[rate]}, true
		}
	}
	return unit{}, false
}

// unitsIn returns the units that a title or a header line names.
func unitsIn(title string) []unit {
	var found []unit
	for _, match := range unitPattern.FindAllStringSubmatch(groundSymbol.ReplaceAllString(title, ""), -1) {
		if u, ok := parseUnit(strings.Join(match[1:], "")); ok {
			found = append(found, u)
		}
	}
	return found
}

var (
	accelerationWord = regexp.MustCompile(`(?i)acc|加速度|가속도`)
	velocityWord     = regexp.MustCompile(`(?i)\bvel(?:ocity|oc)?(?:\b|_)|速度|속도`)
	displacementWord = regexp.MustCompile(`(?i)\bdisp?(?:l|lacement)?(?:\b|_)|変位|位移|變位|변위`)
)

// orderNamed returns what a title says that it holds, or zero.
func orderNamed(title string) order {
	switch {
	case accelerationWord.MatchString(title):
		return acceleration
	case velocityWord.MatchString(title):
		return velocity
	case displacementWord.MatchString(title):
		return displacement
	}
	return 0
}

var errOtherQuantity = errors.New("not acceleration; use the acceleration file of the same record")

// otherQuantity refuses a file that holds what is named.
func otherQuantity(line int, name string) error {
	return &lineError{line, fmt.Errorf("the file holds %s, %w", name, errOtherQuantity)}
}

// notAcceleration refuses a file of velocities or displacements.
func notAcceleration(line int, o order) error { return otherQuantity(line, o.String()) }

func (o order) String() string {
	switch o {
	case displacement:
		return "displacement"
	case velocity:
		return "velocity"
	default:
		return "acceleration"
	}
}

// AccelerationUnit returns a unit's size in m/s².
func AccelerationUnit(name string) (size float64, known bool) {
	u, _ := parseUnit(name)
	return u.size, u.order == acceleration
}
