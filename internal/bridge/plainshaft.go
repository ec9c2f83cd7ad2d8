package bridge

import "github.com/taishin-fem/taishin/internal/input/syntax"

// plainShaft is a column of any section of the plain deck, which is used as it is.
type plainShaft struct {
	pier    *Pier
	section syntax.Value
}

func (p *Pier) readPlain(section syntax.Value) shaft {
	p.Support.keys.Optional("shear_span").Fail("only a section with bars has hinges, and so a shear span")
	return plainShaft{p, section}
}

func (s plainShaft) sections(m *Model) layout {
	name := m.Section(s.pier.Support.Name+"-shaft", s.section)
	return layout{sections: [2]string{name, name}}
}
