package run

import (
	"errors"
	"fmt"

	"github.com/taishin-fem/taishin/element/rc"
	"github.com/taishin-fem/taishin/hysteresis"
	"github.com/taishin-fem/taishin/internal/figure"
	"github.com/taishin-fem/taishin/internal/report/page"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

// curveOf converts points from N and mm. The powers are those of length in the
// deformation and in the force.
func curveOf(u models.Units, name string, deformation, force float64, points ...hysteresis.Point) figure.Series {
	s := figure.Series{Name: name}
	for _, p := range points {
		s.Add(u.FromMillimetres(p.Deformation, 0, deformation), u.FromMillimetres(p.Force, 1, force))
	}
	return s
}

func seriesTable(name string, s figure.Series, columns ...string) results.Table {
	rows := make([][]results.Cell, len(s.X))
	for i := range rows {
		if s.Labels != nil {
			rows[i] = append(rows[i], results.Text(s.Labels[i]))
		}
		rows[i] = results.Numbers(rows[i], s.X[i], s.Y[i])
	}
	return results.NewTable(name, columns, rows)
}

// pointName words a point of a curve in the run's language.
func (r *runner) pointName(english string) string {
	return r.Language.Say(english, map[string]string{"crack": "ひび割れ", "first yield": "初降伏", "yield": "降伏", "ultimate": "終局"}[english])
}

// drawPoints draws curves with their named points, and lists those on the terminal and in the report.
func (r *runner) drawPoints(j *job, f figure.Figure, points figure.Series, x, y sheet.Text) error {
	rows := [][]string{{"", x[sheet.English], y[sheet.English]}}
	f.X, f.Y = x[r.Language], y[r.Language]
	table, names := page.Table{Caption: f.Title, Head: []string{"", f.X, f.Y}, Left: 1}, points.Labels
	points.Labels = nil
	for i, name := range names {
		values := results.Shorts(results.Numbers(nil, points.X[i], points.Y[i]))
		rows, table.Rows = append(rows, append([]string{name}, values...)), append(table.Rows, append([]string{r.pointName(name)}, values...))
		points.Labels = append(points.Labels, r.pointName(name))
	}
	j.lines, j.shown.Tables, f.Series = append(j.lines, results.Align(rows, 1)...), append(j.shown.Tables, table), append(f.Series, points)
	return r.draw(j, f)
}

func (r *runner) section(j *job, plan models.SectionAnalysis) error {
	u, c, say := r.deck.Units, plan.Column, r.Language.Say
	b, err := c.Bend()
	if err != nil {
		return err
	}
	curve, shaft := curveOf(u, say("section", "断面解析"), -1, 1, b.Curve...), b.Shaft()
	points := curveOf(u, "", -1, 1, b.Crack, b.FirstYield, shaft.Yield, b.Ultimate)
	points.Style, points.Labels = figure.Marks, []string{"crack", "first yield", "yield", "ultimate"}
	skeleton := curveOf(u, say("skeleton", "骨格曲線"), -1, 1, hysteresis.Point{}, shaft.Crack, shaft.Yield, shaft.Ultimate)
	skeleton.Style = figure.Dashed
	x, y := sheet.Textf("Curvature (1/%s)", "曲率 (1/%s)", u.Length), sheet.Textf("Moment (%s %s)", "曲げモーメント (%s·%s)", u.Force, u.Length)
	j.headline = "the " + map[bool]string{false: "concrete's", true: "bars'"}[b.ByBars] + " strain sets the ultimate point"
	if b.AtBound {
		j.headline = fmt.Sprintf("the bound on the bars' strain, %g, sets the ultimate point", c.MostBarStrain())
	}
	err = errors.Join(
		r.keep(j, seriesTable("points", points, "point", "curvature", "moment"), seriesTable("curve", curve, "curvature", "moment")),
		r.drawPoints(j, figure.Figure{Name: "curve", Title: say("Moment and curvature", "曲げモーメント－曲率関係"), Series: []figure.Series{curve, skeleton}}, points, x, y),
		r.interaction(j, c, y[r.Language]))
	if c.Height == 0 {
		return err
	}
	return errors.Join(err, r.pier(j, c))
}

func (r *runner) interaction(j *job, c rc.Column, moment string) error {
	strengths, err := c.Interaction()
	u, series := r.deck.Units, []figure.Series{{Name: r.pointName("crack")}, {Name: r.pointName("first yield")}, {Name: r.pointName("ultimate")}}
	var rows [][]results.Cell
	for _, s := range strengths {
		axial := u.FromMillimetres(s.Axial, 1, 0)
		row := results.Numbers(nil, axial)
		for i, m := range []float64{s.Crack, s.FirstYield, s.Ultimate} {
			if row = append(row, results.Cell{}); m != 0 {
				row[i+1] = results.Number(u.FromMillimetres(m, 1, 1))
				series[i].Add(u.FromMillimetres(m, 1, 1), axial)
			}
		}
		rows = append(rows, row)
	}
	return errors.Join(err, r.keep(j, results.NewTable("interaction", []string{"axial", "crack", "first_yield", "ultimate"}, rows)),
		r.draw(j, figure.Figure{
			Name: "interaction", Title: r.Language.Say("Axial force and moment", "軸力－曲げモーメント相関図"),
			X: moment, Y: r.Language.Sayf("Compression (%s)", "軸圧縮力 (%s)", u.Force), Series: series,
		}))
}

func (r *runner) pier(j *job, c rc.Column) error {
	p, err := c.Pier()
	if err != nil {
		return err
	}
	u, capacity, hinge := r.deck.Units, p.Capacity, p.Hinge()
	points := curveOf(u, "", 1, 0, capacity.Crack, capacity.Yield, capacity.Ultimate)
	points.Style, points.Labels = figure.Marks, []string{"crack", "yield", "ultimate"}
	spring := curveOf(u, "", 0, 1, hinge.Yield, hinge.Ultimate)
	spring.Labels = points.Labels[1:]
	integrated := []hysteresis.Point{{}}
	for _, foot := range p.Curve[1:] {
		if force := foot.Force / p.Height; force > integrated[len(integrated)-1].Force {
			integrated = append(integrated, hysteresis.Point{Deformation: p.Displacement(foot), Force: force})
		}
	}
	bent := curveOf(u, r.Language.Say("curvature integrated, up to the peak", "曲率の積分（最大耐力まで）"), 1, 0, integrated...)
	design := curveOf(u, r.Language.Say("design", "設計用の骨格曲線"), 1, 0, hysteresis.Point{}, capacity.Yield, capacity.Ultimate)
	design.Style = figure.Dashed
	length, stiffness := u.FromMillimetres(p.HingeLength, 0, 1), u.FromMillimetres(p.YieldStiffness(), 1, 2)
	j.figures = j.figures.With("hinge_length", results.Number(length)).With("yield_stiffness", results.Number(stiffness))
	err = r.drawPoints(j, figure.Figure{Name: "pier", Title: r.Language.Say("The pier", "橋脚の水平力－水平変位関係"), Series: []figure.Series{bent, design}}, points,
		sheet.Textf("Displacement (%s)", "水平変位 (%s)", u.Length), sheet.Textf("Force (%s)", "水平力 (%s)", u.Force))
	j.shown.Tables = append(j.shown.Tables, page.Table{Rows: [][]string{{results.Short(length), results.Short(stiffness)}}, Head: []string{
		r.Language.Sayf("Hinge length (%s)", "塑性ヒンジ長 (%s)", u.Length), r.Language.Sayf("Yield stiffness EI (%s·%s²)", "降伏剛性 EI (%s·%s²)", u.Force, u.Length),
	}})
	j.say(fmt.Sprintf("hinge length %s %s; yield stiffness EI %s %s %[2]s2", results.Short(length), u.Length, results.Short(stiffness), u.Force))
	return errors.Join(err,
		r.keep(j, seriesTable("pier", points, "point", "displacement", "force"), seriesTable("hinge", spring, "point", "rotation", "moment"),
			seriesTable("pier_curve", bent, "displacement", "force")))
}
