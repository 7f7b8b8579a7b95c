package rxer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/asnx/asnx/ast"
	"github.com/asnx/asnx/internal/base/diagcode"
	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/source"
	"github.com/asnx/asnx/internal/base/xmltree"
	"github.com/asnx/asnx/internal/model"
	"github.com/asnx/asnx/internal/model/scalar"
	"github.com/asnx/asnx/internal/syntax/kinds"
)

// keepsSpace reports whether white space around the character data counts (RFC 4910 section 6.7).
func keepsSpace(t model.Type) bool {
	kind := model.KindOf(model.Base(t))
	return kind == ast.Null || (kinds.IsString(kind) && model.LexicalOf(t) == model.AnyText)
}

// mayBeSpace reports whether white space alone can be a value of a type.
func mayBeSpace(t model.Type) bool {
	if union, ok := model.Base(t).(*model.Structure); ok && union.Union {
		return slices.ContainsFunc(union.Components, func(m *model.Component) bool { return keepsSpace(m.Type) })
	}
	return keepsSpace(t)
}

// characterData takes the text of the element, with the attributes that say how to read it.
func (c *content) characterData(t model.Type) model.Value {
	c.textTaken = true
	base := model.Base(t)
	text := c.e.Content()
	if union, ok := base.(*model.Structure); ok && union.Union {
		return c.union(union)
	}
	if b, ok := base.(*model.Builtin); ok && b.Kind == ast.BitString {
		if format := c.take(model.ExpandedName{Space: model.Namespace, Local: "format"}); format != nil {
			hex, err := octets(xmltree.Trim(text))
			if err == nil && xmltree.Trim(format.Value) != "hex" {
				err = errors.New(`the one format of a BIT STRING is "hex"`)
			}
			if err != nil {
				return c.badText(c.e, text, err)
			}
			text = scalar.HexToBinary(hex)
		}
	}
	return c.text(c.e, c.e, text, t)
}

// union follows RFC 4910 section 6.7.14.
func (c *content) union(t *model.Structure) model.Value {
	candidates := slices.Clone(t.Precedence)
	for _, m := range t.Components {
		if !slices.Contains(t.Precedence, m) {
			candidates = append(candidates, m)
		}
	}
	var chosen *model.Component
	member := c.take(model.ExpandedName{Space: model.Namespace, Local: "member"})
	for _, candidate := range candidates {
		if member != nil {
			if name, ok := expand(c.e, member.Value); !ok || name != candidate.Name {
				continue
			}
		} else if model.IsUnion(model.Base(candidate.Type)) || !c.fits(candidate.Type) {
			continue
		}
		chosen = candidate
		break
	}
	switch {
	case chosen != nil:
		if model.IsUnion(model.Base(chosen.Type)) {
			break
		}
		if v := c.characterData(chosen.Type); v != nil {
			return &model.Composite{Loc: c.at(c.e), Type: t, Fields: []model.NamedValue{{Component: chosen, Value: v}}}
		}
		return nil
	case t.Extensible():
		format := c.take(model.ExpandedName{Space: model.Namespace, Local: "format"})
		return c.unrecognized(c.e, "the alternative in <"+c.e.String()+">",
			keepParts(c.e, c.e.Content(), member, format))
	case member != nil:
		c.errorf(member, diagcode.Content, "the UNION has no member %q", source.Excerpt(member.Value))
		return nil
	}
	return c.badText(c.e, c.e.Content(), errors.New("no alternative of the UNION fits"))
}

// fits tries the character data as a type. An asnx:format attribute leaves only BIT STRING.
func (c *content) fits(t model.Type) bool {
	if c.e.Attr(model.Namespace, "format") != nil && model.KindOf(model.Base(t)) != ast.BitString {
		return false
	}
	return c.attempt(t, func() model.Value { return c.characterData(t) }) != nil
}

func (d *decoder) badText(at ast.Node, text string, err error) model.Value {
	c := diagcode.CharacterData
	if errors.Is(err, scalar.ErrTooLong) {
		c = diagcode.TooLong
	}
	d.errorf(at, c, "%q is not a value of the type: %v", source.Excerpt(text), err)
	return nil
}

