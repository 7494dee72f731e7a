package header

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
)

// Purpose is what a heading says that its column is for.
type Purpose int

// The purposes.
const (
	// NoPurpose is a heading that could be any option's.
	NoPurpose Purpose = iota
	// Everyday is a heading such as "Email" or "Date", which is an option's if its cells say so.
	Everyday
	// Clerical is a heading such as "Ballot ID", which is hardly ever an option's.
	Clerical
	Weight
	// Reserved is a column that its exporter is known to fill with something other than votes.
	Reserved
)

var (
	weightHeadings = cell.SetOf(`count, counts, weight, weights, votes, voters, ballots, frequency, freq, quantity, qty, multiplicity,
		vote count, ballot count, vote weight, voter weight, ballot weight, voting weight, number of votes, number of voters,
		number of ballots, # of votes, # of voters, # of ballots, # votes, # voters, num votes, num voters, no of votes, no of voters,
		percent, percentage, %, % of voters, percent of voters, anzahl, gewicht, stimmen, poids, effectif, voix, peso, votos, cantidad, aantal, 票数, 人数`)
	clericalWords = cell.SetOf(`timestamp, precinct, batch, ballot, voter, respondent, cvr, record, tabulator, #, №, n°, nº, unnamed, paper, box,
		serial, uuid, juror, participant`)
	everydayWords = cell.SetOf(`id, email, time, date, start, end, completion, last, first, full, modified, submitted, name, username,
		user, mail, address, ip, ward, district, county, style, type, cast, vote, response, submission, number, no, nr, num, index,
		row, age, year, total, score, points, quiz, feedback, comment, comments, note, notes, remarks, status, duration, progress, your,
		any, other, gender, sex, class, group, round, judge, subject, student, member`)
)

var hyphenatedEmail = strings.NewReplacer("E-mail", "email", "e-mail", "email", "E-Mail", "email")

func purposeOf(heading string) Purpose {
	words := cell.WordsIn(hyphenatedEmail.Replace(heading))
	isKnown := func(word string) bool { return clericalWords[word] || everydayWords[word] }
	switch {
	case heading == "":
		return Clerical
	case weightHeadings[strings.Join(words, " ")]:
		return Weight
	case len(words) > 1 && (words[len(words)-1] == "id" || words[0] == "unnamed"):
		return Clerical
	case len(words) == 0 || !all(words, isKnown):
		return NoPurpose
	case hasWord(heading, clericalWords) || len(words) > 1:
		return Clerical
	}
	return Everyday
}

func all(words []string, test func(string) bool) bool {
	return !slices.ContainsFunc(words, func(word string) bool { return !test(word) })
}

// hasWord reports whether a heading has one of the words, in the singular or with an s.
func hasWord(heading string, set cell.Set) bool {
	return slices.ContainsFunc(cell.WordsIn(heading), func(word string) bool { return set[word] || set[strings.TrimSuffix(word, "s")] })
}

