package cell

import (
	"strings"

	"clc/profiles/formats/internal/scan"
)

var (
	noOpinionWords = SetOf(`no opinion, no-opinion, don't know, dont know, do not know, ?, sans opinion, sans avis, ne sait pas,
		keine meinung, weiß nicht, weiss nicht, sin opinión, ns/nc, geen mening`)
	// recusalWords say that a voter may not judge an option. As names, they could be options.
	recusalWords = SetOf("abstain, abstained, abstention, coi, conflict, conflict of interest, recuse, recused, recusal, befangen, enthaltung")
	fillerWords  = SetOf(`-, --, ---, ., _, ~, *, n/a, n.a., #n/a, <na>, \n, (blank), [blank], (none), (empty), unranked, not ranked, no rank,
		no preference, no further preference, no more preferences, no choice, no other choice, no selection, no answer, no response,
		no vote, not applicable, not selected, left blank, leave blank, do not rank, spoilt, spoiled,
		-99, -999, -9999,
		keine angabe, keine auswahl, kein wunsch, keine präferenz, sans réponse, aucun choix, pas de préférence, sin preferencia,
		sin respuesta, geen voorkeur, なし, 特になし, 希望なし, 无, 없음`)
	// doubtfulFillers could also be the names of options.
	doubtfulFillers = SetOf("na, nan, null, nil, none, blank, empty, abstain, keine, aucun, aucune, ninguno, ninguna, nenhum, nessuno, geen, нет, -1")
	skipWords       = SetOf("undervote, under vote, under-vote, undervoted, skipped, $undervote")
	overvoteWords   = SetOf("overvote, over vote, over-vote, overvoted, $overvote")
	// noScoreWords stand for a missing score in sport and in benchmarks.
	noScoreWords = SetOf("dnf, dns, dnq, dsq, dq, wd, oom, oot, timeout, nr")
	totalWords   = SetOf(`total, totals, grand total, sum, count, average, avg, mean, median, average rank, avg rank, avg. rank, mean rank,
		rank, ranking, final rank, result, final result, place, overall,
		gesamt, summe, anzahl, durchschnitt, somme, moyenne, totale, totaal, suma, promedio, итого, 合計, 合计, 平均`)
)

var noChoice = scan.Pattern(`^no (\w+ ){1,2}(choice|preference|pick|selection|rank|ranking)s?$`)

// Words is the vocabulary of one table: the common one, and what its plan adds.
type Words struct {
	unranked, noOpinion, names Set
	grades                     map[string]int
	readsTimes                 bool
}

// Extras is what a plan adds to the common vocabulary.
type Extras struct {
	// Scale has the grades from best to worst. Names are options, although they look like fillers.
	Unranked, NoOpinion, Scale, Names []string
	// ReadsTimes says that "12:30" is a number. Otherwise it could as well name an hour to meet at.
	ReadsTimes bool
}

// NewWords returns the common vocabulary with those extras.
func NewWords(e Extras) Words {
	w := Words{keysOf(e.Unranked), keysOf(e.NoOpinion), keysOf(e.Names), map[string]int{}, e.ReadsTimes}
	for k, grade := range e.Scale {
		w.grades[Key(grade)] = k + 1
	}
	return w
}

// WithoutTimes returns the vocabulary in which "12:30" is no number.
func (w Words) WithoutTimes() Words {
	w.readsTimes = false
	return w
}

// IsOption reports whether the plan says that a text is an option.
func (w Words) IsOption(text string) bool { return len(w.names) > 0 && w.names[Key(text)] }

// Explains reports whether the plan says what a text means.
func (w Words) Explains(text string) bool {
	key := Key(text)
	return w.names[key] || w.unranked[key] || w.noOpinion[key]
}

func keysOf(words []string) Set {
	keys := Set{}
	for _, word := range words {
		keys[Key(word)] = true
	}
	return keys
}

// Entry is what a cell is in a column that names options.
type Entry int

// The entries. All but Named name nobody.
const (
	Named Entry = iota
	// Skipped is an empty cell, or a known way to write one.
	Skipped
	// Filled is a word such as "n/a", which is worth a note.
	Filled
	Overvoted
)

// Entry tells a name from the marks that name nobody.
func (w Words) Entry(text string) Entry {
	key := Key(text)
	switch {
	case key == "" || w.unranked[key] || w.noOpinion[key]:
		return Skipped
	case w.names[key]:
		return Named
	case skipWords[key] || key == "under":
		return Skipped
	case overvoteWords[key] || key == "over":
		return Overvoted
	case fillerWords[key] || doubtfulFillers[key] || noOpinionWords[key] || strings.HasPrefix(key, "no ") && noChoice().MatchString(key):
		return Filled
	}
	return Named
}

// MayBeName reports whether a filler is a word that an option could be called.
func MayBeName(text string) bool {
	key := Key(text)
	return doubtfulFillers[key] && key != "-1" || key == "under" || key == "over"
}

// IsTotal reports whether a row's or a column's label says that it sums up the others.
func IsTotal(raw []byte) bool {
	const longest = len("average rank:")
	if len(raw) < len("sum") {
		return false
	}
	raw = scan.TrimBytes(raw)
	if len(raw) == 0 || len(raw) > longest || scan.IsDigit(raw[len(raw)-1]) {
		return false
	}
	// Lowering the letters in place spares every row of a long file an allocation.
	var lower [longest]byte
	for k, c := range raw {
		if c >= 0x80 {
			return totalWords[strings.ToLower(strings.TrimSuffix(string(raw), ":"))]
		}
		lower[k] = c | 0x20
	}
	if raw[len(raw)-1] == ':' {
		raw = raw[:len(raw)-1]
	}
	return totalWords[string(lower[:len(raw)])]
}

var nobody = SetOf("anonymous, anonym, anonyme, anónimo, anonimo, anônima, anoniem, anon, 匿名, unknown, guest, n/a, na, none, null, -, *******")

// IsNobody reports whether the [Key] of a cell stands for a voter who gave no name.
func IsNobody(key []byte) bool { return nobody[string(key)] }
