package build

import (
	"slices"
	"strings"
	"sync"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/natural"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/input/load"
	"github.com/asnx/asnx/internal/meaning/resolve"
	"github.com/asnx/asnx/internal/model/builtin"
	"github.com/asnx/asnx/internal/syntax/kinds"
	"github.com/asnx/asnx/internal/syntax/lex"
)

// importer finds the module of each import once. Its answers depend on the files alone, so every command and every
// pass gets the same.
type importer struct {
	*library
	// isSound reports whether a module is free of errors.
	isSound func(*load.Module) bool
	links   map[importKey]resolve.Link
	answers map[question]answer
	// evaluating holds the imports whose identifiers are being worked out. One may be a value from that very import.
	evaluating map[importKey]bool
}

// library is what is known of the modules that imports could get.
type library struct {
	set          *load.Set
	names        catalog
	uses         map[*load.Module]uses
	evaluation   resolve.Config
	evaluator    resolve.Identifiers
	identifiers  map[*load.Module]string
	fingerprints map[*load.Module]string
	pathKeys     map[*load.File]natural.Key
	byIdentifier map[string][]*load.Module // the named ones; made on first use
}

// importKey is the same for an import that each pass makes up anew.
type importKey struct {
	from     *load.Module
	module   ast.Name
	document *ast.ImportedDocument
}

func newImporter(set *load.Set, decode resolve.Decoder) *importer {
	shared := &library{
		set: set, uses: map[*load.Module]uses{},
		identifiers: map[*load.Module]string{}, fingerprints: map[*load.Module]string{},
		pathKeys: map[*load.File]natural.Key{},
	}
	// Whatever the importer resolves for itself goes by syntax errors alone, so that one trial starts no other.
	plain := shared.newImporter(func(m *load.Module) bool { return m.Flaws() == nil })
	shared.evaluation = resolve.Config{Importer: plain, Decode: decode, IsTrial: true}
	shared.forgetWork()
	if decode != nil {
		return shared.newImporter(plain.isSound)
	}
	sound := map[*load.Module]bool{}
	return shared.newImporter(func(m *load.Module) bool {
		if _, isKnown := sound[m]; !isKnown {
			sound[m] = plain.isSound(m) && needsNoFault(m, plain)
		}
		return sound[m]
	})
}

// forgetWork frees what has served to choose among editions, and keeps the choices.
func (l *library) forgetWork() {
	l.names = catalog{}
	l.evaluator = resolve.NewIdentifiers(l.evaluation)
}

func (l *library) newImporter(isSound func(*load.Module) bool) *importer {
	return &importer{
		library: l, isSound: isSound, links: map[importKey]resolve.Link{}, evaluating: map[importKey]bool{},
		answers: map[question]answer{},
	}
}

// needsNoFault reports whether a module has no error, and names nothing that has one.
func needsNoFault(m *load.Module, imports resolve.Importer) bool {
	result := resolve.Resolve([]*load.Module{m}, resolve.Config{Importer: imports, IsTrial: true})
	gaps := slices.Concat(result.Gaps, gapsOfImporters(result))
	hasGap := slices.ContainsFunc(gaps, func(g *resolve.Gap) bool { return g.Owner.Target })
	return !hasGap && !result.Trusting[result.Targets[0]]
}

// Import implements resolve.Importer.
func (x *importer) Import(from *load.Module, i *ast.Import) resolve.Link {
	key := importKey{from, i.Module, i.Document}
	link, isKnown := x.links[key]
	if isKnown {
		return link
	}
	r := &request{importer: x, from: from, syntax: i}
	r.evaluate = sync.OnceValue(func() string {
		if x.evaluating[key] {
			return ""
		}
		r.isEvaluated = true
		x.evaluating[key] = true
		defer delete(x.evaluating, key)
		return x.evaluator.OfImport(from, i)
	})
	if found := r.find(); found != nil {
		link.Module = found
		r.reportTie()
		r.warnOfName(found)
	}
	link.IsByIdentifier = r.isByIdentifier
	link.Findings = r.findings
	link.Breaches = r.breaches
	x.links[key] = link
	return link
}

// request is one import while its module is being looked for.
type request struct {
	*importer
	from                        *load.Module
	syntax                      *ast.Import
	evaluate                    func() string
	isEvaluated, isByIdentifier bool
	findings, breaches          source.Findings
	tie                         tie
	// dependsOnImporter is set once the search has passed over the importer itself, or could have.
	dependsOnImporter bool
	allSymbols        []ast.Name // once they have been asked for
}

// wanted gives the identifier that it asks for, or nothing, and notes that this has had a say.
func (r *request) wanted() string {
	identifier := r.evaluate()
	r.isByIdentifier = r.isEvaluated
	return identifier
}

func (r *request) at(n ast.Node) source.Loc { return r.from.File.Source.At(n) }

func nameOf(m *load.Module) source.Loc { return m.File.Source.At(m.Syntax.Name) }