var (
	voterWords = cell.SetOf(`voter, respondent, judge, juror, jury, adjudicator, rater, reviewer, ranker, assessor, panelist, panellist,
		evaluator, annotator, expert, critic, taster, participant, member, student, user, username, person, subject, worker, ballot, cvr,
		pollster, dataset, task, benchmark, race, from, wähler, richter, juge, votant, électeur, juez, votante, giudice`)
	optionWords = cell.SetOf(`option, candidate, title, alternative, item, choice, entry, couple, competitor, contestant, skater, dancer, team,
		school, model, method, algorithm, classifier, system, solver, product, project, proposal, movie, film, song, album, book, game,
		wine, beer, applicant, nominee, driver, athlete, player, bib, to, kandidat, candidat, candidato, paar, startnummer, startnr`)
	// eitherWords are those of optionWords that can also be voters.
	eitherWords = cell.SetOf(`team, school, player, athlete, to`)
	// onlyVoterWords are those of voterWords that cannot be what is voted on.
	onlyVoterWords = cell.SetOf(`voter, respondent, response, judge, juror, adjudicator, rater, reviewer, ranker, assessor, panelist, panellist,
		evaluator, annotator, critic, taster, ballot, cvr, pollster, timestamp, precinct, wähler, richter, juge, votant, électeur, juez, votante, giudice`)
	// onlyRankWords are those of rankWords that cannot mean an order of serving or starting.
	onlyRankWords = cell.SetOf(`rank, ranking, ranked, placing, placement, preference, pref, rang, classement, 順位`)
	rankWords     = cell.SetOf(`rank, ranking, ranked, place, placing, placement, position, pos, preference, pref, order, priority, finish,
		rang, platz, classement, puesto, posición, 順位`)
	scoreWords = cell.SetOf(`score, rate, rating, star, point, pt, grade, accuracy, acc, auc, punkte, puntos, goal,
		borda, punti, punten, pontos, poäng, poeng, pisteet, punkty, punktów, puan, puanlar, баллы, очки, 点, 点数, 得点, 分数, 점수`)
	// summaryWords head the columns that are worked out from the judges' columns, or describe a model.
	summaryWords = cell.SetOf(`total, sum, average, avg, mean, median, overall, result, place, placing, rank, ranking, position, pos, final,
		std, stdev, sd, majority, tally, rule, param, parameter, size, year, platz, summe, gesamt, ergebnis, rang, classement, moyenne, puesto,
		durchschnitt, mittelwert, somme, promedio, suma, totale, totaal, gemiddelde`)
	outcomeWords = cell.SetOf(`winner, winners, consensus, outcome, combined, aggregate, group, our, the, sieger, résultat, resultado`)
	exampleWords = cell.SetOf(`example, sample, test, demo, dummy, beispiel, ejemplo`)
	winnerWords  = cell.SetOf(`winner, win, won, winning, victor, better, preferred, chosen, sieger, gewinner, gagnant, vainqueur, ganador, 勝者`)
	loserWords   = cell.SetOf(`loser, lose, lost, losing, worse, rejected, verlierer, perdant, perdedor, 敗者`)
	resultWords  = cell.SetOf(`result, outcome, score, choice, vote, preference, label, verdict, ft, ftr, res, ergebnis, résultat, resultado`)
	// questionWords head the column of a long table that says which vote a row is from.
	questionWords = cell.SetOf(`contest, question, office, election, poll`)
	roundWords    = cell.SetOf(`round, heat, week, session, flight, event, season, year, dance`)
	// validityWords head a column that says which rows count.
	validityWords = cell.SetOf(`valid, invalid, void, spoiled, spoilt, rejected, counted, eligible, disqualified, status, response type, informal`)
	aspectWords   = cell.SetOf(`dimension, criterion, criteria, aspect, attribute, category, award`)
	postWords     = cell.SetOf(`position, post, role, seat, race`)
	// memberWords head numbered columns that list things in no order of preference.
	memberWords = cell.SetOf(`player, member, team, genre, type, tag, ingredient, author, actor, star, category, skill, item, name,
		judge, keyword, color, colour, language, ability, move, symptom, product, day, week, stop, card`)
	lastWords  = cell.SetOf(`last, least, worst, lowest, bottom, letzte, dernier, último, última`)
	worstWords = cell.SetOf(`least, worst`)
	bestWords  = cell.SetOf(`most, best, top, first`)
	// identifyingWords head numbers that say who voted, where or when.
	identifyingWords = cell.SetOf(`id, timestamp, precinct, batch, ballot, voter, respondent, cvr, record, tabulator, serial, uuid, paper, box, ward,
		district, county, style, date, time, year, season, age, index, row, unnamed, name, participant, student, member, subject, user, zip, phone,
		duration, progress, latitude, longitude, bib, gender, sex`)
	bodyWords   = cell.SetOf(`height, age, sex, gender, bmi`)
	shareWords  = cell.SetOf(`share, unit, proxy, proxies, weight, delegate, stake, holding`)
	placeWords  = cell.SetOf(`precinct, county, ward, district, constituency, municipality, town, state, polling`)
	reasonWords = cell.SetOf(`why, reason, comment, explain, explanation, justification, motivation, rationale`)
	voteWords   = cell.SetOf(`vote, choice, pick, favourite, favorite, prefer, preferred, ballot, candidate, selection`)

	numberedVoter = scan.Pattern(`(?i)^(?:(?:judge|juror|jury|jurylid|jurado|voter|rater|reviewer|expert|member|panell?ist|assessor|taster|adjudicator|` +
		`participant|respondent|person|user|ballot|richter|juge|juez|giudice|wähler|votant)(?:[ _.#-]*\d+|[ _.#-]+\pL)|(?:j|wr)[ _.-]?\d+)$`)
	// countOfPlaces heads a column of the skating system's own sums: "1-3".
	countOfPlaces = scan.Pattern(`^1\.? ?[-–] ?\d+\.?$`)
	// upwardScale is a legend such as "5 = best", "1 is the worst" or "a higher number".
	upwardScale = scan.Pattern(`(?i)\b(?:[2-9]|\d\d+)` + legendLink + `(?:` + legendBest + `)\b|\b1` + legendLink + `(?:` + legendWorst + `)\b|` +
		`\b(?:high|larg|bigg)e(?:r|st) (?:the )?(?:number|score|value)s?\b`)
	// worstFirst is a phrase such as "from least to most" or "your least favourite first".
	worstFirst = scan.Pattern(`(?i)\b(?:` + legendWorst + `)\b[^.;]{0,30}?(?:\b(?:to|bis|zum?|au|à|al?|naar)\b|→|->)[^.;]{0,15}?\b(?:` + legendBest + `)\b|` +
		`\b(?:worst|least)\b(?: \w+)? first\b`)
	ownName = scan.Pattern(`(?i)^(?:your |full |user ?)?name$|^(?:voter|respondent|member|student|user|employee|participant|judge)` +
		`(?:[ _]?(?:id|name|number|no\.?|code|key|#))?$|^(?:token|login|nom|nombre|nome|naam|氏名|名前)$`)
)

