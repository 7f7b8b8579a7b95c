// Package paths handles the paths that users type, once they have slashes. Package path would take the root of a
// Windows share for a folder, and package filepath knows only the system that it runs on.
package paths

import (
	"cmp"
	"io/fs"
	"path"
	"runtime"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
)

// Style is the way in which a system writes paths.
type Style uint8

// The styles.
const (
	Unix Style = iota
	Windows
)

// Native is the style of this system.
func Native() Style {
	if runtime.GOOS == "windows" {
		return Windows
	}
	return Unix
}

// Slashed gives a path, or a pattern of paths, with slashes between its folders.
func (s Style) Slashed(typed string) string {
	if s == Windows {
		return strings.ReplaceAll(typed, `\`, "/")
	}
	return typed
}

// split cuts off a drive ("C:"), a share ("//server/share") or a device ("//?/C:", "//?/UNC/server/share").
func (s Style) split(name string) (volume, rest string) {
	switch {
	case s != Windows:
		return "", name
	case len(name) >= 2 && name[1] == ':':
		return name[:2], name[2:]
	case !strings.HasPrefix(name, "//") || strings.HasPrefix(name, "///"):
		return "", name
	}
	steps := 2
	if upper := strings.ToUpper(name); strings.HasPrefix(upper, "//?/UNC/") || strings.HasPrefix(upper, "//./UNC/") {
		steps = 4
	}
	parts := strings.SplitN(name[len("//"):], "/", steps+1)
	volume = "//" + strings.Join(parts[:min(len(parts), steps)], "/")
	return volume, cmp.Or(name[len(volume):], "/")
}

// Clean is path.Clean for what follows the volume.
func (s Style) Clean(name string) string {
	volume, rest := s.split(name)
	return volume + path.Clean(rest)
}

// Dir is path.Dir for what follows the volume.
func (s Style) Dir(name string) string {
	volume, rest := s.split(name)
	return volume + path.Dir(rest)
}

// Join is path.Join for what follows the volume.
func (s Style) Join(folder, below string) string {
	volume, rest := s.split(folder)
	return volume + path.Join(rest, below)
}

// Expand gives the paths that one with "*" or "?" stands for, which the shells of Windows leave to the program.
// It gives nil if there are none. below opens a folder.
func (s Style) Expand(name string, below func(folder string) fs.FS) (matches []string) {
	volume, rest := s.split(name)
	wildcard := strings.IndexAny(rest, "*?")
	if wildcard < 0 {
		return nil
	}
	start := strings.LastIndexByte(rest[:wildcard], '/') + 1
	folder := s.Clean(volume + rest[:start])
	options := []doublestar.GlobOption{doublestar.WithNoHidden()}
	if s == Windows {
		options = append(options, doublestar.WithCaseInsensitive())
	}
	literal := strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`, "{", `\{`, "}", `\}`)
	found, _ := doublestar.Glob(below(folder), literal.Replace(path.Clean(rest[start:])), options...) // it is valid
	for _, match := range found {
		matches = append(matches, s.Join(folder, match))
	}
	slices.Sort(matches)
	return matches
}
