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
	allowance int64
	leaveOut  func(what, advice string)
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

func (u *unpacker) text(data string, depth int) (string, error) {
	archive, err := zip.NewReader(strings.NewReader(data), int64(len(data)))
	if err != nil && !errors.Is(err, zip.ErrInsecurePath) { // no name in it is used as a path
		return "", err
	}
	if main := u.mainPart(archive); main != nil {
		return u.wordText(main)
	}
	if find(archive, "mimetype") != nil {
		return "", unreadable("this is an OpenDocument file")
	}
	if depth >= deepestArchive {
		return "", errors.New("archives are nested too deeply in it")
	}
	return u.joinMembers(archive, depth)
}

// joinMembers gives the documents of an archive as one text, since a large specification is split among several.
func (u *unpacker) joinMembers(archive *zip.Reader, depth int) (string, error) {
	members := slices.SortedFunc(slices.Values(archive.File), func(a, b *zip.File) int {
		return natural.Compare(a.Name, b.Name)
	})
	var text strings.Builder
	var unread []string
	for _, f := range members {
		base := path.Base(f.Name)
		if strings.HasPrefix(base, ".") || strings.HasPrefix(base, "~$") {
			continue
		}
		switch strings.ToLower(path.Ext(base)) {
		case ".docx", ".zip", ".txt", ".asn", ".asn1":
			member, err := u.memberText(f, depth)
			if err != nil {
				return "", fmt.Errorf("%s: %w", f.Name, err)
			}
			if text.Len()+len(member) > limit.Bytes {
				return "", errTooLarge
			}
			text.WriteString(member + "\n")
		case ".doc", ".rtf", ".pdf", ".odt":
			unread = append(unread, f.Name)
		}
	}
	if text.Len() == 0 && unread != nil {
		return "", unreadable("this archive holds " + unread[0])
	}
	for _, name := range unread {
		u.leaveOut(name+" in this archive", wayOut)
	}
	return text.String(), nil
}

func (u *unpacker) memberText(f *zip.File, depth int) (string, error) {
	var member strings.Builder
	err := u.open(f, func(content io.Reader) error {
		_, err := io.Copy(&member, io.LimitReader(content, limit.Bytes+1))
		return err
	})
	data := member.String()
	switch format := source.BinaryFormat(data); {
	case err != nil:
		return "", err
	case len(data) > limit.Bytes:
		return "", errTooLarge
	case isZip(data):
		return u.text(data, depth+1)
	case format != "":
		return "", unreadable(f.Name + " in this archive is " + format)
	}
	return source.Decode(data), nil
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
