package table

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"clc/profiles"
	"clc/profiles/formats/internal/export"
	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/sheet"
	"clc/profiles/formats/internal/table/header"
)

// write writes a column per option, or a square table if there are only scores.
func write(p *profiles.Profile, readsBack func(string) error) (string, error) {
	if len(p.Matrices) > 0 && len(p.Ballots) == 0 && len(p.Options) > 1 {
		return writeSquareTable(p, readsBack)
	}
	e, err := export.New(p)
	if err != nil {
		return "", err
	}
	names, err := export.NamesWithout(p.Options, "")
	if err != nil {
		return "", err
	}
	rows := rankRows(e)
	text := csvLine(slices.Concat([]string{"Weight"}, names)) + rows
	if readsBack(text) == nil {
		return text, nil
	}
	// Names such as "Timestamp" or "1st choice" are safe as the rows of a grid.
	for k, name := range names {
		names[k] = header.OptionsTitle + " [" + name + "]"
	}
	text = csvLine(slices.Concat([]string{"Weight"}, names)) + rows
	return text, readsBack(text)
}

func rankRows(e *export.Election) string {
	var out strings.Builder
	cells := make([]string, len(e.Profile.Options))
	const noOpinion = "No opinion"
	for _, b := range e.Ballots {
		for x := range cells {
			cells[x] = ""
			if e.Profile.Unlisted == profiles.UnlistedUnknown && !b.Blank() {
				cells[x] = noOpinion
			}
		}
		for _, x := range b.NoOpinion {
			cells[x] = noOpinion
		}
		for k, group := range b.Ranking {
			for _, x := range group {
				cells[x] = strconv.Itoa(k + 1)
			}
		}
		out.WriteString(b.Weight.String() + "," + strings.Join(cells, ",") + "\n")
	}
	if len(e.Ballots) == 0 {
		out.WriteString("0" + strings.Repeat(",", len(cells)) + "\n")
	}
	return out.String()
}

func writeSquareTable(p *profiles.Profile, readsBack func(string) error) (string, error) {
	scores, err := p.Scores()
	if err != nil {
		return "", err
	}
	if !scores.Participating.Equal(scores.Voters) {
		return "", errors.New("it has a matrix with blank ballots or abstainers, which a table of scores cannot tell from other voters; clc and matrix can")
	}
	names, err := export.NamesWithout(p.Options, "")
	if err != nil {
		return "", err
	}
	var out strings.Builder
	out.WriteString(csvLine(slices.Concat([]string{scores.Voters.String() + " voters"}, names)))
	for x, name := range names {
		row := []string{name}
		for y := range names {
			row = append(row, scores.Votes.At(x, y).String())
		}
		row[1+x] = "*"
		out.WriteString(csvLine(row))
	}
	return out.String(), readsBack(out.String())
}

// csvLine writes cells of users' text so that none can become a formula.
func csvLine(cells []string) string {
	safe := make([]string, len(cells))
	for k, cell := range cells {
		safe[k] = sheet.Guard(cell)
		if strings.ContainsAny(cell, delimiters+scan.OpeningQuotes) {
			safe[k] = export.DoubleQuoted(safe[k])
		}
	}
	return strings.Join(safe, ",") + "\n"
}
