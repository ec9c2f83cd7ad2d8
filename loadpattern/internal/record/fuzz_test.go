package record

import (
	"math"
	"testing"
)

func FuzzParse(f *testing.F) {
	for _, seed := range []string{
		"time,acc (g)\n0,0.1\n0.01,0.2\n0.02,0\n",
		"No;t;NS;note\n-;ms;gal;\n1;0;0,5;a\n2;10;1,5;b\n3;20;2;c\n",
		"1.0-2.0-3.0\n 4.0 5.0\n",
		"a,b,c\nACCELERATION IN UNITS OF G\nNPTS= 3, DT= .01\n.1 .2-.3\n",
		"Origin Time\nSampling Freq(Hz) 2Hz\nDuration Time(s) 1\nDir. 4\nScale Factor 1(gal)/2\nMax. Acc. (gal) 1\nMemo.\n2 -2\n",
		"SITE CODE= 1\nSAMPLING RATE= 100Hz\nUNIT = gal\nNS,EW\n1.0,2.0\n3.0,4.0\n",
		"Corrected accelerogram\nChan 1: H1\n2 points of accel data equally spaced at .01 sec, in cm/sec2. (8f4.1)\n 1.0-2.0\n/&\n",
		"(Format v01.20 with 13 text lines)\n1 Real-header values (1F4.1)\n 1.0\n1 Comment line\n2 acceleration pts, units=g,Format=(2F4.1)\n 0.1 0.2\n",
		"3 0.01\n\"1,250\",,max,2\n640.5\n1 250\nEND\n",
		"2 CORRECTED ACCELEROGRAM\n-32768 1 1 1 1 1 1 1\n1.0 2.0\n",
		"Corrected accelerogram\nNumber of points 2 Duration\nAcceleration: peak 1 mm/s/s\n1 2\n",
		"SAMPLING_INTERVAL_S: 0.01\nNDATA: 2\nUNITS: cm/s^2\n1\n2\n",
	} {
		f.Add([]byte(seed), false)
		f.Add([]byte(seed), true)
	}
	f.Fuzz(func(t *testing.T, data []byte, given bool) {
		options := Options{}
		if given {
			options = Options{Units: "gal", Step: 0.01}
		}
		file, err := parse(data, options)
		if err == nil && len(file.Channels) == 0 {
			t.Fatal("neither channels nor an error")
		}
		for i := 0; err == nil && i < len(file.Channels); i++ {
			c := file.Channels[i]
			for _, v := range c.Values {
				if !(math.Abs(v) <= maxPeak && c.Step > 0) {
					t.Fatalf("accepted %+v", c)
				}
			}
		}
	})
}
