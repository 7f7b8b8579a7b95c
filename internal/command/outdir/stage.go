package outdir

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"github.com/gofrs/flock"
)

// stage is the hidden folder for the files of another. While its run lives, that holds the lock of a file in it.
type stage struct {
	folder fs.FileInfo
	path   string
}

const (
	stagePattern = ".asnx-*.tmp"
	lockName     = ".lock"
)

func (b *Batch) stageFor(folder string) (string, error) {
	info, err := os.Stat(folder)
	if err != nil {
		return "", err
	}
	for _, s := range slices.Backward(b.stages) {
		if os.SameFile(s.folder, info) {
			return s.path, nil
		}
	}
	b.clearOnce(folder)
	// Another run may clear a stage in the moment before it is locked.
	const mostTries = 5
	for range mostTries {
		path, err := os.MkdirTemp(folder, stagePattern)
		if err != nil {
			return "", err
		}
		if b.claim(path) {
			b.stages = append(b.stages, stage{info, path})
			return path, nil
		}
		_ = removeStage(path)
	}
	return "", errors.New("its folder takes no temporary file")
}

// claim locks a new stage, and reports whether that is still there.
func (b *Batch) claim(path string) bool {
	name := filepath.Join(path, lockName)
	// A link shares the lock, so that a run over many folders has few files open.
	if n := len(b.locks); n > 0 && os.Link(b.locks[n-1].Path(), name) == nil {
		return true
	}
	lock := flock.New(name, flock.SetPermissions(0o666))
	// After an error the file system has no locks, and so no other run can take this one.
	if isLocked, err := lock.TryLock(); !isLocked && err == nil {
		return false
	}
	if _, err := os.Stat(name); err != nil {
		_ = lock.Close()
		return false
	}
	b.locks = append(b.locks, lock)
	return true
}

// removeStages unlocks them first, since Windows removes no file that is open.
func (b *Batch) removeStages() {
	for _, lock := range b.locks {
		_ = lock.Close()
	}
	for _, s := range b.stages {
		_ = removeStage(s.path) // at worst it stays until the next run
	}
	b.locks = nil
	b.stages = nil
}

func (b *Batch) clearOnce(folder string) {
	if b.cleared == nil {
		b.cleared = map[string]bool{}
	}
	if !b.cleared[folder] {
		b.cleared[folder] = true
		clearStages(folder)
	}
}

// clearStages removes the stages that killed runs have left in a folder. What it cannot remove does no harm.
func clearStages(folder string) {
	entries, _ := os.ReadDir(folder)
	for _, entry := range entries {
		isStage, _ := filepath.Match(stagePattern, entry.Name())
		if path := filepath.Join(folder, entry.Name()); isStage && entry.IsDir() {
			removeIfAbandoned(path)
		}
	}
}

func removeIfAbandoned(stage string) {
	lock := flock.New(filepath.Join(stage, lockName), flock.SetPermissions(0o666))
	if isLocked, _ := lock.TryLock(); !isLocked {
		return
	}
	// The lock is held meanwhile, so that a run which has just made the stage cannot claim it.
	err := removeStage(stage)
	_ = lock.Close()
	if err != nil {
		_ = removeStage(stage) // Windows has kept the file of the lock
	}
}

// removeStage takes the files one by one first, since Wine lacks a call that os.RemoveAll makes.
func removeStage(path string) error {
	entries, _ := os.ReadDir(path)
	for _, entry := range entries {
		_ = os.Remove(filepath.Join(path, entry.Name()))
	}
	return os.RemoveAll(path)
}
