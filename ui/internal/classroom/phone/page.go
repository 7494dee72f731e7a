package phone

import (
	"bytes"
	"crypto/sha256"
	_ "embed"
	"encoding/base64"
	"html/template"
	"net/http"
	"slices"
	"strconv"
	"strings"
	"sync"

	"clc/ui/internal/classroom/room"
	"clc/ui/internal/words"
)

var (
	//go:embed page.html
	pageText string
	//go:embed page.css
	styleText string
)

// style has the line ends that a browser hashes, whichever the source was checked out with.
func style() string { return strings.ReplaceAll(styleText, "\r\n", "\n") }

var pageTemplate = sync.OnceValue(func() *template.Template {
	functions := template.FuncMap{"style": func() template.CSS { return template.CSS(style()) }}
	return template.Must(template.New("page").Funcs(functions).Parse(pageText))
})

// contentPolicy allows the page's own style sheet and forms, and nothing else.
var contentPolicy = sync.OnceValue(func() string {
	hash := sha256.Sum256([]byte(style()))
	return "default-src 'none'; style-src 'sha256-" + base64.StdEncoding.EncodeToString(hash[:]) + "'; " +
		"form-action 'self'; frame-ancestors 'none'; base-uri 'none'"
})

// page is what the template draws. Empty parts are left out.
type page struct {
	Heading, Status string
	Problem         *problem
	// CodeLabel asks for a code.
	CodeLabel string
	Editor    *editor
	Game      *gamePage
	Saved     *saved
	Result    *result
	// Again is the text of a link to the present state.
	Again   string
	Earlier []link
	// Name is the voter's, under a roster.
	Name, Token string
}

// link leads to an earlier poll.
type link struct {
	Poll, Title string
}

type result struct {
	Summary string
	Rows    []resultRow
}

type resultRow struct {
	Place             int
	Name, Rank, Share string
	// Bar is the share beside the largest, from 0 to 1.
	Bar float64
}

func newLinks(earlier []*room.Poll) (links []link) {
	for _, poll := range slices.Backward(earlier) {
		links = append(links, link{strconv.Itoa(poll.Number), words.Clean(poll.Blank.Title)})
	}
	return links
}

func newResult(poll *room.Poll) *result {
	if poll.Votes == 0 {
		return &result{Summary: "No votes have come in."}
	}
	count, err := poll.Result()
	if err != nil {
		return &result{Summary: words.Sentence(err)}
	}
	r, rates := &result{Summary: count.Outcome() + ". " + words.Count(poll.Votes, "vote") + "."}, count.Result
	largest := rates.FractionRate(rates.Order()[0])
	for _, x := range rates.Order() {
		row := resultRow{
			Place: rates.Place(x), Name: words.Clean(poll.Blank.Options[x].Name()),
			Rank: words.Rank(rates.RankRate(x)), Share: words.Percent(rates.FractionRate(x)),
		}
		if largest > 0 {
			row.Bar = rates.FractionRate(x) / largest
		}
		r.Rows = append(r.Rows, row)
	}
	return r
}

func (s *Server) render(w http.ResponseWriter, p page) {
	var text bytes.Buffer
	if err := pageTemplate().Execute(&text, p); err != nil {
		s.Log.Error("page not drawn", "error", err)
		http.Error(w, "The page cannot be drawn.", http.StatusInternalServerError)
		return
	}
	w.Header().Set("Content-Type", "text/html; charset=utf-8")
	if p.Problem != nil {
		w.WriteHeader(p.Problem.status)
	}
	// If this fails the phone is gone, and nobody is left to tell.
	_, _ = text.WriteTo(w)
}
