package frames_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/asnx/asnx/internal/input/frames"
)

// read gives each message in hexadecimal, and each finding with its place. The input comes a byte at a time.
func read(text string, options frames.Options) string {
	in := frames.New("in", iotest.OneByteReader(strings.NewReader(text)), 0)
	if !options.ByLine {
		options.Form = in.Form()
	}
	if options.Form == frames.Text || options.Form == frames.XML {
		return "text"
	}
	var all []string
	for frame := range in.Frames(options) {
		if f := frame.Finding; f != nil {
			all = append(all, fmt.Sprintf("%s@%d:%d", f.Code, f.Place.Line, f.Place.Column))
		} else {
			all = append(all, fmt.Sprintf("%X", frame.Octets))
		}
	}
	return strings.Join(all, " ")
}

func TestLayoutsOfHex(t *testing.T) {
	const want = "04116162636420656620303132333435002E0A"
	for name, text := range map[string]string{
		"plain":   "04116162636420656620303132333435002e0a",
		"wrapped": "04116162636420656\r\n  620303132333435002E0A\r\n",
		"colons":  "04:11:61:62:63:64:20:65:66:20:\n    30:31:32:33:34:35:00:2e:0a\n",
		"C":       "{0x4, 0x11, 0x61626364, 0x20, 0X65, 0x66, 0x20, 0x303132333435, 0x0, 0x2e, 0xa};",
		"escapes": `"\x04\x11\x61\x62\x63\x64\x20\x65\x66\x20\x30\x31\x32\x33\x34\x35\x00\x2e\x0a"`,
		"ASN.1":   "\uFEFF'04116162 636420656620303132333435002E0A'H\n",
		"UTF-16":  "\xFF\xFE" + strings.Join(strings.Split(want+"\r\n", ""), "\x00") + "\x00",
		"xxd": "00000000: 0411 6162 6364 2065 6620 3031 3233 3435  ..abcd ef 012345\n" +
			"00000010: 002e 0a                                  ...\n",
		"hexdump -C": "00000000  04 11 61 62 63 64 20 65  66 20 30 31 32 33 34 35  |..abcd ef 012345|\n" +
			"00000010  00 2e 0a                                          |...|\n" +
			"00000013\n",
		"xxd -i": "unsigned char a_der[] = {\n" +
			"  0x04, 0x1161626364206566,\n" +
			"  0x20303132333435002e0a\n" +
			"};\n" +
			"unsigned int a_der_len = 19;\n",
		"no-break": "04\u00A0116162636420656620303132333435002E0A\n",
		"one layer": "Frame (19 bytes):\n" +
			"0040   04 11 61 62 63 64 20 65 66 20 30 31 32 33 34 35   ··abcd e f 012345\n" +
			"0050   00 2e 0a   ·.·\n",
		"od -Ad": "0000000 04 11 61 62 63 64 20 65 66 20 30 31 32 33 34 35\n0000016 00 2e 0a\n0000019\n",
		"od":     "0000000 04 11 61 62 63 64 20 65 66 20 30 31 32 33 34 35\n0000020 00 2e 0a\n0000023\n",
		"Wireshark": "0000   04 11 61 62 63 64 20 65 66 20 30 31 32 33 34 35   ..abcd e f 012345\n" +
			"0010   00 2e 0a                                          ...\n",
		"tcpdump": "\t0x0000:  0411 6162 6364 2065 6620 3031 3233 3435  ..abcd.ef.012345\n" +
			"\t0x0010:  002e 0a                                  ...\n",
		"OpenSSL": "0000 - 04 11 61 62 63 64 20 65-66 20 30 31 32 33 34 35   ..abcd ef 012345\n" +
			"0010 - 00 2e 0a                                          ...\n",
	} {
		if got := read(text, frames.Options{}); got != want {
			t.Errorf("%s gives %s", name, got)
		}
	}
}

func TestFrames(t *testing.T) {
	ber := frames.Options{IsBER: true}
	lines := frames.Options{Form: frames.Hex, ByLine: true}
	block := func(body string) string { return "-----BEGIN A-----\n" + body + "\n-----END A-----\n" }
	for _, test := range []struct {
		text    string
		options frames.Options
		want    string
	}{
		{"\n", frames.Options{}, "wire/input@0:0"},
		{"AB\rCD\r", lines, "AB CD"},
		{"", ber, "wire/input@0:0"},
		{"\x05\x00\x30\x80\x05\x00\x00\x00\x02\x05\x01", ber, "0500 308005000000 020501"},
		{"\x05\x00\x00\x00\x05\x00\xFF\xFF", ber, "0500 wire/trailing@0:0 0500 wire/trailing@0:0"},
		{"\x05\x00\xFF\x81\x48\x00", ber, "0500 FF814800"},
		{"\x05\x00\x00", frames.Options{}, "050000"},
		{"@", frames.Options{}, "40"},
		{"0000 1234\n", frames.Options{}, "00001234"},
		{"0000: 61 62 63 64  abcd\n", frames.Options{}, "61626364"},
		{"0000: 61 62\n*\n0006: 63\n", frames.Options{}, "61626162616263"},
		{"0000: 61 62\n0004: 63\n", frames.Options{}, "wire/input@2:1"},
		{" 61 62 61 62\n*\n 63\n", frames.Options{}, "wire/input@2:1"},
		{"0000 12 34\n", frames.Options{}, "wire/input@1:1"},
		{"3008  02 01 05\n", frames.Options{}, "wire/input@1:1"},
		{"0000  02 01 05\n", frames.Options{}, "020105"},
		{"3008: 02 01 05\n", frames.Options{}, "020105"},
		{"30 03\nchar a[] = {0x02, 0x01, 0x05};\n", frames.Options{}, "wire/input@2:2"},
		{"char a[] = {0x30, 0x03};\n02 01 05\n", frames.Options{}, "wire/input@1:2"},
		{"3082 01 0a\n", frames.Options{}, "3082010A"},
		{"0000000 8230 0a01\n0000004\n", frames.Options{}, "wire/input@1:1"},
		{block("BQA=") + "\uFEFF" + block("BQA=") + block("BQA=")[1:], ber, "0500 0500 wire/input@9:1"},
		{"0500\n05 0g\n", ber, "wire/input@2:5"},
		{"05 0 0\n", ber, "wire/input@1:4"},
		{"hello, world\n", ber, "text"},
		{"<value/>", ber, "text"},
		{"AB\n\nCD EF\r\nzz\n01", lines, "AB CDEF wire/input@4:1 01"},
		{"Subject: é\n" + block("BQA=") + "more\n" + block("BQAFAA=="), ber, "0500 0500 0500"},
		{block("!") + block("BQA=") + "-----BEGIN A-----\nBQA=\n", ber, "wire/input@1:1 0500 wire/input@7:1"},
	} {
		if got := read(test.text, test.options); got != test.want {
			t.Errorf("%q gives %s, want %s", test.text, got, test.want)
		}
	}
}
