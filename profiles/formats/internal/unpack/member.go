package unpack

import (
	"archive/zip"
	"fmt"
	"path"
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
)

// OnlyFile returns the archive's one ballot file, and the names of the others.
// Beside a file whose name hasBallots accepts, files such as a README do not count.
func OnlyFile(archive *zip.Reader, hasBallots func(name string) bool) (only *zip.File, others []string, err error) {
	files := slices.DeleteFunc(slices.Clone(archive.File), isClutter)
	likely := slices.DeleteFunc(slices.Clone(files), func(member *zip.File) bool { return !hasBallots(member.Name) })
	if len(likely) == 0 {
		likely = slices.Clone(files)
	}
	switch len(likely) {
	case 0:
		return nil, nil, &scan.Error{Cause: "the archive is empty"}
	case 1:
		return likely[0], namesOf(slices.DeleteFunc(files, func(member *zip.File) bool { return member == likely[0] })), nil
	}
	cause := fmt.Sprintf("the archive holds %s (%s); unpack it and name those to count", scan.Plural(len(likely), "file"), scan.QuoteList(namesOf(likely)))
	if strings.EqualFold(path.Ext(likely[0].Name), ".json") {
		cause = fmt.Sprintf("the archive holds JSON files (%s), which are not read; export the ballots as CSV", scan.QuoteList(namesOf(likely)))
	}
	return nil, nil, &scan.Error{Cause: cause}
}

// isClutter is true of folders, and of what macOS and Windows leave in them.
func isClutter(member *zip.File) bool {
	name := path.Base(member.Name)
	return member.FileInfo().IsDir() || strings.HasPrefix(member.Name, "__MACOSX/") ||
		strings.HasPrefix(name, ".") || strings.HasPrefix(name, "~$") || strings.EqualFold(name, "Thumbs.db")
}

func namesOf(members []*zip.File) (names []string) {
	for _, member := range members {
		names = append(names, member.Name)
	}
	return names
}
