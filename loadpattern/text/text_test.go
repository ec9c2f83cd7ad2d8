package text

import (
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

func TestCodePagesAreToldApart(t *testing.T) {
	for page, texts := range map[encoding.Encoding][]string{
		japanese.ShiftJIS:       {"title: 橋脚", "ｼﾞｶﾝ,acc", "兵庫県南部", "加速度(gal)"},
		simplifiedchinese.GBK:   {"title: 连续刚构", "加速度(gal)", "时间,南北", "汶川卧龙"},
		traditionalchinese.Big5: {"時間,加速度"},
	} {
		for _, want := range texts {
			data, _ := page.NewEncoder().Bytes([]byte(want))
			if got, err := Decode(data); got != want {
				t.Errorf("%q became %q, %v", want, got, err)
			}
		}
	}
}

func TestClutter(t *testing.T) {
	for name, want := range map[string]bool{
		"Thumbs.db": true, "Desktop.ini": true, "~$wave.xlsx": true, ".DS_Store": true, "a.AT2~": true, "a.AT2:Zone.Identifier": true,
		"a.AT2": false, "~a.csv": false, "#1.csv": false,
	} {
		if IsClutter(name) != want {
			t.Errorf("%s: want %t", name, want)
		}
	}
}
