package source

import (
	"errors"

	"github.com/asnx/asnx/diag"
)

// Failure describes a path that could not be read or written.
func Failure(c diag.Code, name, action string, err error) diag.Diagnostic {
	// The outer errors repeat the path and name a system call.
	for errors.Unwrap(err) != nil {
		err = errors.Unwrap(err)
	}
	return diag.Diagnostic{Place: diag.Place{File: name}, Code: c, Message: action + ": " + err.Error()}
}