const (
	legendLink = `\)? *(?:=|is|being|means|for|as|to|-|:|\(|ist|für|est|étant|pour|es|para|è|é|voor) *` +
		`(?:the |your |am |de[mnr] |die |das |l[ae] |el |il |[oa] |het |de )?`
	legendBest = `best|most|highest|top|favou?rite|préféré|excellent|love|besten?|sehr (?:gut|wichtig)|liebsten|höchste|meilleure?|plus|` +
		`mejor|más|favorit[oa]|migliore|melhor|meest`
	legendWorst = `worst|least|lowest|last|poor|bad|hate|not|schlecht\w*|unwichtig\w*|wenigsten|niedrigste|pire|moins|` +
		`peor|menos|peggiore|pior|minst|slechtste?`
)

// NamesVoter reports whether a heading could be over those who vote: "Judge", "user_id".
func NamesVoter(heading string) bool { return hasWord(heading, voterWords) }

// NamesOnlyVoter is [NamesVoter] without the words, such as "Student", that can be options too.
func NamesOnlyVoter(heading string) bool {
	return hasWord(heading, onlyVoterWords) && !NamesOnlyOption(heading)
}

// IdentifiesVoter reports whether a heading asks for a voter's own name or number.
func IdentifiesVoter(heading string) bool { return ownName().MatchString(heading) }

// IsVoter reports whether a text is the name of one voter in a series: "Judge 3", "J3".
func IsVoter(text string) bool { return numberedVoter().MatchString(text) }

// Identifies reports whether a heading says that its column tells who voted, where or when. A plural, such as "Members", counts them instead.
func Identifies(heading string) bool {
	words := cell.WordsIn(heading)
	return slices.ContainsFunc(words, func(word string) bool { return identifyingWords[word] || roundWords[word] }) && !NamesMark(heading) && !MayCountVotes(heading)
}

// DescribesBody reports whether a heading is one that stands beside a person's own weight.
func DescribesBody(heading string) bool { return hasWord(heading, bodyWords) }

// MayCountVotes reports whether a heading asks for what a voter's weight could be, such as "Shares held".
func MayCountVotes(heading string) bool {
	return hasWord(heading, shareWords) || slices.Contains(cell.WordsIn(heading), "votes")
}

// NamesPart reports whether a heading says what its column is for, so that it is no option's name.
func NamesPart(heading string) bool {
	return SaysRanks(heading) || AsksForChoice(heading) || NamesVoter(heading) || NamesOption(heading) || NamesResult(heading) || NamesLoser(heading)
}

// NamesOption reports whether a heading could be over what is voted on: "Candidate", "Model".
func NamesOption(heading string) bool { return hasWord(heading, optionWords) }

// SaysRanks reports whether a heading or a question speaks of ranks.
func SaysRanks(text string) bool { return hasWord(text, rankWords) }

// SaysOnlyRanks is [SaysRanks] without the words, such as "Order", that need not mean a preference.
func SaysOnlyRanks(text string) bool { return hasWord(text, onlyRankWords) }

// NamesMark reports whether a heading could be over all the ranks or scores of a long table.
func NamesMark(heading string) bool {
	return (SaysRanks(heading) || SaysScores(heading) != "") && len(cell.NumbersIn(heading)) == 0
}

