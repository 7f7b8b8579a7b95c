package extract

import (
	"archive/zip"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"

	"github.com/asnx/asnx/internal/base/limit"
	"github.com/asnx/asnx/internal/base/natural"
	"github.com/asnx/asnx/internal/base/source"
)

var errTooLarge = errors.New("this document is too large: its text may take 64 MiB, and all that is unpacked 512 MiB")

const (
	// The markup of a large specification is many times its text.
	mostUnpacked = 8 * limit.Bytes
	// 3GPP's archive holds a Word file, which is an archive, and perhaps an archive of attachments.
	deepestArchive = 2
)

func isZip(data string) bool { return strings.HasPrefix(data, "PK\x03\x04") }

// unpacker reads a Word file or an archive of documents. It counts bytes as they come, whatever size is declared.
type unpacker struct {
	*collage
	allowance int64
	unread    []string // the members that are in a format which is not read
}

// counted reads from an archive at the expense of an unpacker.
type counted struct {
	io.Reader
	*unpacker
}

func (c counted) Read(buffer []byte) (int, error) {
	n, err := c.Reader.Read(buffer)
	c.allowance -= int64(n)
	if c.allowance < 0 {
		return 0, errTooLarge
	}
	return n, err
}

func (u *unpacker) open(f *zip.File, read func(io.Reader) error) error {
	content, err := f.Open()
	if err != nil {
		return err
	}
	defer func() { _ = content.Close() }()
	return read(counted{content, u})
}

// unpack adds the text of an archive. That of a member is named as if the archive were a folder.
func (u *unpacker) unpack(name, data string, depth int) error {
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name in it is used as a path
		return err
	}
	switch main := u.mainPart(archive); {
	case main != nil:
		return u.readWord(name, archive, main)
	case find(archive, "mimetype") != nil:
		return unreadable("this is an OpenDocument file")
	case depth >= deepestArchive:
		return errors.New("archives are nested too deeply in it")
	}
	err = u.joinMembers(name, archive, depth)
	if err == nil && depth == 0 && u.blocks == nil && u.unread != nil {
		return unreadable("this archive holds " + u.unread[0])
	}
	return err
}

// joinMembers adds the documents of an archive as one text, since a large specification is split among several.
func (u *unpacker) joinMembers(name string, archive *zip.Reader, depth int) error {
	members := slices.SortedFunc(slices.Values(archive.File), func(a, b *zip.File) int {
		return natural.Compare(a.Name, b.Name)
	})
	for _, f := range members {
		base := path.Base(f.Name)
		var err error
		switch {
		case strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~$"):
		case hasExtension(base, ".docx", ".zip", ".txt", ".asn", ".asn1"):
			err = u.addMember(name+"/"+f.Name, f, depth)
		case hasExtension(base, ".doc", ".rtf", ".pdf", ".odt"):
			err = unreadable(f.Name)
		}
		var format unreadable
		isAttachment := depth > 0 || hasExtension(base, ".zip")
		switch {
		case err == nil:
		case errors.As(err, &format):
			u.leaveOutMember(name, f, wayOut)
		case isAttachment && !errors.Is(err, errTooLarge):
			u.leaveOutMember(name, f, err.Error())
		default:
			return fmt.Errorf("%s: %w", f.Name, err)
		}
	}
	return nil
}

// leaveOutMember warns at the first line, which is that of the outermost archive.
func (u *unpacker) leaveOutMember(archive string, f *zip.File, advice string) {
	within := strings.TrimPrefix(archive+"/"+f.Name, u.origins[0].File+"/")
	u.unread = append(u.unread, within)
	u.leaveOut(1, within+" in this archive", advice)
}

func (u *unpacker) addMember(name string, f *zip.File, depth int) error {
	var member strings.Builder
	err := u.open(f, func(content io.Reader) error {
		_, err := io.Copy(&member, io.LimitReader(content, limit.Bytes+1))
		return err
	})
	data := member.String()
	switch format := source.BinaryFormat(data); {
	case err != nil:
		return err
	case len(data) > limit.Bytes:
		return errTooLarge
	case isZip(data):
		return u.unpack(name, data, depth+1)
	case format != "":
		return unreadable(format)
	}
	return u.add(name, source.Decode(data), nil)
}

// add takes the text of a document, with remarks on its lines.
func (u *unpacker) add(name, text string, remarks []remark) error {
	if u.text.Len()+len(text) > limit.Bytes {
		return errTooLarge
	}
	u.goTo(source.Origin{File: name, Line: 1})
	first := u.line
	for _, r := range remarks {
		u.remark(first+r.line-1, r)
	}
	u.write(text)
	u.blocks = append(u.blocks, block{first: first, last: u.line})
	return nil
}

// find ignores letter case, as the names of the parts of a Word file do.
func find(archive *zip.Reader, name string) *zip.File {
	for _, f := range archive.File {
		if strings.EqualFold(f.Name, name) {
			return f
		}
	}
	return nil
}
