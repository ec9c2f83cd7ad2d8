// Package design carries out the design methods, each as a calculation sheet.
//
// Sheets are in the deck's units. An empirical formula shows its conversion.
package design

import (
	"fmt"

	"github.com/taishin-fem/taishin/internal/input/methods"
	"github.com/taishin-fem/taishin/internal/sheet"
	"github.com/taishin-fem/taishin/models"
)

var (
	headworksStandard = sheet.Text{"Design standard for headworks, section 12.6.", "頭首工の設計基準 12.6 耐震設計に用いる諸係数及び設定事項"}
	erectionGuide     = sheet.Text{"Guide to the erection of steel structures, appendix II.", "鋼構造架設設計指針 付録II 架設時の地震の影響"}
	specifications    = sheet.Text{"After the Japan Road Association's specifications for highway bridges, part V.",
		"道路橋示方書 V 耐震設計編に準じる"}
	hagiwara    = sheet.Text{"Hagiwara and Koyama, Public Works Research Institute.", "萩原・小山：2自由度系モデルによる橋脚の地震時変形性能の照査"}
	yonedaPaper = sheet.Text{"Yoneda and Nishizawa: a simplified method for long-span steel cable-stayed bridges.",
		"米田・西澤：長大鋼斜張橋の橋軸方向地震応答に対する簡易照査法"}
	committeeReport = sheet.Text{
		"Hoshikuma, Matsuda, Yabe and Unjoh: committee report on the ductility design of bridges, chapter 2.",
		"星隈・松田・矢部・運上：構造部材の非線形応答を考慮した静的耐震設計法（委員会報告 第2章）",
	}
)

type method struct {
	source sheet.Text
	work   func(*calculation, methods.Inputs) error
	title  sheet.Text
}

// takes hands a method its own struct of inputs.
func takes[T methods.Inputs](work func(*calculation, T) error) func(*calculation, methods.Inputs) error {
	return func(c *calculation, inputs methods.Inputs) error {
		in, ok := inputs.(T)
		if !ok {
			return fmt.Errorf("the method takes %T, not %T", in, inputs)
		}
		return work(c, in)
	}
}

var byType = map[string]method{
	"site": {
		headworksStandard, takes((*calculation).site),
		sheet.Text{"Site and foundation", "地盤条件と基礎のばね定数"},
	},
	"column-period": {
		headworksStandard, takes((*calculation).columnPeriod),
		sheet.Text{"Natural period of a pier", "橋脚の固有周期"},
	},
	"frame-period": {
		headworksStandard, takes((*calculation).framePeriod),
		sheet.Text{"Natural period of a frame", "骨組モデルの固有周期"},
	},
	"bearing-restraints": {
		headworksStandard, takes((*calculation).bearingRestraints),
		sheet.Text{"Restraints of bearings", "支承部の拘束条件"},
	},
	"seismic-coefficient": {
		erectionGuide, takes((*calculation).seismicCoefficient),
		sheet.Text{"Seismic coefficient of 1972", "設計水平震度（道路橋耐震設計指針）"},
	},
	"honshu-shikoku": {
		erectionGuide, takes((*calculation).honshuShikoku),
		sheet.Text{"Honshu-Shikoku seismic coefficient", "応答を考慮した設計震度（本州四国連絡橋）"},
	},
	"erection": {
		erectionGuide, takes((*calculation).erection),
		sheet.Text{"Seismic coefficients during erection", "架設時設計震度"},
	},
	"added-mass": {
		erectionGuide, takes((*calculation).addedMass),
		sheet.Text{"Added mass of water", "水の付加質量"},
	},
	"force-based": {
		committeeReport, takes((*calculation).forceBased),
		sheet.Text{"Force-based design", "荷重ベース設計法"},
	},
	"ductility-method": {
		specifications, takes((*calculation).ductilityMethod),
		sheet.Text{"Ductility method", "地震時保有水平耐力法"},
	},
	"displacement-based": {
		committeeReport, takes((*calculation).displacementBased),
		sheet.Text{"Displacement-based design", "変位ベース設計法"},
	},
	"energy-based": {
		committeeReport, takes((*calculation).energyBased),
		sheet.Text{"Energy-based estimate", "エネルギーの釣り合いによる応答推定"},
	},
	"energy-isolated": {
		committeeReport, takes((*calculation).energyIsolated),
		sheet.Text{"Energy-based estimate for an isolated pier", "免震橋脚のエネルギーの釣り合いによる応答推定"},
	},
	"capacity-design": {
		committeeReport, takes((*calculation).capacityDesign),
		sheet.Text{"Capacity design", "キャパシティデザイン"},
	},
	"two-level-pier": {
		hagiwara, takes((*calculation).twoLevelPier),
		sheet.Text{"Deformation check of a two-level pier", "2自由度系モデルによる地震時変形性能の照査"},
	},
	"cable-stayed": {
		yonedaPaper, takes((*calculation).cableStayed),
		sheet.Text{"Longitudinal response of a cable-stayed bridge", "斜張橋の橋軸方向地震応答の簡易照査"},
	},
	"verification": {
		committeeReport, takes((*calculation).verification),
		sheet.Text{"Performance verification", "耐震性能の照査"},
	},
}

// Calculate carries out the method of an analysis type. Earlier has the analyses
// that the plan needs.
func Calculate(kind string, plan models.Calculation, deck *models.Deck, earlier map[string]Result) (*sheet.Sheet, error) {
	m, known := byType[kind]
	if !known {
		return nil, fmt.Errorf("there is no design method %q", kind)
	}
	c := &calculation{Sheet: sheet.New(deck.Units.Force, deck.Units.Length), units: deck.Units, structure: deck.Structure,
		earlier: earlier}
	err := m.work(c, methods.Of(plan))
	c.noteUnconfirmed()
	if err == nil {
		err = c.Err()
	}
	c.Title, c.Source = m.title, m.source
	return c.Sheet, err
}
