package build

// Passes counts the runs of the resolver that a specification has taken.
func (s *Spec) Passes() int { return s.pass.builder.passes }