// text reads character data (RFC 4910 section 6.7). Prefixes are those in scope at e.
func (d *decoder) text(e *xmltree.Node, at ast.Node, text string, t model.Type) model.Value {
	if !keepsSpace(t) {
		text = xmltree.Trim(text)
	}
	switch base := model.Base(t).(type) {
	case *model.Builtin:
		canonical, err := builtinText(base, text)
		if err == nil {
			err = scalar.CheckLexical(model.LexicalOf(t), canonical)
		}
		// A specification may name a lone arc to build on, but no encoding can hold one (X.690 clause 8.19.4).
		isLoneArc := base.Kind == ast.OID && !strings.Contains(text, ".")
		if err == nil && isLoneArc && !d.inASNX() {
			err = errors.New("an object identifier has at least two arcs")
		}
		mayBeLaterItem := errors.Is(err, errNoItem) && base.Extensible() && xmltree.IsNCName(text)
		if mayBeLaterItem && !d.inASNX() && !d.trying {
			return d.unrecognized(at, "the item "+source.Excerpt(text), func() *model.UnknownXML {
				return &model.UnknownXML{Text: text}
			})
		}
		// These are breaches, which a translation lives with.
		isBreach := errors.Is(err, scalar.ErrSecondArc) || (err != nil && kinds.IsNewerType(base.Kind))
		if d.inASNX() && isBreach {
			d.findings.Warnf(d.at(at), diagcode.BadValue, "%v", err)
		} else if err != nil && (!d.inASNX() || !kinds.IsString(base.Kind)) {
			return d.badText(at, text, err)
		}
		v := &model.Scalar{Loc: d.at(at), Type: base, Text: canonical}
		if base.Kind == ast.UTF8String {
			d.doubtURI(v, t)
		}
		switch {
		case !kinds.IsOlderTime(base.Kind):
		case d.inASNX():
			v.Original = scalar.TimeWithOffset(scalar.NotationOfXML(text))
		default:
			d.hasTimes = true
		}
		return v
	case *model.Collection:
		if base.List {
			list := &model.Composite{Loc: d.at(at), Type: base}
			for _, word := range xmltree.Fields(text) {
				if _, nested := model.Base(base.Item.Type).(*model.Collection); nested {
					break
				}
				item := d.text(e, at, word, base.Item.Type)
				if item == nil {
					return nil
				}
				list.Fields = append(list.Fields, model.NamedValue{Component: base.Item, Value: item})
			}
			return list
		}
	case *model.Structure:
		if base.Special == model.QName {
			return d.qname(e, at, text, base)
		}
	}
	return d.badText(at, text, errors.New("its values are not written as character data"))
}

// doubtURI only warns, since earlier releases have written such values.
func (d *decoder) doubtURI(v *model.Scalar, t model.Type) {
	if d.inASNX() || model.LexicalOf(t) != model.AnyURI {
		return
	}
	if flaw := xmltree.URIFlaw(v.Text); flaw != "" {
		d.findings.Warnf(v.Loc, diagcode.CharacterData, "%s: %q is not a URI: %s", d.path, source.Excerpt(v.Text), flaw)
	}
}

func (d *decoder) qname(e *xmltree.Node, at ast.Node, text string, t *model.Structure) model.Value {
	name, ok := expand(e, text)
	if !ok {
		return d.badText(at, text, errors.New("a QName is a name, or a declared prefix, a colon and a name"))
	}
	prefix, _, _ := xmltree.SplitQName(text)
	if within, _ := e.Lookup(prefix, d.sealed); within != name.Space {
		return d.badText(at, text,
			errors.New("its namespace is declared outside an element that must be self-contained"))
	}
	var space model.Value
	if name.Space != "" {
		space = &model.Scalar{Loc: d.at(at), Type: utf8String, Text: name.Space}
	}
	return model.Compose(d.at(at), t, space, &model.Scalar{Loc: d.at(at), Type: utf8String, Text: name.Local})
}

func builtinText(t *model.Builtin, text string) (string, error) {
	switch t.Kind {
	case ast.Boolean:
		switch text {
		case "true", "1":
			return "true", nil
		case "false", "0":
			return "false", nil
		}
		return "", errors.New("a BOOLEAN is true, false, 1 or 0")
	case ast.Null:
		if text != "" {
			return "", errors.New("a NULL is empty, without even white space")
		}
		return "", nil
	case ast.Integer:
		if item := t.ItemNamed(text); item != nil && item.Number != "" {
			return item.Number, nil
		}
		return scalar.Integer(text)
	case ast.Enumerated:
		if item := t.ItemNamed(text); item != nil {
			return item.Identifier, nil
		}
		return "", errNoItem
	case ast.Real:
		return scalar.Real(text)
	case ast.BitString:
		return bits(t, text)
	case ast.OctetString:
		return octets(text)
	case ast.OID, ast.RelativeOID:
		return text, scalar.CheckArcs(text, t.Kind == ast.RelativeOID)
	case ast.GeneralizedTime, ast.UTCTime:
		return scalar.TimeFromXML(t.Kind, text)
	case ast.External, ast.EmbeddedPDV, ast.CharacterString:
		return "", errors.New("its values are not written as character data")
	}
	return text, cmp.Or(scalar.CheckNewerType(t.Kind, text), scalar.CheckAlphabet(t.Kind, text))
}

var errNoItem = errors.New("the ENUMERATED has no such item")

func octets(text string) (string, error) {
	text = strings.ToUpper(text)
	if !scalar.IsHex(text) || len(text)%2 != 0 {
		return "", errors.New("octets are written as pairs of hexadecimal digits")
	}
	return text, nil
}

func bits(t *model.Builtin, text string) (string, error) {
	switch {
	case scalar.IsBinary(text) && t.Items != nil:
		return strings.TrimRight(text, "0"), nil
	case scalar.IsBinary(text):
		return text, nil
	case t.Items == nil:
		return "", errors.New(`bits are written as 0 and 1, or in hexadecimal under asnx:format="hex"`)
	}
	var positions []string
	for _, name := range xmltree.Fields(text) {
		item := t.ItemNamed(name)
		if item == nil {
			return "", fmt.Errorf("no bit is named %s", source.Excerpt(name))
		}
		positions = append(positions, item.Number)
	}
	if text, ok := scalar.SetBits(positions, limit.Bytes); ok {
		return text, nil
	}
	return "", errors.New("it would be larger than 64 MiB")
}
