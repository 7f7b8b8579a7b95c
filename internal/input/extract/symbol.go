package extract

import (
	"cmp"
	"strconv"
	"strings"
	"unicode"
)

// symbolArea is where Word puts the characters of a font that has an encoding of its own.
const symbolArea = 0xF000

// symbol gives the character of a "sym" element. One that is not known becomes U+FFFD, which no notation can hold.
func symbol(font, hexadecimal string) rune {
	number, err := strconv.ParseUint(hexadecimal, 16, 16)
	r := rune(number)
	isInArea := r&^0xFF == symbolArea
	switch {
	case err != nil:
	case strings.EqualFold(font, "Symbol") && (isInArea || r <= 0xFF):
		return fromSymbolFont(byte(r))
	case !isInArea && !strings.Contains(font, "dings") && unicode.IsGraphic(r):
		return r
	}
	return unicode.ReplacementChar
}

// fromSymbolArea takes a character of running text. Of the fonts that use the area, specifications have only Symbol.
func fromSymbolArea(r rune) rune {
	if r&^0xFF == symbolArea {
		return fromSymbolFont(byte(r))
	}
	return r
}

var symbolFont = map[byte]rune{
	0x6D: 'μ', 0xA3: '≤', 0xA5: '∞', 0xAC: '←', 0xAE: '→', 0xB0: '°', 0xB1: '±', 0xB3: '≥', 0xB4: '×', 0xB7: '•',
	0xB9: '≠', 0xBC: '…',
}

func fromSymbolFont(b byte) rune {
	if strings.IndexByte(" !#%&()*+,-./0123456789:;<=>?[]_{|}", b) >= 0 {
		return rune(b)
	}
	return cmp.Or(symbolFont[b], unicode.ReplacementChar)
}
