package room

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/safefile"
)

// NewFile makes an empty file in the output folder, with a name that no other
// has, such as poll-2026-03-02-0900.clc. It returns the file's full path.
func (r *Room) NewFile(kind, extension string) (string, error) {
	stem, err := filepath.Abs(filepath.Join(r.OutputFolder, kind+time.Now().Format("-2006-01-02-1504")))
	if err != nil {
		return "", err
	}
	path := stem + extension
	for attempt := 2; ; attempt++ {
		file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o600)
		if err == nil {
			return path, file.Close()
		}
		if !errors.Is(err, fs.ErrExist) {
			return "", err
		}
		path = fmt.Sprintf("%s-%d%s", stem, attempt, extension)
	}
}

func writePollFile(path string, election *profiles.Profile) error {
	return safefile.Write(path, func(w io.Writer) error { return formats.Write(w, election, "clc") })
}

func readPollFile(path string) (*profiles.Profile, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	election, _, err := formats.Read(context.Background(), path, file, formats.Options{Format: "clc"})
	return election, err
}

// anonymous sorts and groups the ballots, so that their order says nothing of who voted when.
func anonymous(blank *profiles.Profile, ballots map[string]*profiles.Ballot) *profiles.Profile {
	type written struct {
		text   string
		ballot *profiles.Ballot
	}
	var all []written
	for _, ballot := range ballots {
		all = append(all, written{formats.FormatBallot(ballot, blank.Options), ballot})
	}
	slices.SortFunc(all, func(a, b written) int { return strings.Compare(a.text, b.text) })
	return blank.Edited(func(p *profiles.Profile) {
		p.Ballots = nil
		for _, entry := range all {
			p.Ballots = append(p.Ballots, entry.ballot)
		}
	}).Grouped()
}
