package models

// Damping returns the ratio that the spectrum is given for, and that a motion is matched at.
func (d *DesignSpectrum) Damping() float64 {
	if d.damping > 0 {
		return d.damping
	}
	return standardDamping
}
