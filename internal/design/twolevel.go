package design

import (
	"fmt"
	"strings"

	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
)

// The symbols of the upper level end in U, and those of the lower in L.
var levels = []struct {
	mark string
	name sheet.Text
}{{"U", sheet.Text{"upper", "上段柱"}}, {"L", sheet.Text{"lower", "下段柱"}}}

func (c *calculation) twoLevelPier(in *methods.TwoLevelPier) error {
	known := in.Periods != nil
	for i, level := range in.Levels {
		x, name := levels[i].mark, levels[i].name
		c.Step("Steps 1 to 5: the "+name[0]+" level", "手順1～5："+name[1]).Key = name[0]
		if known {
			c.Given("μa"+x, level.Ductility, sheet.Plain, "allowable ductility", "許容塑性率").As("allowable_ductility")
			c.Given("δa"+x, level.Allowable, sheet.Length, "allowable displacement", "許容変位").As("allowable_displacement")
		} else if err := c.levelStiffness(level, x); err != nil {
			return err
		}
		c.Work("h"+x+" = 0.02 + 0.2·(1 − 1/√μa"+x+")", sheet.Plain, "damping ratio (step 7)", "減衰定数（手順7）").As("damping")
	}
	c.Step("Steps 6 to 8: periods and response", "手順6～8：固有周期と最大応答変位")
	c.Given("k", in.Input, sheet.Plain, "ground coefficient of the spectrum", "入力地盤震度")
	if known {
		c.Given("T1", in.Periods[0], sheet.Seconds, "first period", "1次固有周期").As("period_1")
		c.Given("T2", in.Periods[1], sheet.Seconds, "second period", "2次固有周期").As("period_2")
		for i, level := range in.Levels {
			name := levels[i].name
			c.Given("δ"+levels[i].mark, level.Response, sheet.Length, name[0]+": response", name[1]+"の最大応答変位").As(name[0] + "_response")
		}
	} else {
		c.twoLevelResponse(in.Spectrum)
	}
	c.Step("Steps 9 and 10: the check", "手順9、10：照査")
	if factors := in.Factors; factors != nil {
		product := strings.ReplaceAll(strings.Trim(fmt.Sprint(factors), "[]"), " ", "·")
		c.Work("khd = round2("+product+")", sheet.Plain, "design coefficient", "照査に用いる設計水平震度").As("coefficient")
	} else {
		c.figure("khd", in.Coefficient, "coefficient", sheet.Plain, "design coefficient", "照査に用いる設計水平震度").As("coefficient")
	}
	for _, level := range levels {
		x, name := level.mark, level.name
		c.Work("ku"+x+" = k·δa"+x+"/δ"+x, sheet.Plain,
			name[0]+": coefficient at the allowable displacement", name[1]+"：許容変位に達する入力地盤震度").As(name[0] + "_limit")
		c.Check("ku"+x+" ≥ khd", sheet.Plain, name[0]+" level: deformation capacity", name[1]+"の地震時変形性能")
	}
	return nil
}

