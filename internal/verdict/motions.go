package verdict

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/taishin-fem/taishin/fem"
	"github.com/taishin-fem/taishin/internal/bridge"
	"github.com/taishin-fem/taishin/internal/code"
	"github.com/taishin-fem/taishin/internal/code/jra"
	"github.com/taishin-fem/taishin/internal/demand"
	"github.com/taishin-fem/taishin/internal/demand/gauge"
	"github.com/taishin-fem/taishin/internal/results"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/internal/units"
	"github.com/taishin-fem/taishin/loadpattern"
	"github.com/taishin-fem/taishin/models"
)

const (
	// leastShare is how much of the site's spectrum the records' mean must reach at every period.
	// It is that of Eurocode 8, and leaves room for the misfit of a matched motion.
	leastShare = 0.9
	// leastOwnShare is how much of it each record must have on average, so that a feeble one does not dilute the mean.
	leastOwnShare = 0.7
	// The site's spectrum is given between these periods.
	shortestPeriod, longestPeriod = 0.1, 5.0
	standardDamping               = 0.05
	// mainShare is that of the mass which makes a mode count.
	mainShare = 0.1
	// periodsInDecade are compared.
	periodsInDecade = 40
)

// leastDurations are in seconds. They are no code's, and far below those of the standard waveforms.
var leastDurations = jra.ByMotion{Level1: 5, TypeI: 10, TypeII: 5}

// motionRows hold each kind of motion to its number and to the site's spectrum.
func (t *trial) motionRows(groups []*group) *list {
	rows := &list{}
	for _, kind := range jra.Motions {
		var records []*models.Motion
		for _, m := range t.deck.Motions {
			if slices.ContainsFunc(t.job.Bridge.MotionsOf(kind), func(own bridge.Motion) bool { return own.Name == m.Name }) {
				records = append(records, m)
			}
		}
		key := func(check sheet.Text) Key {
			return Key{demand.Title{Part: demand.Motion, Direction: demand.Both, Check: check}, kind}
		}
		rows.keep(t.countRow(key(sheet.Text{"number of records", "波形数"}), records))
		if records != nil {
			rows.keep(t.durationRow(key(sheet.Text{"duration", "継続時間"}), records))
		}
		rows.keep(t.spectrumRow(key(sheet.Text{"spectrum", "応答スペクトル"}), records, groups))
	}
	return rows
}

func (t *trial) countRow(key Key, records []*models.Motion) *Row {
	return work(key, t.deck.Units, func(s *sheet.Sheet) demand.Finding {
		needed, distinct := t.job.Bridge.Constants.Records(key.Motion), 0
		for i, m := range records {
			if !slices.ContainsFunc(records[:i], func(other *models.Motion) bool { return areAlike(m.Motion, other.Motion) }) {
				distinct++
			}
		}
		needed.Show(s, "na", "records that the code asks for", "必要な波形数")
		s.Given("n", float64(distinct), sheet.Plain, "different records", "異なる波形の数")
		if float64(distinct) >= needed.Value {
			return demand.Checked(s.Check("n ≥ na", sheet.Plain, key.Check[sheet.English], key.Check[sheet.Japanese]), needed.Sources...)
		}
		remark := sheet.Textf("it has %[2]d of the %[1]g different records that the code asks for",
			"異なる波形が %g 波必要だが、%d 波しかない", needed.Value, distinct)
		if distinct == 0 {
			remark = sheet.Textf("there is no such motion, and the code asks for %g", "この種類の地震動がない（必要な波形数は %g）", needed.Value)
		}
		return demand.Finding{Outcome: demand.Undecided, Sources: needed.Sources, Remark: remark, Remedy: giveMotions(key.Motion), Size: math.Inf(1)}
	})
}

// durationRow holds the shortest record to the time for which its kind shakes. That runs from
// the first to the last acceleration of a twentieth of its peak.
func (t *trial) durationRow(key Key, records []*models.Motion) *Row {
	lasting := func(m *models.Motion) float64 {
		peak, first, last := m.Peak(), -1, -1
		for i, a := range m.Acceleration {
			if math.Abs(a) > peak/20 {
				last = i
				if first < 0 {
					first = i
				}
			}
		}
		return float64(last-first) * m.Step
	}
	shortest := slices.MinFunc(records, func(a, b *models.Motion) int { return cmp.Compare(lasting(a), lasting(b)) })
	return work(key, t.deck.Units, func(s *sheet.Sheet) demand.Finding {
		found, least := lasting(shortest), leastDurations.Of(key.Motion)
		s.Given("td", found, sheet.Seconds, "time for which the shortest record shakes", "最も短い波形の継続時間")
		s.Given("ta", least, sheet.Seconds, "least for its kind", "継続時間の下限")
		if found >= least {
			s.Check("td ≥ ta", sheet.Seconds, key.Check[sheet.English], key.Check[sheet.Japanese])
			return demand.Finding{}
		}
		return demand.Finding{
			Outcome: demand.Undecided, Remedy: sheet.Textf("give one that shakes for %g s or more", "継続時間が %g s 以上の波形を与えること", least),
			Remark: sheet.Textf("%s shakes for only %.2g s", "%s の継続時間は %.2g s しかない", shortest.Name, found),
		}
	})
}

// areAlike reports whether one motion is another, whatever its size and its sign.
func areAlike(a, b loadpattern.Motion) bool {
	var product, first, second float64
	for i, x := range a.Acceleration {
		y := b.At(float64(i) * a.Step)
		product, first, second = product+x*y, first+x*x, second+y*y
	}
	return product*product >= 0.8*first*second
}

