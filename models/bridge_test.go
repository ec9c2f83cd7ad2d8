package models

import "testing"

func TestBridgesFromGo(t *testing.T) {
	steel := Section{E: 2e8, G: 8e7, A: 1, Iz: 2, Iy: 20, J: 2, Weight: 100}
	concrete := Section{Depth: 2, Width: 4, Cover: 0.12, Fc: 24000, Fy: 345000, Bars: []Bars{{Size: "D32", Spacing: 0.125}}, Hoops: Bars{Size: "D19", Spacing: 0.15, Length: 0.9}}
	fixed := Connection{Type: "fixed"}
	for weight, b := range map[float64]Bridge{
		80*100 + 10*8*24.5 + 128*24.5: {
			Spans: []float64{40, 40}, Radius: 300, Skew: 10, Girder: Girder{steel, 1}, Site: Site{Edition: 2012},
			Piers: []Support{{
				Name: "P1", Height: 10, Section: concrete, Connection: Connection{Type: "isolated", K1: 4e4, K2: 6e3, Qd: 400, Rubber: 0.2},
				Footing: Footing{[]float64{8, 8}, 2}, Foundation: Springs{Ass: 1e6, Asr: -1e6, Arr: 1e8, Avv: 1e7},
			}},
		},
		100*100 + 2*20*100: {Spans: []float64{50, 50}, Girder: Girder{Section: steel}, Piers: []Support{{Name: "T", Height: 40, Section: steel, Connection: fixed}}},
		0: {
			Spans: []float64{80, 80}, Girder: Girder{Section: steel}, Arch: Arch{Rise: 16, Clearance: 2, Rib: steel, Posts: steel},
			Piers:   []Support{{Name: "T", Height: 20, Section: steel, Connection: fixed, Tower: Tower{Height: 40, Stays: 3, Section: steel}}},
			Site:    Site{Ground: "II", Zone: "B1"},
			Motions: []Quake{{Name: "q", Seed: 1, Duration: 10}},
		},
	} {
		deck, err := b.Deck()
		if err != nil {
			t.Fatal(err)
		}
		if weight == 0 {
			if last := deck.Analyses[len(deck.Analyses)-1]; last.Type != "compare" {
				t.Errorf("the job ends with %v", last)
			}
			continue
		}
		// Only the lowest piece of a pier on a fixed base cannot move.
		if got := deck.Structure.MovableMass(0) * 9.80665; got > weight*1.0001 || got < weight-501 {
			t.Errorf("weight %g, want %g", got, weight)
		}
	}
}
