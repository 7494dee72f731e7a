package store

import (
	"context"
	"slices"

	"clc/profiles"
	"clc/profiles/formats"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/job"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/preview"
)

// importPreview is the dialog that shows how a file is read, and lets the user
// change that. The result pane follows with the count of the whole file.
type importPreview struct {
	store   *Store
	session *session.Session
	// request is replaced at each change, and so is the key of both jobs.
	request *Request
	// start looks at the first rows, which is quick. whole reads them all.
	start job.Job[*Request, *formats.Inspection]
	whole job.Job[*Request, *document.Document]
	// shown is the last inspection that had rows, so that a plan that fails can still be mended.
	shown *formats.Inspection
	// nothing stands in the result pane while the plan gives no election.
	nothing *profiles.Profile

	// answers are those to the open question. chosen is one of them, or -1 after a change by hand.
	question string
	answers  []formats.Choice
	chosen   int

	// cursor is a column. seekVotes sends it to the first column of the vote, once that is known.
	cursor    int
	seekVotes bool
	layout    previewLayout
}

// previewAction opens the preview for the file that the election was imported from.
func (s *Store) previewAction() keys.Action {
	return keys.Named("import preview", "see how the imported table was read, and change its layout or columns", func() {
		origin := s.session.Doc.Origin
		s.showPreview(Request{Path: origin.Imported[0], Options: *origin.Plan, Adjust: origin.Adjust}, nil)
	}).Unless(func() string {
		if s.session.Doc.Origin.Plan == nil {
			return "This election was not imported from one file."
		}
		return ""
	})
}

// Settle takes the outcome of [Read] for a file that needs the preview, and opens it in the way that the user picks.
func (s *Store) Settle(request Request, doc *document.Document, problem error) {
	if problem == nil {
		problem = firstAssumption(doc)
	}
	s.showPreview(request, problem)
}

// firstAssumption returns it as a question whose first answer is the usual one, or else nil.
func firstAssumption(doc *document.Document) error {
	if len(doc.Origin.Assumptions) == 0 {
		return nil
	}
	first := doc.Origin.Assumptions[0]
	return &formats.AmbiguityError{Question: first.About + " The first answer is the usual one.", Choices: first.Readings}
}

// showPreview opens the dialog, with the problem that reading the file has met, if any.
func (s *Store) showPreview(request Request, problem error) {
	p := &importPreview{store: s, session: s.session, request: &request, nothing: &profiles.Profile{}, seekVotes: true}
	p.use(request.Options)
	p.ask(problem)
	s.session.Open(p)
	p.Sync()
}

// ask puts a problem to the user if it is a question, and reports whether it is.
func (p *importPreview) ask(problem error) bool {
	answers := preview.Answers(problem)
	if answers != nil {
		p.question, p.answers = preview.Problem(problem), answers
		p.choose(0)
	}
	return answers != nil
}

func (p *importPreview) choose(k int) {
	p.use(p.answers[k].Options)
	p.chosen, p.seekVotes = k, true
}

// use reads the file by another plan.
func (p *importPreview) use(plan formats.Options) {
	request := *p.request
	request.Options, request.Options.Progress = plan, nil
	p.request, p.chosen = &request, -1
}

// Sync implements [dialog.Syncer].
func (p *importPreview) Sync() {
	request := *p.request
	if p.start.Want(p.session.Jobs, p.request, request.inspect) && p.start.Err == nil {
		p.show(p.start.Value)
	}
	p.whole.Want(p.session.Jobs, p.request, func(ctx context.Context) (*document.Document, error) { return Read(ctx, request) })
	p.keepResult()
}

func (p *importPreview) show(i *formats.Inspection) {
	if len(i.Columns) == 0 && i.Problem != nil {
		return
	}
	p.shown = i
	if p.seekVotes {
		p.cursor = max(slices.IndexFunc(i.Columns, func(c formats.Column) bool { return c.Role == formats.RoleVote }), 0)
		p.layout.firstColumn, p.seekVotes = p.cursor, false
	}
}

// keepResult shows the file's result, which closing a menu takes away.
func (p *importPreview) keepResult() {
	p.session.Preview = p.nothing
	if p.whole.Done && p.whole.Err == nil {
		p.session.Preview = p.whole.Value.Profile()
	}
}

// problem returns what keeps the plan from being counted, as far as is known yet.
func (p *importPreview) problem() error {
	switch {
	case p.whole.Has(p.request):
		return p.whole.Err
	case !p.start.Has(p.request):
		return nil
	case p.start.Err != nil:
		return p.start.Err
	}
	return p.start.Value.Problem
}

// accept opens the file, or goes on to the next question.
func (p *importPreview) accept() {
	switch problem := p.problem(); {
	case p.ask(problem):
	case problem != nil:
		p.session.Refuse("The file cannot be counted in this way. Change the plan, or press esc.")
	case p.whole.Has(p.request) && p.ask(firstAssumption(p.whole.Value)):
	case p.whole.Has(p.request):
		p.session.Close()
		p.store.load(p.whole.Value)
	default:
		p.stop()
		p.session.Close()
		p.store.Open(*p.request)
	}
}

func (p *importPreview) stop() {
	p.start.Cancel()
	p.whole.Cancel()
}

// Actions implements [session.Dialog].
func (p *importPreview) Actions() []keys.Action {
	actions := []keys.Action{keys.On("enter", "open", "", p.accept)}
	if len(p.answers) > 1 {
		actions = append(actions, keys.Rows("answer", func(rows int) { p.choose(keys.Within(p.chosen+rows, len(p.answers))) })...)
	}
	if p.hasTable() {
		actions = append(actions,
			keys.OnEach("left right", "←→", "column", "", func(key string) {
				p.cursor = keys.Within(p.column()+keys.Direction(key == "right"), len(p.shown.Columns))
			}),
			keys.On("r", "role", "", p.offerRoles),
			keys.On("l", "layout", "", p.offerLayouts))
	}
	actions = append(actions, keys.On("m", "more", "", p.offerMore))
	if p.hasTable() {
		actions = append(actions, keys.On("space", "vote/ignore", "", p.toggleVote))
	}
	return append(actions, dialog.Cancel(p.session, p.stop))
}

func (p *importPreview) hasTable() bool { return p.shown != nil && len(p.shown.Columns) > 0 }

// column returns the cursor's column. Another sheet may have fewer.
func (p *importPreview) column() int { return keys.Within(p.cursor, len(p.shown.Columns)) }
