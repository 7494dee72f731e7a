package store

import (
	"context"
	"errors"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/experiments/close"
	"clc/ui/internal/explain"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/report"
	"clc/ui/internal/safefile"
	"clc/ui/internal/words"
)

type exportFormat struct{ key, name, label, extension, note string }

var reportFormats = []exportFormat{
	{"h", "html", "HTML", ".html", "one page, to send to the voters"},
	{"l", "latex", "LaTeX", ".tex", "tables for a handout"},
	{"m", "markdown", "Markdown", ".md", ""},
	{"c", "csv", "CSV", "-result.csv", "for a spreadsheet"},
	{"j", "json", "JSON", ".json", "for a program"},
	{"t", "text", "Text", ".txt", ""},
}

// ballotFormats lists the formats that ballots can be written in, but for the one of saving.
func ballotFormats() (list []exportFormat) {
	for _, name := range formats.OutputFormats() {
		f, _ := formats.FindOutput(name)
		extension := "." + f.Extension
		switch {
		case name == "clc":
			continue
		// These names keep the file apart from the election's own, and from its result.
		case f.Extension == "clc":
			extension = "-" + name + extension
		case f.Extension == "csv":
			extension = "-ballots" + extension
		}
		list = append(list, exportFormat{name: name, label: f.Title, extension: extension, note: extension})
	}
	// Short names choose their keys first, as they have the fewest letters to choose from.
	slices.SortStableFunc(list, func(a, b exportFormat) int { return len(a.name) - len(b.name) })
	taken := ""
	for k, f := range list {
		if at := strings.IndexFunc(f.name, func(c rune) bool { return !strings.ContainsRune(taken, c) }); at >= 0 {
			list[k].key = f.name[at : at+1]
			taken += list[k].key
		}
	}
	return list
}

func (s *Store) offerExports() {
	sess := s.session
	offerFormats := func(heading string, among []exportFormat, export func(exportFormat)) {
		var items []dialog.Item
		for _, format := range among {
			items = append(items, dialog.Item{Key: format.key, Label: format.label, Note: format.note, Choose: func() { export(format) }})
		}
		dialog.Offer(sess, dialog.Menu{Heading: heading, Items: items})
	}
	reporting := func(asked report.Rating) func() {
		return func() {
			offerFormats("Export a report as", reportFormats, func(f exportFormat) { s.exportReport(f, asked) })
		}
	}
	dialog.Offer(sess, dialog.Menu{Heading: "Export", Items: []dialog.Item{
		{Key: "r", Label: "Result", Note: "a report of the rates", Choose: reporting(report.Rating{})},
		{Key: "c", Label: "Checkable", Note: "the same with the ballots, sorted and nameless", Choose: reporting(report.Rating{ListsBallots: true})},
		{Key: "s", Label: "Stages", Note: "the result with all eight stages", Choose: reporting(report.Rating{Steps: true})},
		{Key: "b", Label: "Ballots", Note: "in another program's format", Choose: func() {
			offerFormats("Export the ballots as", ballotFormats(), s.exportBallots)
		}},
	}})
}

func (s *Store) exportBallots(format exportFormat) {
	p := s.session.Profile()
	s.export(format, func(_ context.Context, w io.Writer, path string) ([]string, error) {
		// An extension may say more than the format's name, as "soc" does of PrefLib.
		name := strings.TrimPrefix(filepath.Ext(path), ".")
		if implied, _ := formats.FindOutput(name); implied.Name != format.name {
			name = format.name
		}
		return formats.Omissions(p, name), formats.Write(w, p, name)
	})
}

func (s *Store) exportReport(format exportFormat, asked report.Rating) {
	sess := s.session
	count := sess.Settled()
	if count == nil {
		sess.Refuse(sess.Unsettled("report"))
		return
	}
	rating := report.Rating{
		Profile: count.Profile, Result: count.Result, Warnings: sess.Doc.Origin.Warnings, Assumptions: sess.Doc.Origin.Told,
		Steps: asked.Steps, ListsBallots: asked.ListsBallots, Exact: sess.Notation == explain.Fractions, Weighting: explain.WeightingOf(count.Profile),
	}
	if len(sess.Doc.Origin.Imported) > 0 {
		// Equal ballots were merged as they were read.
		rating.Weighting.Ballots = 0
	}
	if origin := sess.Doc.Origin; origin.Digest != "" && !sess.Doc.Modified() {
		rating.Sources = []report.Source{{Name: filepath.Base(origin.Name), SHA256: origin.Digest}}
		rating.Command = commandFor(origin, count.Profile)
	}
	if warning := explain.UncomparedWarning(count.Profile, count.Result); warning != "" {
		rating.Warnings = append(slices.Clip(rating.Warnings), warning)
	}
	s.export(format, func(ctx context.Context, w io.Writer, _ string) (_ []string, err error) {
		if rating.Upset, err = close.Upset(ctx, rating, format.name); err != nil {
			return nil, err
		}
		return nil, report.Write(w, format.name, rating, report.Look{})
	})
}

// commandFor names every setting, as flags may have changed those of the file when it was opened.
func commandFor(origin document.Origin, p *profiles.Profile) string {
	planFlags := ""
	if origin.Plan != nil && origin.Path == "" {
		planFlags = origin.Plan.Flags()
	}
	arguments := []string{"--variant", p.Method.Variant.String(), "--unlisted", p.Unlisted.String(), "--rank-from", p.Method.RankFrom.String(), "--approval=" + strconv.FormatBool(p.Approval)}
	if !p.Electorate.IsZero() {
		arguments = append(arguments, "--voters", p.Electorate.String())
	}
	for _, option := range p.Withdrawn {
		arguments = append(arguments, "--withdraw", option.ID)
	}
	return report.Command([]string{origin.Name}, planFlags, arguments...)
}

// export asks for a path, and has content write the file and say what it left out.
func (s *Store) export(format exportFormat, content func(ctx context.Context, w io.Writer, path string) (omissions []string, err error)) {
	sess := s.session
	check := func(path string) error {
		if sameFile(path, sess.Doc.Origin.Path) || sameFile(path, sess.Own().Origin.Path) {
			return errors.New("that is the election's own file; choose another name")
		}
		return nil
	}
	s.askTarget(sess.Doc, "Export "+format.label+" to", format.extension, check, func(path string) error {
		dialog.Await(sess, "Writing "+shortName(path), func(ctx context.Context) (omissions []string, err error) {
			err = safefile.Write(path, func(w io.Writer) (err error) {
				omissions, err = content(ctx, safefile.Cancellable(ctx, w), path)
				return err
			})
			return omissions, err
		}, func(omissions []string, err error) { s.reportExport(path, omissions, err) })
		return nil
	})
}

func (s *Store) reportExport(path string, omissions []string, err error) {
	if err != nil {
		s.session.Refuse("Nothing was written. " + words.Sentence(err))
		return
	}
	paragraphs := []string{"Wrote " + words.Clean(path)}
	for _, omission := range omissions {
		paragraphs = append(paragraphs, "Warning: "+words.Clean(omission)+".")
	}
	if len(omissions) == 0 {
		s.session.Say(paragraphs[0])
	} else {
		dialog.Tell(s.session, "Exported, with "+words.Count(len(omissions), "warning"), strings.Join(paragraphs, "\n\n"))
	}
}
