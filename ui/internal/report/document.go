package report

import (
	"cmp"
	"path/filepath"
	"slices"
	"time"

	"clc/ui/internal/explain"
	"clc/ui/internal/words"
)

// document is the report of one question for people, before it takes a format.
// Its strings are plain text that has passed through [words.Clean]. Fields are
// exported for the HTML template.
type document struct {
	// Title may be empty.
	Title, Facts string
	// Assumptions stand before the result, as it is right only if they are.
	Assumptions []explain.Assumption
	// What members ask comes first: who won, by which duels, how closely, and how many voted.
	// Decision says more of a verdict that is not just the winner.
	Verdict  string
	Decision []string
	Duels    []string
	Answers  []string

	Result table
	// Ties are those below first place.
	Ties   []string
	Legend string
	// Extras say more about the result, and Stages how it came about.
	Extras, Stages []section
	// Rules puts the Settings in words, for readers who do not know the flags.
	Settings, Rules string
	// Proof is empty unless the projection was certified.
	Proof   string
	Sources []string
	// Command repeats the count, and must not be wrapped or marked up.
	Command  string
	Warnings []string

	count *explain.Counted
}

// section is a titled explanation and its tables.
type section struct {
	Title, About string
	Tables       []table
	// Listing is lines that must stay as they are.
	Listing []string
}

const aboutCommand = "To repeat this count, run:"

// Heading returns the title, for the formats that need one.
func (d document) Heading() string { return cmp.Or(d.Title, "Election result") }

// sections returns all that follows the result, for the formats that have the table of duels.
func (d document) sections() []section { return slices.Concat(d.duelSection(), d.Extras, d.Stages) }

// notes returns the small print on how the ballots were counted.
func (d document) notes() []string {
	return slices.Concat([]string{d.Settings + " " + d.Rules, d.Proof}, d.Sources)
}

func compose(r Rating) document {
	count := explain.NewCounted(r.Profile, r.Result)
	quoting := count.Names.Quoting()
	plain := func(texts ...explain.Text) (written []string) {
		for _, text := range texts {
			if text != "" {
				written = append(written, count.Names.Write(text, explain.ByName, quoting))
			}
		}
		return written
	}
	ties, whyWinnersTie := explain.Explainer{Counted: count}.Ties(), explain.Text("")
	if len(r.Result.Winners()) > 1 {
		whyWinnersTie, ties = ties[0], ties[1:]
	}
	verdict, details := count.Decision(count.Decide())
	d := document{
		Title: words.Clean(cmp.Or(r.Question, r.File, r.Profile.Title)), Facts: facts(r), Assumptions: r.Assumptions,
		Verdict: count.Names.Write(verdict, explain.InFull, quoting), Decision: plain(details...),
		Answers: plain(explain.Explainer{Counted: count}.WhyADuelWinnerIsNotAlone(), whyWinnersTie, count.WhyALoserWins(), r.Upset, count.Turnout(r.Ballots(), r.Weighting)),
		Result:  resultTable(r, count.Names), Ties: plain(ties...), Legend: count.Names.Plain(count.Legend()),
		Settings: count.Settings(), Rules: count.Rules(), Command: r.Command, count: count,
	}
	if verdict != count.Verdict() {
		d.Decision = append(d.Decision, plain(count.FirstPlace())...)
	} else if r.Result.Participation() > 0 {
		d.Duels = plain(count.WinnersDuels()...)
	}
	if withdrawals := explain.Withdrawals(r.Profile); withdrawals != "" {
		d.Answers = slices.Insert(d.Answers, 0, withdrawals)
	}
	if r.Exact && !shortFractions(r.Result) {
		d.Extras = append(d.Extras, exactSection(r.Result, count.Names))
	}
	if r.Certified {
		d.Proof = explain.Certified
	}
	if r.Bootstrap != nil {
		d.Extras = append(d.Extras, bootstrapSection(r, count.Names))
	}
	if r.ListsBallots {
		d.Extras = append(d.Extras, ballotSection(r.Profile))
	}
	if r.Steps {
		d.Stages = newStages(r, count.Names).all()
	}
	for _, source := range r.Sources {
		d.Sources = append(d.Sources, "SHA-256 of "+words.Clean(filepath.Base(source.Name))+": "+source.SHA256)
	}
	for _, warning := range r.Warnings {
		if fact := forMembers(warning); fact != "" {
			d.Warnings = append(d.Warnings, fact)
		}
	}
	return d
}

func facts(r Rating) string {
	date := r.Date
	if date.IsZero() {
		date = time.Now()
	}
	return r.Weighting.Cast(r.Ballots()) + ", " + words.Count(r.Result.Size(), "option") + ", counted on " + date.Format("2 January 2006")
}
