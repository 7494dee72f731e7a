package store

import (
	"cmp"
	"errors"
	"strconv"
	"strings"

	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/preview"
	"clc/ui/internal/words"
)

// submenu is a menu that goes back to the preview when it is cancelled.
type submenu struct {
	*dialog.Menu
	back func()
}

// View keeps the preview's height, which hides the ballots of the election that is open.
func (m submenu) View(width, height int) []string {
	return draw.Fit(m.Menu.View(width, previewHeight(height)), previewHeight(height))
}

func (m submenu) Actions() []keys.Action {
	actions := m.Menu.Actions()
	actions[len(actions)-1] = keys.On("esc", "back", "", m.back)
	return actions
}

func (p *importPreview) reopen() { p.session.Open(p) }

func (p *importPreview) offer(menu dialog.Menu) {
	p.session.Open(submenu{dialog.NewMenu(p.session, menu), p.reopen})
}

// using returns what a menu item does to read the file by that plan.
func (p *importPreview) using(plan formats.Options) func() {
	return func() {
		p.use(plan)
		p.reopen()
	}
}

// plan returns the whole plan, with the parts that were detected if they are known yet.
func (p *importPreview) plan() formats.Options {
	if p.start.Has(p.request) && p.start.Err == nil {
		return p.start.Value.Plan
	}
	return p.request.Options
}

func (p *importPreview) toggleVote() {
	role := formats.RoleVote
	if p.shown.Columns[p.column()].Role == role {
		role = formats.RoleIgnored
	}
	p.use(p.shown.WithRole(p.column(), role))
}

func (p *importPreview) offerRoles() {
	column := p.shown.Columns[p.column()]
	menu := dialog.Menu{Heading: "What is in column " + column.Letter + "?", Intro: words.Clean(column.Heading)}
	for k, choice := range []struct {
		key  string
		role formats.Role
		note string
	}{
		{"v", formats.RoleVote, "a part of each ballot"},
		{"i", formats.RoleIgnored, "nothing that counts"},
		{"w", formats.RoleWeight, "how many voters each row stands for"},
		{"p", formats.RoleVoter, "the person who voted, to find those who voted twice"},
		{"n", formats.RoleName, "the option in each row, where the columns vote"},
	} {
		menu.Items = append(menu.Items, dialog.Item{Key: choice.key, Label: string(choice.role), Note: choice.note, Choose: p.using(p.shown.WithRole(p.column(), choice.role))})
		if choice.role == column.Role {
			menu.Selected = k
		}
	}
	p.offer(menu)
}

type layoutChoice struct {
	layout      string
	transposed  bool
	label, note string
}

func (l layoutChoice) fits(plan formats.Options) bool {
	return l.layout == plan.Layout && l.transposed == plan.Transpose
}

var layoutChoices = []layoutChoice{
	{"options", false, "a column per option", "the cells are ranks or scores"},
	{"ranks", false, "a column per rank", "the cells are names"},
	{"rankings", false, "a ranking per cell", "such as Oak;Elm;Ash"},
	{"options", true, "a column per voter", "each row is an option"},
	{"ranks", true, "a list per voter", "each column has names, best first"},
	{"long", false, "a row per voter and option", "voter, option, then rank or score"},
	{"pairs", false, "a row per duel", "two options, and who won"},
	{"grid", false, "a column per option and rank", "the cells are marks"},
	{"ticks", false, "ticks for approval", "each row is a voter"},
	{"ticks", true, "a column of ticks per voter", "each row is an option"},
	{"matrix", false, "pairwise scores", "a square table, already counted"},
}

func (p *importPreview) offerLayouts() {
	menu := dialog.Menu{Heading: "How does the table hold its votes?"}
	for k, l := range layoutChoices {
		menu.Items = append(menu.Items, dialog.Item{Label: l.label, Note: l.note, Choose: p.using(p.shown.WithLayout(l.layout, l.transposed))})
		if l.fits(p.shown.Plan) {
			menu.Selected = k
		}
	}
	p.offer(menu)
}

// offerMore offers the parts of the plan that are neither a role nor the layout.
func (p *importPreview) offerMore() {
	var items []dialog.Item
	if p.hasTable() {
		items = p.tableItems()
	}
	if p.shown == nil || len(p.shown.Sheets) == 0 {
		items = append(items, p.textItem("e", "encoding", "such as windows-1251 or shift_jis", p.plan().Encoding, func(o *formats.Options, text string) error {
			// What was detected may name columns in the old encoding.
			*o = formats.Options{Format: o.Format, Encoding: text}
			return nil
		}))
	}
	afresh := formats.Options{Encoding: p.plan().Encoding}
	items = append(items, dialog.Item{Key: "d", Label: "detect again", Note: "forget the changes to the plan", Choose: p.using(afresh)})
	p.offer(dialog.Menu{Heading: "Change the plan", Items: items})
}

