package paths

import (
	"io/fs"
	"slices"
	"testing"
	"testing/fstest"

	"github.com/google/go-cmp/cmp"
)

func TestVolumesSurvive(t *testing.T) {
	for _, test := range []struct {
		style                     Style
		typed, clean, dir, joined string
	}{
		{Windows, `\\server\share\out\`, "//server/share/out", "//server/share/", "//server/share/out/x"},
		{Windows, `\\server\share`, "//server/share/", "//server/share/", "//server/share/x"},
		{Windows, `\\server\share\..\a`, "//server/share/a", "//server/share/", "//server/share/a/x"},
		{Windows, `\\?\UNC\host\share\a`, "//?/UNC/host/share/a", "//?/UNC/host/share/", "//?/UNC/host/share/a/x"},
		{Windows, `\\?\C:\a\.\b`, "//?/C:/a/b", "//?/C:/a", "//?/C:/a/b/x"},
		{Windows, `C:\a.asn`, "C:/a.asn", "C:/", "C:/a.asn/x"},
		{Windows, `C:\`, "C:/", "C:/", "C:/x"},
		{Windows, `C:a`, "C:a", "C:.", "C:a/x"},
		{Windows, `.\specs\old`, "specs/old", "specs", "specs/old/x"},
		{Unix, `//a/b\c`, `/a/b\c`, "/a", `/a/b\c/x`},
	} {
		s := test.style
		clean := s.Clean(s.Slashed(test.typed))
		got := []string{clean, s.Dir(clean), s.Join(clean, "x")}
		if diff := cmp.Diff([]string{test.clean, test.dir, test.joined}, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", test.typed, diff)
		}
	}
}

func TestExpand(t *testing.T) {
	files := fstest.MapFS{"a.asn": {}, "B.ASN": {}, ".c.asn": {}, "r[1]/d.asn": {}, "r1/e.asn": {}}
	for _, test := range []struct {
		style        Style
		name, folder string
		want         []string
	}{
		{Unix, "*.asn", ".", []string{"a.asn"}},
		{Windows, "//?/C:/*.asn", "//?/C:/", []string{"//?/C:/B.ASN", "//?/C:/a.asn"}},
		{Unix, "../s/?[1]/*", "../s", []string{"../s/r[1]/d.asn"}},
		{Unix, "*.xml", ".", nil},
		{Windows, "//?/C:/a.asn", "", nil},
	} {
		opened := ""
		got := test.style.Expand(test.name, func(folder string) fs.FS {
			opened = folder
			return files
		})
		if !slices.Equal(got, test.want) || opened != test.folder {
			t.Errorf("%s gives %q from %q, want %q from %q", test.name, got, opened, test.want, test.folder)
		}
	}
}