// swingGauges follow the largest displacement of the girder, and the base shear.
func (t *trial) swingGauges(plane bridge.Plane) []gauge.Gauge {
	f, nodes := plane.Translation(), t.job.Groups["girder"]
	places := make([]fem.Quantity, len(nodes))
	for i, name := range nodes {
		places[i] = t.at.Displacement(t.at.Node(name), f)
	}
	furthest := func(values []float64) (most float64) {
		for _, q := range places {
			if moved := math.Abs(values[q] - t.at.Dead[q]); moved > most {
				most = moved
			}
		}
		return most
	}
	return []gauge.Gauge{gauge.Resultant(furthest), gauge.Resultant(gauge.Of(t.at.BaseShear(f)))}
}

// periods returns those that the bridge passes through under a kind of motion: from a little below
// its shortest main mode, to half as much again as its longest or to its secant period at the peak.
func (t *trial) periods(kind jra.Motion, groups []*group) (from, to float64) {
	shortest, longest := math.Inf(1), 0.0
	for _, plane := range t.job.Planes {
		share := func(m fem.Mode) float64 { return results.MassShare(t.deck.Structure, m, plane.Translation()) }
		main := slices.MaxFunc(t.job.Modes, func(a, b fem.Mode) int { return cmp.Compare(share(a), share(b)) })
		for _, m := range t.job.Modes {
			if share(m) >= min(mainShare, share(main)) {
				shortest, longest = min(shortest, m.Period), max(longest, m.Period)
			}
		}
	}
	to = 1.5 * longest
	for _, g := range groups {
		for _, r := range g.records(g.swing) {
			mass := t.deck.Structure.MovableMass(g.shaking.plane.Translation())
			if sway, shear := r.Readings[0].Peak, r.Readings[1].Peak; g.kind == kind && shear > 0 {
				to = max(to, 2*math.Pi*math.Sqrt(mass*sway/shear))
			}
		}
	}
	to = max(min(to, max(longestPeriod, longest)), 2*shortestPeriod)
	return min(max(0.8*shortest, shortestPeriod), to/1.5), to
}

func (t *trial) spectrumRow(key Key, records []*models.Motion, groups []*group) *Row {
	site, known := t.job.Bridge.Site.Spectrum(key.Motion)
	switch {
	case !known:
		return undecided(key, sheet.Text{"the site's spectrum is unknown", "架橋地点の設計スペクトルが不明"}, demand.Lacking(sheet.Text{}, 0, "site.ground").Remedy)
	case records == nil:
		return undecided(key, sheet.Text{"there is no such motion", "この種類の地震動がない"}, giveMotions(key.Motion))
	}
	from, to := t.periods(key.Motion, groups)
	var period, asked, found float64
	periods := floats.LogSpan(make([]float64, 2+int(periodsInDecade*math.Log10(to/from))), from, to)
	shares := make([]float64, len(records))
	for _, at := range periods {
		mean, wanted := 0.0, site.Value(at)*units.System(t.deck.Units).Metre()
		for i, m := range records {
			response := m.Response(at, standardDamping).Displacement * math.Pow(2*math.Pi/at, 2)
			mean += response / float64(len(records))
			shares[i] += response / wanted / float64(len(periods))
		}
		if period == 0 || mean*asked < found*wanted {
			period, asked, found = at, wanted, mean
		}
	}
	return work(key, t.deck.Units, func(s *sheet.Sheet) demand.Finding {
		s.Given("T1", from, sheet.Seconds, "shortest period that the bridge passes through", "対象とする周期の下限")
		s.Given("T2", to, sheet.Seconds, "longest", "対象とする周期の上限")
		s.Given("T", period, sheet.Seconds, "period at which the records fall furthest short", "設計スペクトルに対する比が最小となる周期")
		s.Given("S", asked, sheet.Acceleration, "the site's spectrum there", "設計加速度応答スペクトル")
		s.Given("Sm", found, sheet.Acceleration, "mean of the records' spectra, at 5% damping", "各波形の応答スペクトルの平均（減衰 5%）")
		f := demand.Finding{Sources: []code.Source{site.Source}}
		if found > 0 {
			f.Ratio = new(asked / found)
		}
		weakest := floats.MinIdx(shares)
		if found >= leastShare*asked && shares[weakest] < leastOwnShare {
			f.Outcome, f.Remedy = demand.Undecided, sheet.Text{"give it match: site, or a larger scale", "match: site を与えるか、scale を大きくすること"}
			f.Remark = sheet.Textf("%s has only %.2g%% of the site's spectrum, and dilutes the mean",
				"%s は設計スペクトルの %.2g%% しかなく、平均を下げている", records[weakest].Name, 100*shares[weakest])
			return f
		}
		if found >= leastShare*asked {
			s.Check(fmt.Sprintf("Sm ≥ %g·S", leastShare), sheet.Acceleration, key.Check[sheet.English], key.Check[sheet.Japanese])
			return f
		}
		f.Outcome = demand.Undecided
		f.Remark = sheet.Textf("at %.2g s the records have %.2g%% of the site's spectrum, so the rows under them prove nothing",
			"周期 %.2g s で設計スペクトルの %.2g%% しかなく、この地震動による照査は根拠とならない", period, 100*found/asked)
		f.Remedy = sheet.Textf("give them match: site, with a range from %.2g to %.2g s, or a larger scale",
			"match: site（range は %.2g～%.2g s）を与えるか、scale を大きくすること", from, to)
		return f
	})
}
