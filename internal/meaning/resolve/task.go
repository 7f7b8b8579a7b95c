package resolve

import (
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/model"
)

// task is work that needs other definitions.
type task struct {
	key     *model.Loc
	run     func()
	running bool
}

// later queues work. With a key, which is the address of the node's Loc, settle can bring it forward.
func (r *resolver) later(key *model.Loc, run func()) {
	t := &task{key: key, run: run}
	r.queue = append(r.queue, t)
	if key != nil {
		r.pending[key] = t
	}
}

// settle runs the task of a node now. It reports false if the task depends on itself.
func (r *resolver) settle(key *model.Loc) bool {
	t := r.pending[key]
	switch {
	case t == nil:
	case t.running:
		r.cycles++
		r.findings.Errorf(*key, diagcode.Cycle, "%s depends on itself", source.Excerpt(key.Written()))
		return false
	case !r.enter(*key):
		return false
	default:
		r.runTask(t)
		r.leave()
	}
	return true
}

func (r *resolver) runTask(t *task) {
	t.running = true
	t.run()
	t.run = nil
	delete(r.pending, t.key)
}

// enter counts one more definition that waits for another, and leave undoes that.
func (r *resolver) enter(at model.Loc) bool {
	if r.chain >= limit.Chain {
		r.cycles++
		r.findings.Errorf(at, diagcode.TooDeep,
			"more than %d definitions in a row wait for each other here", limit.Chain)
		return false
	}
	r.chain++
	return true
}

func (r *resolver) leave() { r.chain-- }

// drain runs the newest task first, so that an endless expansion meets the depth limit before it fans out.
func (r *resolver) drain() {
	for {
		if n := len(r.queue); n > 0 {
			t := r.queue[n-1]
			r.queue = r.queue[:n-1]
			if !t.running {
				r.runTask(t)
			}
			continue
		}
		if !r.Complete || r.completed == len(r.entities) {
			return
		}
		e := r.entities[r.completed]
		r.completed++
		if e.reached {
			r.complete(e)
		}
	}
}

// settleIfIdle is settle for a node that may be asking about itself, where that is no cycle.
func (r *resolver) settleIfIdle(key *model.Loc) {
	if t := r.pending[key]; t != nil && !t.running {
		r.settle(key)
	}
}
