package xmltree

import (
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/ianaindex"
)

// plainName is the same for the spellings of a name that differ only in case and punctuation.
func plainName(name string) string {
	return strings.NewReplacer("-", "", "_", "", ".", "").Replace(strings.ToLower(name))
}

// aliases gives a registered name for those that iconv, Java and Python have made common. A superset will do.
var aliases = map[string]string{
	"ascii": "US-ASCII", "usascii": "US-ASCII", "gb2312": "GBK", "euccn": "GBK", "cp936": "GBK",
	"sjis": "Shift_JIS", "shiftjis": "Shift_JIS", "cp932": "Shift_JIS", "windows31j": "Shift_JIS", "eucjp": "EUC-JP",
	"euckr": "EUC-KR", "cp949": "EUC-KR", "ksc56011987": "EUC-KR", "cp950": "Big5", "big5hkscs": "Big5",
	"koi8r": "KOI8-R", "koi8u": "KOI8-U", "macroman": "macintosh", "tis620": "windows-874", "latin9": "ISO-8859-15",
}

// encodingNamed gives nil for a name that is not known.
func encodingNamed(name string) encoding.Encoding {
	plain := plainName(name)
	candidates := []string{name, plain, aliases[plain]}
	for prefix, registered := range map[string]string{"iso8859": "ISO-8859-", "cp": "windows-", "windows": "windows-"} {
		if number, ok := strings.CutPrefix(plain, prefix); ok {
			candidates = append(candidates, registered+number)
		}
	}
	for _, candidate := range candidates {
		if named, err := ianaindex.IANA.Encoding(candidate); err == nil && named != nil {
			return named
		}
	}
	return nil
}
