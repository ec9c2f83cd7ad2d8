package text

import (
	"bytes"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/korean"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/traditionalchinese"
)

// fieldWords are common in records and decks. Bytes that are valid in several
// code pages spell them only in the right one.
const fieldWords = "速度 地震 周期 時間 时间 時刻 位移 変位 単位 单位 單位 南北 東西 东西 上下 竖向 水平 方向 采样 橋脚 橋梁 橋墩 桥梁 桥墩 大桥 " +
	"속도 지진 시간 주기 교량 교각"

// codePageOf tells the code page of text that is not Unicode, and does not say.
func codePageOf(data []byte) encoding.Encoding {
	const enough = 1 << 16
	var captions []byte
	for line := range bytes.Lines(data) {
		if !utf8.Valid(line) && len(captions) < enough {
			captions = append(captions, line...)
		}
	}
	pages := []encoding.Encoding{japanese.ShiftJIS, simplifiedchinese.GBK, japanese.EUCJP, traditionalchinese.Big5, korean.EUCKR}
	best, most := pages[0], 0
	for _, page := range pages {
		decoded, err := page.NewDecoder().String(string(captions))
		if err != nil || strings.ContainsRune(decoded, utf8.RuneError) {
			continue
		}
		found := 0
		for word := range strings.FieldsSeq(fieldWords) {
			found += strings.Count(decoded, word)
		}
		if found > most {
			best, most = page, found
		}
	}
	if most == 0 && isCommonChinese(captions) {
		return simplifiedchinese.GBK
	}
	return best
}

// isCommonChinese reports whether all that is not ASCII lies in GB 2312, the core
// of GBK, and cannot be the half-width kana of Shift_JIS. Its other letters lie outside.
func isCommonChinese(data []byte) bool {
	const first, lastKana, lastLead = 0xa1, 0xdf, 0xf7
	kana := true
	for i := 0; i < len(data); i++ {
		if data[i] < utf8.RuneSelf {
			continue
		}
		if data[i] < first || data[i] > lastLead || i+1 == len(data) || data[i+1] < first {
			return false
		}
		kana = kana && data[i] <= lastKana && data[i+1] <= lastKana
		i++
	}
	return !kana
}
