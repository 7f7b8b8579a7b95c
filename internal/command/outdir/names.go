package outdir

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/base/diagcode"
)

// CheckNames reports the paths that are repeated, and warns of those that another system could not check out.
func (d Dir) CheckNames(paths []string) (findings []diag.Diagnostic) {
	first := map[string]string{}
	for _, path := range paths {
		finding := diag.Diagnostic{
			Place: diag.Place{File: filepath.ToSlash(d.join(path))}, Severity: diag.Warning, Code: diagcode.Unportable,
		}
		folded := strings.ToLower(path)
		steps := strings.Split(path, "/")
		reserved := slices.IndexFunc(steps, isDevice)
		switch other := first[folded]; {
		case other == path:
			finding.Severity = diag.Error
			finding.Code = diagcode.DuplicateModule
			finding.Message = "two modules of one name would be written to this file"
			finding.Notes = []diag.Note{{Message: "keep them in separate folders, which the output then mirrors"}}
		case other != "":
			finding.Message = fmt.Sprintf("on Windows and macOS, this name is the same as %s", other)
		case reserved >= 0:
			finding.Message = fmt.Sprintf("Windows reserves the name %s for a device", steps[reserved])
		default:
			first[folded] = path
			continue
		}
		findings = append(findings, finding)
		first[folded] = path
	}
	return findings
}

// CheckFolder warns if the directory is still to be made, and has the name of a file.
func (d Dir) CheckFolder() []diag.Diagnostic {
	isNameOfFile := slices.Contains([]string{".xml", ".asd", ".asn", ".asn1"}, strings.ToLower(filepath.Ext(d.Path)))
	if _, err := os.Stat(d.Path); err == nil || !isNameOfFile {
		return nil
	}
	return []diag.Diagnostic{{
		Place: diag.Place{File: filepath.ToSlash(d.Path)}, Severity: diag.Warning, Code: diagcode.FolderName,
		Message: "-o takes a folder, so this becomes one, with a file for each module",
		Notes:   []diag.Note{{Message: `for a single file, write ">" in place of -o`}},
	}}
}

// isDevice recognises the names that Windows reserves, with any extension.
func isDevice(name string) bool {
	stem, _, _ := strings.Cut(strings.ToUpper(name), ".")
	port := strings.TrimRight(stem, "0123456789")
	isPort := (port == "COM" || port == "LPT") && len(stem) == len(port)+1
	return isPort || slices.Contains([]string{"CON", "PRN", "AUX", "NUL"}, stem)
}
