package store

import (
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"io"
	"os"
	"path/filepath"
	"strings"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/preview"
	"clc/ui/internal/words"
)

// Request says what to open.
type Request struct {
	Path    string
	Options formats.Options
	// Adjust, if set, applies counting flags to what was read, and warns of those that cannot apply.
	Adjust func(*profiles.Profile) (*profiles.Profile, []string, error)
}

func (r Request) inspect(ctx context.Context) (*formats.Inspection, error) {
	file, err := os.Open(r.Path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	return formats.Inspect(ctx, r.Path, file, r.Options)
}

// isRegular reports whether a file can be read again, as a pipe cannot.
func isRegular(path string) bool {
	status, err := os.Stat(path)
	return err == nil && status.Mode().IsRegular()
}

// Read reads a file into a document that remembers where it came from.
func Read(ctx context.Context, request Request) (*document.Document, error) {
	file, err := os.Open(request.Path)
	if err != nil {
		return nil, err
	}
	defer func() { _ = file.Close() }()
	hash := sha256.New()
	content := io.TeeReader(file, hash)
	p, info, err := formats.Read(ctx, request.Path, content, request.Options)
	if err != nil {
		return nil, err
	}
	if _, err := io.Copy(io.Discard, content); err != nil {
		return nil, err
	}
	if request.Adjust != nil {
		var warnings []string
		if p, warnings, err = request.Adjust(p); err != nil {
			return nil, err
		}
		info.Warnings = append(info.Warnings, warnings...)
	}
	path := absolute(request.Path)
	origin := document.Origin{Name: path, About: "Read as " + info.Summary(), Warnings: info.Warnings, Assumptions: info.Assumptions}
	for _, a := range info.Assumptions {
		origin.Told = append(origin.Told, preview.Assumption(a))
	}
	origin.Digest = hex.EncodeToString(hash.Sum(nil))
	switch regular := isRegular(path); {
	case regular && info.Format == "clc":
		origin.Path = path
	case regular:
		origin.Imported, origin.Plan, origin.Adjust = []string{path}, &request.Options, request.Adjust
	default:
		origin.Imported = []string{path}
	}
	return document.New(p, origin), nil
}

// absolute also expands the ~ that a shell would have.
func absolute(path string) string {
	if rest, ok := strings.CutPrefix(path, "~"); ok && (rest == "" || os.IsPathSeparator(rest[0])) {
		if home, err := os.UserHomeDir(); err == nil {
			path = home + rest
		}
	}
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

// NeedsPreview takes the outcome of [Read]. It reports whether the file leaves something open, was
// read on an assumption, or is a table that cannot be counted as it stands.
func NeedsPreview(ctx context.Context, request Request, doc *document.Document, err error) bool {
	_, isFault := errors.AsType[*formats.Error](err)
	switch {
	case !isRegular(request.Path):
		return false
	case isFault:
		inspection, _ := request.inspect(ctx)
		return inspection != nil && len(inspection.Columns) > 0
	}
	return preview.Answers(err) != nil || err == nil && len(doc.Origin.Assumptions) > 0
}

// Open reads a file in the background, and lets the user settle in the preview whatever is not sure.
func (s *Store) Open(request Request) {
	type outcome struct {
		doc          *document.Document
		needsPreview bool
	}
	read := func(ctx context.Context) (outcome, error) {
		doc, err := Read(ctx, request)
		return outcome{doc, NeedsPreview(ctx, request, doc, err)}, err
	}
	dialog.Await(s.session, "Reading "+shortName(request.Path), read, func(got outcome, err error) {
		switch {
		case got.needsPreview:
			s.Settle(request, got.doc, err)
		case err == nil:
			s.load(got.doc)
		case preview.Answers(err) != nil:
			dialog.Tell(s.session, "The file was not opened", preview.Problem(err)+" A pipe cannot be read twice, so save it as a file first.")
		default:
			dialog.Tell(s.session, "The file was not opened", words.Sentence(err))
		}
	})
}

// load makes what was read the user's document, once the old one is safe.
func (s *Store) load(doc *document.Document) {
	s.Guard("open the file", func() {
		s.session.Load(doc)
		s.Introduce()
	})
}

// Introduce says what was understood of an imported file, and that there are warnings.
func (s *Store) Introduce() {
	switch origin := s.session.Doc.Origin; {
	case len(origin.Told) > 0:
		s.session.Say(origin.Told[0].Heading() + " Press i for details.")
	case len(origin.Warnings) > 0:
		s.session.Say(words.Clean("Warning: "+origin.Warnings[0]+". "+strings.TrimSuffix(origin.About, ".")) + ". Press i for details.")
	case origin.Plan != nil:
		s.session.Say(words.Clean(origin.About) + ". To check that, press : and choose import preview.")
	case len(origin.Imported) > 0:
		s.session.Say(words.Clean(origin.About))
	}
}

func shortName(path string) string { return words.Clean(filepath.Base(path)) }