// find gives nil if the module is nowhere.
func (r *request) find() *load.Module {
	i := r.syntax
	if found := r.atLocation(); found != nil {
		return found[0]
	}
	if i.Module.Text == "" {
		return r.choose(r.nameless())
	}
	if found := r.amongMany(); found != nil || i.Module.Text == builtin.BasicName {
		return found
	}
	if found := r.renamed(); found != nil || i.Document != nil {
		return r.choose(found)
	}
	return r.choose(r.inOtherCase())
}

// atLocation finds the module that the schemaLocation of an ASN.X import leads to.
func (r *request) atLocation() []*load.Module {
	i := r.syntax
	if i.Document == nil || i.Document.Location == "" {
		return nil
	}
	found := r.set.At(r.from, i.Document.Location)
	at := slices.IndexFunc(found, func(c *load.Module) bool { return c.Syntax.Name.Text == i.Module.Text })
	switch {
	case at >= 0:
		return found[at : at+1]
	case len(found) != 1:
		return nil
	case i.Module.Text != "":
		r.findings.Warnf(r.at(i), diagcode.StaleImport,
			"the module at this location is named %s, not %s", found[0].Syntax.Name.Text, i.Module.Text)
	}
	return found
}

// nameless finds the named files' modules that have all that an ASN.X import without a name gives.
func (r *request) nameless() (found []*load.Module) {
	document := r.syntax.Document
	if r.wanted()+document.SchemaIdentity+document.Namespace == "" {
		return nil
	}
	fits := func(wanted, has string) bool { return wanted == "" || wanted == has }
	for _, f := range r.set.Files {
		for _, m := range f.Modules {
			identity, namespace := identityOf(m)
			fitsAll := fits(r.wanted(), r.identifierOf(m)) && fits(document.SchemaIdentity, identity) &&
				fits(document.Namespace, namespace)
			if m != r.from && fitsAll {
				found = append(found, m)
			}
		}
	}
	return found
}

// identityOf gives the schema identity and the namespace of an ASN.X document.
func identityOf(m *load.Module) (identity, namespace string) {
	text := func(v ast.Value) string {
		if literal, ok := v.(*ast.Literal); ok {
			return literal.Text
		}
		return ""
	}
	if m.Syntax.RXER == nil {
		return "", ""
	}
	return text(m.Syntax.RXER.SchemaIdentity), text(m.Syntax.RXER.TargetNamespace)
}

// renamed finds the modules of other names that have the identifier of an import (X.680 clause 13.16).
// They must offer all its names too, since an identifier is sometimes copied by mistake.
func (r *request) renamed() []*load.Module {
	symbols := r.syntax.Symbols
	if len(symbols) == 0 || r.wanted() == "" {
		return nil
	}
	r.dependsOnImporter = true
	q := load.Query{
		Key: r.wanted(), KeyOf: r.identifierOf,
		Fits: func(c *load.Module) bool { return c != r.from && r.offersAll(c) },
	}
	// Any module offers a built-in type.
	if i := slices.IndexFunc(symbols, func(s ast.Name) bool { return !kinds.IsRedefinable(s.Text) }); i >= 0 {
		q.Word = symbols[i].Text
	}
	return r.set.FindBy(r.from, r.namedWith(q.Key), q)
}

// inOtherCase finds the modules that have all the names of an import, and its name in another letter case.
func (r *request) inOtherCase() []*load.Module {
	written := r.syntax.Module.Text
	for _, respell := range []func(string) string{lex.Capitalize, strings.ToUpper, lex.Uncapitalize, strings.ToLower} {
		if respell(written) == written {
			continue
		}
		if found := load.Filter(r.set.Find(r.from, respell(written)), r.offersAll); found != nil {
			return found
		}
	}
	return nil
}

func (r *request) offersAll(m *load.Module) bool {
	return !slices.ContainsFunc(r.syntax.Symbols, func(s ast.Name) bool { return !r.names.of(m).offers(s.Text) })
}

func (r *request) warnOfName(found *load.Module) {
	written := r.syntax.Module
	switch name := found.Syntax.Name.Text; {
	case name == written.Text || r.syntax.Document != nil:
	case strings.EqualFold(name, written.Text) && lex.IsUpper(written.Text):
		r.findings.Warnf(r.at(written), diagcode.LetterCase, "no module is named %s; %s is used", written.Text, name)
	case strings.EqualFold(name, written.Text): // the parser has warned of it
	default:
		r.findings.Warnf(r.at(written), diagcode.StaleImport,
			"no module is named %s; %s has its identifier, and is used", written.Text, name).
			Also(nameOf(found), "the module is here")
	}
}

func (l *library) identifierOf(m *load.Module) string {
	if _, isKnown := l.identifiers[m]; !isKnown {
		l.identifiers[m] = l.evaluator.OfModule(m)
	}
	return l.identifiers[m]
}

// namedWith lists the modules of the named files that have an identifier.
func (l *library) namedWith(identifier string) []*load.Module {
	if l.byIdentifier == nil {
		l.byIdentifier = map[string][]*load.Module{}
		for _, f := range l.set.Files {
			for _, m := range f.Modules {
				own := l.identifierOf(m)
				l.byIdentifier[own] = append(l.byIdentifier[own], m)
			}
		}
	}
	return l.byIdentifier[identifier]
}
