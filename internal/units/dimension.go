package units

// Dimension is the kind of a quantity, which says what units it may be written in.
type Dimension struct {
	// Name and Example are for messages: "a length" and "m".
	Name, Example string
	powers        powers
	// degrees is set for an angle whose bare number is in degrees.
	degrees bool
}

// powers are those of force, length, time and temperature. An angle counts as a pure number.
type powers struct{ force, length, time, temperature int }

// The kinds of quantity.
var (
	Ratio   = &Dimension{Name: "a ratio", Example: "%"}
	Degrees = &Dimension{Name: "an angle", Example: "deg", degrees: true}
	Radians = &Dimension{Name: "a rotation", Example: "rad"}

	Length       = &Dimension{Name: "a length", Example: "m", powers: powers{length: 1}}
	Area         = &Dimension{Name: "an area", Example: "m2", powers: powers{length: 2}}
	SecondMoment = &Dimension{Name: "a second moment of area", Example: "m4", powers: powers{length: 4}}
	Curvature    = &Dimension{Name: "a curvature", Example: "1/m", powers: powers{length: -1}}

	Force               = &Dimension{Name: "a force", Example: "kN", powers: powers{force: 1}}
	Moment              = &Dimension{Name: "a moment", Example: "kN m", powers: powers{force: 1, length: 1}}
	ForcePerLength      = &Dimension{Name: "a force per length", Example: "kN/m", powers: powers{force: 1, length: -1}}
	Stiffness           = &Dimension{Name: "a stiffness", Example: "kN/m", powers: powers{force: 1, length: -1}}
	RotationalStiffness = &Dimension{Name: "a rotational stiffness", Example: "kN m/rad", powers: powers{force: 1, length: 1}}
	Rigidity            = &Dimension{Name: "a rigidity", Example: "kN m2", powers: powers{force: 1, length: 2}}
	Stress              = &Dimension{Name: "a stress", Example: "MPa", powers: powers{force: 1, length: -2}}
	UnitWeight          = &Dimension{Name: "a unit weight", Example: "kN/m3", powers: powers{force: 1, length: -3}}
	SubgradeReaction    = &Dimension{Name: "a subgrade reaction", Example: "kN/m3", powers: powers{force: 1, length: -3}}

	Time         = &Dimension{Name: "a time", Example: "s", powers: powers{time: 1}}
	Speed        = &Dimension{Name: "a speed", Example: "m/s", powers: powers{length: 1, time: -1}}
	Acceleration = &Dimension{Name: "an acceleration", Example: "m/s2", powers: powers{length: 1, time: -2}}
	Rate         = &Dimension{Name: "a rate", Example: "1/s", powers: powers{time: -1}}
	AngularSpeed = &Dimension{Name: "an angular speed", Example: "rad/s", powers: powers{time: -1}}
	Mass         = &Dimension{Name: "a mass", Example: "t", powers: massPowers}
	RotaryMass   = &Dimension{Name: "a rotary inertia", Example: "t m2", powers: powers{force: 1, length: 1, time: 2}}

	Temperature = &Dimension{Name: "a change of temperature", Example: "°C", powers: powers{temperature: 1}}
	Gradient    = &Dimension{Name: "a gradient of temperature", Example: "°C/m", powers: powers{length: -1, temperature: 1}}
	Expansion   = &Dimension{Name: "a coefficient of expansion", Example: "1/°C", powers: powers{temperature: -1}}

	Viscosity           = &Dimension{Name: "a damping coefficient", Example: "kN s/m", powers: powers{force: 1, length: -1, time: 1}}
	RotationalViscosity = &Dimension{Name: "a rotational damping coefficient", Example: "kN m s/rad", powers: powers{
		force: 1, length: 1, time: 1,
	}}
)

var massPowers = powers{force: 1, length: -1, time: 2}

func (p powers) times(other powers, exponent int) powers {
	return powers{
		p.force + exponent*other.force, p.length + exponent*other.length,
		p.time + exponent*other.time, p.temperature + exponent*other.temperature,
	}
}
