package xmltree

import (
	"slices"
	"strconv"
	"strings"

	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
)

// dtd is what a processor that does not validate takes from the internal subset (XML section 5.1).
type dtd struct {
	entities   map[string]*entity // the names of parameter entities start with "%"
	declared   map[string][]attributeDeclaration
	isDeclared map[attributeKey]bool
	expanded   int
	expanding  int
	// skipping is set after a parameter entity that is not read, whose declarations might come first.
	skipping bool
}

type entity struct {
	text     string
	external bool
	open     bool
}

type attributeKey struct{ element, attribute Name }

type attributeDeclaration struct {
	name      Name
	tokenized bool
	value     *string
}

var predefined = map[string]string{"lt": "<", "gt": ">", "amp": "&", "quot": `"`, "apos": "'"}

// reference reads a reference. It gives a character, or has an entity read and gives nothing.
func (r *reader) reference(read func()) string {
	if r.starts("&#") {
		return r.characterReference()
	}
	start := r.at
	name := r.entityName()
	if character, ok := predefined[name]; ok {
		return character
	}
	switch e := r.entities[name]; {
	case e == nil:
		r.at = start
		r.fail("the entity %s is not declared in this document", name)
	case e.external:
		r.at = start
		r.fail("%s is an external entity, and those are never read", name)
	default:
		r.expand(e, start, read)
	}
	return ""
}

// entityName reads "&name;".
func (r *reader) entityName() string {
	name := r.text[r.at+1:]
	name = name[:nameLength(name)]
	if name == "" || !r.accept("&"+name+";") {
		r.fail(`"&" must start a reference; write "&amp;" for the character`)
	}
	return name
}

// spend counts text that the DTD adds. Each piece and each tag also costs the memory of a node.
func (r *reader) spend(text string) {
	const overhead = 32
	r.expanded += len(text) + overhead*(1+strings.Count(text, "<"))
	if r.expanded > limit.Bytes {
		panic(&Error{r.offset(), "entities and default attributes expand to more than 64 MiB", diagcode.TooLarge})
	}
}

func (r *reader) expand(e *entity, at int, read func()) {
	r.within(e.text, at, func() {
		if e.open {
			r.fail("this entity refers to itself")
		}
		r.expanding++
		if r.expanding > limit.Nesting {
			r.tooDeep("entities", limit.Nesting)
		}
		r.spend(e.text)
		e.open = true
		read()
		e.open = false
		r.expanding--
	})
}

func (r *reader) characterReference() string {
	start := r.at
	r.at += len("&#")
	base := 10
	if r.accept("x") {
		base = 16
	}
	n, err := strconv.ParseUint(r.until(";", "character reference"), base, 31)
	c := rune(n)
	if err != nil || !IsCharacter(c) {
		r.at = start
		r.fail("this is not a reference to a character that XML can hold")
	}
	if c < ' ' && !isSpace(c) && !r.version11 {
		r.at = start
		r.fail(`the character %U needs <?xml version="1.1"?>`, c)
	}
	return string(c)
}

func (r *reader) requireSpace() {
	if !r.space() {
		r.fail("a space must stand here")
	}
}

func (r *reader) doctype() {
	r.entities = map[string]*entity{}
	r.declared = map[string][]attributeDeclaration{}
	r.isDeclared = map[attributeKey]bool{}
	r.expect("<!DOCTYPE")
	r.requireSpace()
	r.qualifiedName()
	r.space()
	r.externalID(false)
	r.space()
	if r.accept("[") {
		r.subset()
		r.expect("]")
		r.space()
	}
	r.expect(">")
}

func (r *reader) subset() {
	for {
		r.miscellany()
		if r.at == len(r.text) || r.starts("]") {
			return
		}
		switch start := r.at; {
		case r.accept("%"):
			r.parameterReference(start)
		case r.accept("<!ENTITY"):
			r.entityDeclaration()
		case r.accept("<!ATTLIST"):
			r.attributeList()
		case r.accept("<!ELEMENT"):
			r.elementDeclaration()
		case r.accept("<!NOTATION"):
			r.notationDeclaration()
		default:
			r.fail("a declaration must stand here")
		}
	}
}

// parameterReference reads one after its "%" (XML sections 2.8 and 4.1).
func (r *reader) parameterReference(start int) {
	e := r.entities["%"+r.name()]
	r.expect(";")
	switch {
	case e == nil && r.isStandalone:
		r.at = start
		r.fail("this parameter entity is not declared in this document")
	case e == nil || e.external:
		r.skipping = !r.isStandalone
	default:
		r.expand(e, start, func() {
			r.subset()
			if r.at < len(r.text) {
				r.fail("a parameter entity must hold whole declarations")
			}
		})
	}
}

// applyDeclarations adds default attributes and collapses the spaces of tokenized ones.
func (r *reader) applyDeclarations(n *Node, element string) {
	for _, d := range r.declared[element] {
		r.spend("")
		i := slices.IndexFunc(n.Attrs, func(a Attr) bool { return a.Name == d.name })
		if i < 0 && d.value != nil {
			r.spend(*d.value)
			i = len(n.Attrs)
			n.Attrs = append(n.Attrs, Attr{d.name, *d.value, n.Span})
		}
		if i >= 0 && d.tokenized {
			n.Attrs[i].Value = strings.Join(strings.FieldsFunc(n.Attrs[i].Value, func(c rune) bool {
				return c == ' '
			}), " ")
		}
	}
}
