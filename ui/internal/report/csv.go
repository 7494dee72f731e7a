package report

import (
	"cmp"
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/words"
)

// CSVText returns a user's text as a cell that a spreadsheet will not evaluate.
func CSVText(text string) string { return formats.QuoteCell(words.Clean(text)) }

// CSVNumber returns a number as a cell, at full precision.
func CSVNumber(number float64) string { return string(appendFloat(nil, number)) }

// CSVSettings returns the columns that state how an election was counted, to
// end the heading and every row with.
func (h Header) CSVSettings() (titles, cells []string) {
	return []string{"voters", "participation", "variant", "unlisted", "approval", "rank_from"},
		[]string{CSVNumber(h.Voters), CSVNumber(h.Participation), h.Variant, h.Unlisted, strconv.FormatBool(h.Approval), h.RankFrom}
}

// sheet pads every row to one length, as strict readers require. Like the
// csv.Writer in it, it keeps a write error for the end.
type sheet struct {
	out   *csv.Writer
	width int
}

func (s sheet) row(cells ...string) {
	_ = s.out.Write(append(cells, make([]string, s.width-len(cells))...))
}

// writeCSV has the results of all questions in one table, and then any steps.
func writeCSV(out io.Writer, ratings []Rating, by string) error {
	var rows [][]string
	s := sheet{out: csv.NewWriter(out)}
	for _, r := range ratings {
		for k, row := range resultRows(r) {
			switch {
			case k == 0 && len(rows) > 0:
				continue
			case k == 0 && by != "":
				row = slices.Insert(row, 0, by)
			case by != "":
				row = slices.Insert(row, 0, CSVText(cmp.Or(r.Question, r.File)))
			}
			rows, s.width = append(rows, row), max(s.width, len(row))
		}
		if r.Steps {
			s.width = max(s.width, 1+r.Result.Size())
		}
	}
	for _, row := range rows {
		s.row(row...)
	}
	for _, r := range ratings {
		if r.Steps && by != "" {
			s.row()
			s.row(by, CSVText(cmp.Or(r.Question, r.File)))
		}
		if r.Steps {
			s.steps(r)
		}
	}
	s.out.Flush()
	return s.out.Error()
}

func resultRows(r Rating) [][]string {
	settingTitles, settings := r.Header().CSVSettings()
	titles := []string{"place", "option", "name", "rank_rate", "fraction_rate"}
	if r.Exact {
		titles = append(titles, "rank_rate_exact")
	}
	if r.Bootstrap != nil {
		titles = append(titles, "rank_rate_low", "rank_rate_high", "fraction_rate_low", "fraction_rate_high", "first_share")
		settingTitles = append(settingTitles, "samples", "seed")
		settings = append(settings, strconv.Itoa(r.Bootstrap.Samples), strconv.FormatUint(r.Bootstrap.Seed, 10))
	}
	decision := r.decisionColumns(profiles.Amount.String)
	for _, c := range decision {
		titles = append(titles, c.field)
	}
	rows := [][]string{append(titles, settingTitles...)}
	for k, e := range r.Results() {
		row := []string{strconv.Itoa(e.Place), CSVText(e.Option), CSVText(e.Name), CSVNumber(e.RankRate), CSVNumber(e.FractionRate)}
		if r.Exact {
			row = append(row, e.RankRateExact)
		}
		if e.Spread != nil {
			row = append(row, CSVNumber(e.Rank[0]), CSVNumber(e.Rank[1]), CSVNumber(e.Fraction[0]), CSVNumber(e.Fraction[1]), CSVNumber(e.First))
		}
		for _, c := range decision {
			row = append(row, c.cell(r.Result.Order()[k]))
		}
		rows = append(rows, append(row, settings...))
	}
	return rows
}

// steps writes a block for the order and for each matrix, each after an empty
// row and with its name in the corner.
func (s sheet) steps(r Rating) {
	var ids []string
	for _, option := range r.Profile.Options {
		ids = append(ids, CSVText(option.ID))
	}
	s.row()
	s.row("order", "copeland")
	for _, x := range r.Result.Order() {
		s.row(ids[x], CSVNumber(r.Result.Record(x).Copeland()))
	}
	for _, m := range matrices(r.Result.Settings().Variant) {
		cells, row := r.Result.Table(m.kind), append([]string{m.field}, ids...)
		s.row()
		s.row(row...)
		for x := 0; x < len(ids) && s.out.Error() == nil; x++ {
			row[0] = ids[x]
			for y := range ids {
				if r.Exact {
					row[1+y] = cells.At(x, y).FractionString()
				} else {
					row[1+y] = CSVNumber(cells.Float(x, y))
				}
			}
			s.row(row...)
		}
	}
}
