package main

import (
	"fmt"
	"os"
	"os/signal"
	"path/filepath"
	"slices"
	"sync"
	"syscall"

	"github.com/asnx/asnx/diag"
	"github.com/asnx/asnx/internal/command/outdir"
	"github.com/asnx/asnx/internal/input/load"
)

func (a *app) dir() outdir.Dir {
	path := load.Tidy(a.files, filepath.ToSlash(a.outputDir))
	return outdir.Dir{Path: filepath.FromSlash(path), IsInput: a.files.read.Has}
}

// store takes the files for the output directory one by one, so that none need stay in memory.
// An interrupt removes them all and ends the process, unless they are being moved into their places.
type store struct {
	*app
	paths   []string
	doubts  []diag.Diagnostic // about the directory, from before it was made
	mu      sync.Mutex        // of the batch
	batch   outdir.Batch
	signals chan os.Signal
}

func (a *app) newStore() *store {
	dir := a.dir()
	return &store{app: a, batch: outdir.Batch{Dir: dir}, doubts: dir.CheckFolder()}
}

func (s *store) take(f outdir.File) {
	if s.signals == nil {
		s.signals = make(chan os.Signal, 1)
		signal.Notify(s.signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
		go s.awaitInterrupt()
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.paths = append(s.paths, f.Path)
	s.batch.Add(f)
}

func (s *store) awaitInterrupt() {
	<-s.signals
	s.mu.Lock()
	s.batch.Discard()
	os.Exit(int(interrupted))
}

func (s *store) discard() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.batch.Discard()
}

// commit says what it has done.
func (s *store) commit() string {
	s.mu.Lock()
	defer s.mu.Unlock()
	defer s.batch.Discard()
	findings := slices.Concat(s.doubts, s.batch.CheckNames(s.paths))
	s.add(findings...)
	if slices.ContainsFunc(findings, s.isError) {
		return "nothing written"
	}
	written, failure := s.batch.Commit()
	if failure != nil {
		s.add(*failure)
		return fmt.Sprint(written, " written")
	}
	return fmt.Sprint(written, " written, ", len(s.paths)-written, " unchanged")
}
