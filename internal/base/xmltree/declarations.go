package xmltree

import (
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
)

// externalID reads one if it is next (XML section 4.2.2). That of a notation may lack its system literal.
func (r *reader) externalID(isNotation bool) bool {
	if r.accept("PUBLIC") {
		r.requireSpace()
		r.publicID()
		rest := strings.TrimLeft(r.text[r.at:], Space)
		if isNotation && strings.HasPrefix(rest, ">") {
			return true
		}
	} else if !r.accept("SYSTEM") {
		return false
	}
	r.requireSpace()
	r.quoted()
	return true
}

func (r *reader) publicID() {
	start := r.at + 1
	isForeign := func(c rune) bool {
		isLetter := c|0x20 >= 'a' && c|0x20 <= 'z'
		return !isLetter && !strings.ContainsRune("0123456789 \r\n-'()+,./:=?;!*#@$_%", c)
	}
	if at := strings.IndexFunc(r.quoted(), isForeign); at >= 0 {
		r.at = start + at
		r.fail("a public identifier cannot hold this character")
	}
}

// plainName reads the name of an entity or a notation (Namespaces in XML, section 7).
func (r *reader) plainName() string {
	name := r.name()
	if strings.Contains(name, ":") {
		r.at -= len(name)
		r.fail("the name of an entity or a notation has no colon")
	}
	return name
}

func (r *reader) endDeclaration() {
	r.space()
	r.expect(">")
}

// notationDeclaration follows XML section 4.7.
func (r *reader) notationDeclaration() {
	r.requireSpace()
	r.plainName()
	r.requireSpace()
	if !r.externalID(true) {
		r.fail("SYSTEM or PUBLIC must stand here")
	}
	r.endDeclaration()
}

// elementDeclaration follows XML section 3.2.
func (r *reader) elementDeclaration() {
	r.requireSpace()
	r.qualifiedName()
	r.requireSpace()
	if !r.accept("EMPTY") && !r.accept("ANY") {
		r.expect("(")
		r.space()
		if r.accept("#PCDATA") {
			r.mixedContent()
		} else {
			r.contentGroup(1)
		}
	}
	r.endDeclaration()
}

func (r *reader) mixedContent() {
	hasNames := false
	for r.space(); r.accept("|"); r.space() {
		r.space()
		r.qualifiedName()
		hasNames = true
	}
	r.expect(")")
	if !r.accept("*") && hasNames {
		r.fail(`mixed content with names ends in ")*"`)
	}
}

// contentGroup reads a choice or a sequence after its "(".
func (r *reader) contentGroup(depth int) {
	if depth > limit.Nesting {
		r.tooDeep("the groups of a content model", limit.Nesting)
	}
	var separator string
	for {
		r.space()
		if r.accept("(") {
			r.contentGroup(depth + 1)
		} else {
			r.qualifiedName()
			r.occurrence()
		}
		r.space()
		if r.accept(")") {
			r.occurrence()
			return
		}
		if separator == "" {
			separator = ","
			if r.starts("|") {
				separator = "|"
			}
		}
		r.expect(separator)
	}
}

func (r *reader) occurrence() { _ = r.accept("?") || r.accept("*") || r.accept("+") }

// attributeList follows XML section 3.3, by which the first declaration of an attribute is the one that counts.
func (r *reader) attributeList() {
	r.requireSpace()
	element, _ := r.qualifiedName()
	for isSpaced := r.space(); !r.accept(">"); isSpaced = r.space() {
		if !isSpaced {
			r.fail(`a space or ">" must stand here`)
		}
		var d attributeDeclaration
		d.name, _ = r.qualifiedName()
		r.requireSpace()
		d.tokenized = r.attributeType()
		r.requireSpace()
		if !r.accept("#REQUIRED") && !r.accept("#IMPLIED") {
			if r.accept("#FIXED") {
				r.requireSpace()
			}
			d.value = new(r.attributeValue())
		}
		key := attributeKey{element, d.name}
		if !r.skipping && !r.isDeclared[key] {
			r.isDeclared[key] = true
			r.declared[element.String()] = append(r.declared[element.String()], d)
		}
	}
}

var tokenTypes = []string{"ID", "IDREF", "IDREFS", "ENTITY", "ENTITIES", "NMTOKEN", "NMTOKENS"}

// attributeType reports whether the spaces in a value of the type are collapsed.
func (r *reader) attributeType() (isTokenized bool) {
	if r.starts("(") {
		r.enumeration(r.nameToken)
		return true
	}
	name := r.name()
	switch {
	case name == "NOTATION":
		r.requireSpace()
		r.enumeration(func() { r.plainName() })
	case name != "CDATA" && !slices.Contains(tokenTypes, name):
		r.at -= len(name)
		r.fail("%s is not a type of attribute", name)
	}
	return name != "CDATA"
}

func (r *reader) enumeration(item func()) {
	r.expect("(")
	for more := true; more; more = r.accept("|") {
		r.space()
		item()
		r.space()
	}
	r.expect(")")
}

func (r *reader) nameToken() {
	rest := strings.TrimLeftFunc(r.text[r.at:], isNameChar)
	if len(rest) == len(r.text)-r.at {
		r.fail("a name token must stand here")
	}
	r.at = len(r.text) - len(rest)
}

// entityDeclaration follows XML section 4.2.
func (r *reader) entityDeclaration() {
	r.requireSpace()
	var name string
	isParameter := r.accept("%")
	if isParameter {
		r.requireSpace()
		name = "%"
	}
	name += r.plainName()
	r.requireSpace()
	e := &entity{external: r.externalID(false)}
	if !e.external {
		start := r.at
		r.within(r.quoted(), start, func() { e.text = r.replacementText() })
	} else if !isParameter && r.space() && r.accept("NDATA") {
		r.requireSpace()
		r.plainName()
	}
	r.endDeclaration()
	if r.entities[name] == nil && !r.skipping {
		r.entities[name] = e
	}
}

// replacementText expands character references and leaves the others for later (XML section 4.5).
func (r *reader) replacementText() string {
	var b strings.Builder
	for r.at < len(r.text) {
		switch {
		case r.starts("&#"):
			b.WriteString(r.characterReference())
		case r.starts("&"):
			b.WriteString("&" + r.entityName() + ";")
		case r.starts("%"):
			r.fail("in the internal subset, a parameter entity cannot be used within a declaration")
		default:
			b.WriteByte(r.text[r.at])
			r.at++
		}
	}
	return b.String()
}