func (p *importPreview) tableItems() []dialog.Item {
	plan := p.plan()
	turned, direction := plan, "the highest number is best"
	turned.HigherIsBetter, turned.LowerIsBetter = !plan.HigherIsBetter, plan.HigherIsBetter
	if plan.HigherIsBetter {
		direction = "the lowest number is best"
	}
	items := []dialog.Item{
		{Key: "b", Label: "turn the numbers round", Note: direction, Choose: p.using(turned)},
		p.textItem("h", "header row", "its number, or 0 if there is none", strconv.Itoa(max(plan.HeaderRow, 0)), func(o *formats.Options, text string) error {
			row, err := preview.ParseHeaderRow(text)
			*o = formats.Options{Format: o.Format, Encoding: o.Encoding, Sheet: o.Sheet, HeaderRow: row}
			return err
		}),
		p.textItem("f", "first row", "the number of the first ballot's row", strconv.Itoa(max(plan.FirstRow, plan.HeaderRow+1, 1)), func(o *formats.Options, text string) (err error) {
			o.FirstRow, err = preview.ParseRow(text)
			return err
		}),
		p.textItem("z", "last row", "the number of the last ballot's row", rowText(plan.LastRow), func(o *formats.Options, text string) (err error) {
			o.LastRow, err = preview.ParseRow(text)
			return err
		}),
		p.textItem("c", "columns", "headings, letters or ranges such as E:H", plan.Columns, setText(func(o *formats.Options) *string { return &o.Columns })),
		p.textItem("u", "unranked", `marks for "not ranked", with commas between`, strings.Join(plan.Unranked, ","), setList(func(o *formats.Options) *[]string { return &o.Unranked })),
		p.textItem("n", "no opinion", `marks such as "absent", with commas between`, strings.Join(plan.NoOpinion, ","), setList(func(o *formats.Options) *[]string { return &o.NoOpinion })),
		p.textItem("g", "grades", "words, best first, with commas between", plan.Scale, setText(func(o *formats.Options) *string { return &o.Scale })),
		p.textItem("s", "separator", "what stands between the names in a cell", plan.Separator, setText(func(o *formats.Options) *string { return &o.Separator })),
		p.textItem("r", "repeat voters", "which ballot counts: first, last or all", plan.Repeats, setText(func(o *formats.Options) *string { return &o.Repeats })),
	}
	if questions := p.shown.Questions; len(questions) > 1 {
		items = append(items, p.listItem("q", "question", questions))
	}
	if len(p.shown.Sheets) > 1 {
		var sheets []formats.Choice
		for _, name := range p.shown.Sheets {
			sheets = append(sheets, formats.Choice{Label: name, Options: formats.Options{Sheet: name}})
		}
		items = append(items, p.listItem("t", "sheet", sheets))
	}
	return items
}

func setText(field func(*formats.Options) *string) func(*formats.Options, string) error {
	return func(o *formats.Options, text string) error {
		*field(o) = text
		return nil
	}
}

func setList(field func(*formats.Options) *[]string) func(*formats.Options, string) error {
	return func(o *formats.Options, text string) error {
		*field(o) = strings.FieldsFunc(text, func(c rune) bool { return c == ',' })
		return nil
	}
}

// rowText is empty for a row that is not set.
func rowText(row int) string {
	if row == 0 {
		return ""
	}
	return strconv.Itoa(row)
}

// textItem returns an item that asks for the text of one part of the plan.
func (p *importPreview) textItem(key, label, hint, now string, set func(*formats.Options, string) error) dialog.Item {
	accept := func(text string) error {
		plan := p.plan()
		err := set(&plan, text)
		if err := cmp.Or(err, plan.Check()); err != nil {
			return err
		}
		p.using(plan)()
		return nil
	}
	return dialog.Item{Key: key, Label: label, Note: hint, Choose: func() {
		dialog.Ask(p.session, dialog.Prompt{Heading: "Change the " + label, Hint: words.Sentence(errors.New(hint)), Text: now, Accept: accept, Cancelled: p.reopen})
		p.keepResult()
	}}
}

// listItem returns an item that puts a list of choices at the top of the preview.
func (p *importPreview) listItem(key, noun string, choices []formats.Choice) dialog.Item {
	return dialog.Item{Key: key, Label: noun, Note: "choose among " + words.Count(len(choices), noun), Choose: func() {
		p.ask(&formats.AmbiguityError{Question: "which " + noun + " is to be counted?", Choices: choices})
		p.reopen()
	}}
}