// levelStiffness integrates φ·y exactly over a column whose curvature is straight between the points of its curve.
func (c *calculation) levelStiffness(level methods.Level, x string) error {
	points, fixedEnds := level.Bending.Points, 1.0
	if level.BothEndsFixed {
		fixedEnds = 2
	}
	c.Given("W"+x, level.Weight, sheet.Force, "equivalent weight at its top", "等価重量")
	c.Given("H", level.Height, sheet.Length, "height", "高さ")
	c.Given("n", level.Columns, sheet.Plain, "columns", "柱の本数")
	c.Given("m", fixedEnds, sheet.Plain, "fixed ends of a column", "固定端の数")
	sum, last := "φc·Mc²/3", ""
	stages := []struct{ mark, english, japanese string }{
		{"c", "cracking", "ひびわれ時"}, {"y", "yield", "降伏時"}, {"u", "the ultimate", "終局時"},
	}
	for i, point := range stages {
		p := point.mark
		c.Given("φ"+p, points[i].Deformation, sheet.Curvature, "curvature at "+point.english, point.japanese+"の曲率")
		c.Given("M"+p, points[i].Force, sheet.Moment, "moment at "+point.english, point.japanese+"の曲げモーメント")
		if i > 0 {
			sum = fmt.Sprintf("J%[1]s + (M%[2]s − M%[1]s)·(φ%[1]s·(2·M%[1]s + M%[2]s) + φ%[2]s·(M%[1]s + 2·M%[2]s))/6", last, p)
		}
		c.Work("J"+p+" = "+sum, "{F}²·{L}", "∫φ·M dM up to there", "∫φ·M dM")
		c.Work("δ"+p+" = J"+p+"·(H/M"+p+")²/m", sheet.Length, "displacement at "+point.english+", ∫φ·y dy", point.japanese+"の変位 ∫φ·y dy")
		last = p
	}
	if level.Ductility > 0 {
		c.Given("μa"+x, level.Ductility, sheet.Plain, "allowable ductility", "許容塑性率").As("allowable_ductility")
	} else {
		c.Work(fmt.Sprintf("μa%s = max(δu/δy/%g, 1)", x, level.Safety), sheet.Plain,
			"allowable ductility", "許容塑性率").As("allowable_ductility")
	}
	allowable := c.Work("δa"+x+" = μa"+x+"·δy", sheet.Length, "allowable displacement", "許容変位").As("allowable_displacement").Result
	if allowable > c.Value("δu")*(1+1e-9) {
		return fmt.Errorf("the %s level's allowable ductility is beyond its ultimate one, %.3g", level.Name, c.Value("δu/δy"))
	}
	c.Work("Pa = n·m/H·(My + (Mu − My)·(δa"+x+" − δy)/(δu − δy))", sheet.Force,
		"force at the allowable displacement", "許容変位時の水平力").As("force")
	c.Work("K"+x+" = Pa/δa"+x, sheet.Stiffness, "equivalent stiffness", "等価剛性").As("stiffness")
	return nil
}

// twoLevelResponse gives each mode the damping of the level that holds more of
// its strain energy, and combines the levels' drifts by the root of their squares.
func (c *calculation) twoLevelResponse(spectrum methods.Spectrum) {
	c.gravity()
	c.twoMassRoots("WU", "KU", "WL", "KL")
	for i, sign := range []string{"+", "−"} {
		work := func(equation string, unit sheet.Unit, english, japanese string) *sheet.Row {
			mode := fmt.Sprint(i + 1)
			return c.Work(strings.ReplaceAll(equation, "#", mode), unit, "mode "+mode+": "+english, mode+"次："+japanese)
		}
		period := work("T# = 2·π·√(A "+sign+" B)", sheet.Seconds, "period", "固有周期").As(fmt.Sprint("period_", i+1))
		c.withinTable(spectrum, period.Symbol)
		lower := work("x# = 1 − WU/(KU·g·(A "+sign+" B))", sheet.Plain,
			"sway of the lower mass, the upper's being 1", "下段質点の振幅（上段を1とする）").Result
		work("Γ# = (WU + WL·x#)/(WU + WL·x#²)", sheet.Plain, "participation factor", "刺激係数")
		governing := "hL"
		if c.Value("KU")*(1-lower)*(1-lower) > c.Value("KL")*lower*lower {
			governing = "hU"
		}
		damping := work("h# = "+governing, sheet.Plain, "damping of the governing level", "支配的な柱の減衰定数").Result
		c.Given(fmt.Sprint("Sd", i+1), spectralDisplacement(spectrum, period.Result, damping), sheet.Length,
			"spectral displacement: "+spectrum.Description, "変位応答スペクトル："+spectrum.Description)
	}
	c.Work("δU = √((Γ1·(1 − x1)·Sd1)² + (Γ2·(1 − x2)·Sd2)²)", sheet.Length, "upper: response", "上段柱の最大応答変位").As("upper_response")
	c.Work("δL = √((Γ1·x1·Sd1)² + (Γ2·x2·Sd2)²)", sheet.Length, "lower: response", "下段柱の最大応答変位").As("lower_response")
	c.Note("Each level is a shear spring: the upper level's overturning moment is not put on the lower columns. "+
		"Check a slender single column by a frame model.",
		"各段をせん断ばねとし、上段の転倒モーメントは下段柱に考慮していない。単柱では骨組モデルで確認すること。")
}
