package cell

import (
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
)

var englishOrdinals = strings.Fields(`first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth
	thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth`)

// foreignOrdinals holds, for each rank from 1, how its word starts in other languages.
var foreignOrdinals = [][]string{
	{"erst", "premi", "primer", "primeir", "prima", "primo", "eerste", "första", "første", "pierwsz", "перв", "第一"},
	{"zweit", "deuxi", "segund", "segon", "second", "tweede", "andra", "drugi", "втор", "第二"},
	{"dritt", "troisi", "tercer", "terceir", "terz", "derde", "tredje", "trzeci", "трет", "第三"},
	{"viert", "quatri", "cuart", "quart", "vierde", "fjärde", "czwart", "четв", "第四"},
	{"fünft", "cinqui", "quint", "vijfde", "femte", "piąt", "пят", "第五"},
	{"sechst", "sixi", "sext", "sest", "zesde", "第六"},
}

const (
	rankNouns = `choices?|rank|ranked|ranking|preference|pref|place|position|priority|prio|pick|option|wish|` +
		`choix|voeux?|vœux?|classement|priorité|préférence|wahl|wunsch|platz|rang(?:folge)?|priorität|präferenz|` +
		`opci[oó]n?|preferencia|prioridad|puesto|lugar|posici[oó]n|clasificación|elecci[oó]n|scelta|preferenza|posto|classifica|` +
		`escolha|opção|keuze|voorkeur|plaats|valg?|wybór|miejsce|выбор|место|приоритет|pilihan|tercih|` +
		`希望|志望|志愿|志願|选择|候補|位|순위|지망`
	// foreignEndings make an ordinal only before one of those nouns.
	foreignEndings = `\.?[ºª°]|[.aeo]|er|re|ra|ro|na|da|do|ta|to|te|de|ste|ère|ème|eme|nde?|-?[йея]`
)

var (
	// rankPhrase finds "2nd", "second choice", "2. Wahl", "Rank 2" or "choice_2". In
	// "choice 3-2", which Microsoft Forms can write, the first number is the question's.
	rankPhrase = scan.Pattern(`(?i)(?:^|[^\pL\d])(?:` +
		`(?P<ordinal>\d+(?:st|nd|rd|th)|` + strings.Join(englishOrdinals, "|") + `)(?:[ _.-]*(?P<noun>` + rankNouns + `))?|` +
		`(?P<ordinal>top)[ _.-]*(?P<noun>choice|pick|preference)|` +
		`(?:第|#)?(?P<number>\d+)(?:` + foreignEndings + `)? *(?P<noun>` + rankNouns + `)|` +
		`(?P<noun>` + rankNouns + `)[ _.#-]*(?:(?:n[°ºo]|nr)\.? *)?(?:(?P<question>\d+)-)?(?P<number>\d+))(?:$|[^\pL\d])`)
	// loneOrdinal is "2º" or "1er" with nothing else.
	loneOrdinal = scan.Pattern(`^(\d+)(?:\.?[ºª°]|e|er|ère|ème)$`)
	// afterOrdinal is what may follow the start of a foreign ordinal.
	afterOrdinal = scan.Pattern(`^(?:e[rsn]?|[aoy]|ère|ème|ый|ой|ий|ое|ье)? ?(` + rankNouns + `)?$`)
	digits       = scan.Pattern(`\d+`)
)

// Rank is a heading or a cell that names a rank.
type Rank struct {
	Rank int
	// Title is the rest of the text, and Alone says that there is none.
	Title string
	Alone bool
	// Noun is the word beside the number, if any.
	Noun string
	// Sure says that it could not be the name of an option.
	Sure bool
}

// ParseRank finds the rank that a text names. A bare number is one, but not a sure one.
func ParseRank(text string) (Rank, bool) {
	if rank, ok := scan.SmallNumber([]byte(strings.TrimPrefix(text, "#"))); ok {
		return Rank{Rank: rank, Alone: true}, rank > 0
	}
	key := scan.NameKey(text)
	if !mayNameRank(key) {
		return Rank{}, false
	}
	if m := loneOrdinal().FindStringSubmatch(key); m != nil {
		rank, _ := scan.SmallNumber([]byte(m[1]))
		return Rank{Rank: rank, Alone: true, Sure: true}, rank > 0
	}
	if rank, rest := foreignOrdinal(key); rank > 0 {
		if m := afterOrdinal().FindStringSubmatch(rest); m != nil {
			return Rank{Rank: rank, Alone: true, Noun: m[1], Sure: true}, true
		}
	}
	return parsePhrase(text)
}

func parsePhrase(text string) (r Rank, ok bool) {
	// A match takes a character on each side, so neighbours need two spaces between them.
	text = strings.ReplaceAll(text, " ", "  ")
	// "2nd District, 1st choice" has two phrases, and the one with a noun counts.
	for _, at := range rankPhrase().FindAllStringSubmatchIndex(text, -1) {
		part := func(name string) string {
			return strings.ToLower(string(rankPhrase().ExpandString(nil, "${"+name+"}", text, at)))
		}
		ordinal, noun := strings.Replace(part("ordinal"), "top", "first", 1), part("noun")
		if ok && (r.Noun != "" || noun == "") {
			continue
		}
		r = Rank{Noun: noun, Rank: slices.Index(englishOrdinals, ordinal) + 1}
		r.Title = scan.OneLine(strings.Trim(text[:at[0]], " :,-_(") + " " + strings.Trim(text[at[1]:], " :,-_)"))
		if r.Rank == 0 {
			r.Rank, _ = scan.SmallNumber([]byte(strings.TrimRight(ordinal, "stndrh") + part("number")))
		}
		r.Alone = r.Title == ""
		// Forms call their options "Option 1" or "Choice 1" until someone renames them.
		r.Sure = noun != "choice" && !strings.HasPrefix(noun, "op")
		if ordinal != "" {
			r.Sure = noun != "" || r.Alone
		}
		if question := part("question"); question != "" {
			r.Title = scan.OneLine(r.Title + " " + noun + " " + question)
		}
		ok = r.Rank > 0
	}
	return r, ok
}

// foreignOrdinal reads the ordinal that a text in lower case starts with.
func foreignOrdinal(key string) (rank int, rest string) {
	for k, starts := range foreignOrdinals {
		for _, start := range starts {
			if rest, found := strings.CutPrefix(key, start); found {
				return k + 1, rest
			}
		}
	}
	return 0, ""
}

// mayNameRank spares most text, which must be in lower case, the cost of the patterns.
func mayNameRank(key string) bool {
	rank, _ := foreignOrdinal(key)
	return rank > 0 || hasDigit(key) || strings.Contains(key, "top") || slices.ContainsFunc(englishOrdinals, func(word string) bool { return strings.Contains(key, word) })
}

// NumbersIn returns every number in a text, in digits or as an ordinal of a known language.
func NumbersIn(text string) (numbers []int) {
	key := scan.NameKey(text)
	for _, found := range digits().FindAllString(key, -1) {
		n, _ := scan.SmallNumber([]byte(found))
		numbers = append(numbers, n)
	}
	for word := range strings.FieldsFuncSeq(key, func(c rune) bool { return strings.ContainsRune(" _-.,:()[]", c) }) {
		rank, _ := foreignOrdinal(word)
		rank = max(rank, slices.Index(englishOrdinals, word)+1)
		if rank > 0 {
			numbers = append(numbers, rank)
		}
	}
	return numbers
}