// SaysScores returns the words of a heading or a question that speak of scores, or "".
func SaysScores(text string) string {
	if legend := upwardScale().FindString(text); legend != "" || SaysRanks(text) {
		return legend
	}
	for _, word := range cell.WordsIn(text) {
		if hasWord(word, scoreWords) {
			return word
		}
	}
	return ""
}

// SaysWorstFirst reports whether a heading or a question asks for an order that ends with the best option.
func SaysWorstFirst(text string) bool { return worstFirst().MatchString(text) }

// HasUpwardLegend reports whether a text explains that a high number is good.
func HasUpwardLegend(text string) bool { return upwardScale().MatchString(text) }

// LabelsNoVote reports whether a row's label says that it is a result or an example.
func LabelsNoVote(label string) bool {
	words := cell.WordsIn(label)
	isOfResult := func(word string) bool {
		return outcomeWords[word] || hasWord(word, summaryWords) || hasWord(word, scoreWords)
	}
	return len(words) > 0 && (all(words, isOfResult) || exampleWords[words[0]] || strings.HasPrefix(label, "e.g."))
}

// IsSummary reports whether a heading beside voters' columns is no voter's: "Total", "Place".
func IsSummary(heading string) bool {
	isScore := all(cell.WordsIn(heading), func(word string) bool { return hasWord(word, scoreWords) })
	return isScore || hasWord(heading, summaryWords) && len(cell.NumbersIn(heading)) == 0 || countOfPlaces().MatchString(heading)
}

// NamesWinner reports whether a heading is over the winners of duels.
func NamesWinner(heading string) bool { return hasWord(heading, winnerWords) && !NamesLoser(heading) }

// CountsWins reports whether a heading could be over how often one side of a duel was preferred.
func CountsWins(heading string) bool {
	return NamesWinner(heading) || slices.Contains(cell.WordsIn(heading), "votes")
}

// NamesLoser is the opposite of [NamesWinner].
func NamesLoser(heading string) bool {
	return hasWord(heading, loserWords) || hasWord(heading, winnerWords) && slices.Contains(cell.WordsIn(heading), "not")
}

// NamesResult reports whether a heading could be over the results of duels.
func NamesResult(heading string) bool { return NamesWinner(heading) || hasWord(heading, resultWords) }

// NamesQuestion reports whether a heading is over the names of contests.
func NamesQuestion(heading string) bool { return hasWord(heading, questionWords) }

// MayNameQuestion is [NamesQuestion], and is also true of words that have other uses, such as "Position".
func MayNameQuestion(heading string) bool {
	return NamesQuestion(heading) || NamesAspect(heading) || hasWord(heading, postWords)
}

// NamesRound reports whether a heading is over the occasions on which the same voters voted.
func NamesRound(heading string) bool { return hasWord(heading, roundWords) || NamesAspect(heading) }

// NamesAspect reports whether a heading is over the respects in which options are compared.
func NamesAspect(heading string) bool { return hasWord(heading, aspectWords) }

// SaysValidity reports whether a heading is over marks for the ballots that count, or do not.
func SaysValidity(heading string) bool {
	return validityWords[strings.TrimPrefix(strings.Join(cell.WordsIn(heading), " "), "is ")]
}

// NamesMember reports whether a numbered heading is one of a set, such as "Player 2".
func NamesMember(heading string) bool { return hasWord(heading, memberWords) }

// ListsMembers is true of a heading such as "Genre 2", whose number is no rank.
func ListsMembers(heading string) bool { return NamesMember(heading) && !NamesOption(heading) }

// AsksForChoice reports whether a heading could be over one chosen option.
func AsksForChoice(heading string) bool { return hasWord(heading, voteWords) }

// NamesOnlyOption is [NamesOption] without the words, such as "Team", that can be voters too.
func NamesOnlyOption(heading string) bool {
	return NamesOption(heading) && !hasWord(heading, eitherWords)
}

// SaysLast reports whether a heading asks for the worst option.
func SaysLast(heading string) bool { return hasWord(heading, lastWords) }

// NamesPlace reports whether a heading is over the places for which votes are added up.
func NamesPlace(heading string) bool { return hasWord(heading, placeWords) }

// AsksForReason reports whether a heading is over a voter's own words about a choice.
func AsksForReason(heading string) bool { return hasWord(heading, reasonWords) }

// StartsWithWorst reports whether the heading of a first rank asks for the worst option, and not the best.
func StartsWithWorst(heading string) bool {
	return hasWord(heading, worstWords) && !hasWord(heading, bestWords)
}
