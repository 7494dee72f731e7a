package cli

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/signal"
	"runtime"
	"strings"
	"syscall"

	tea "github.com/charmbracelet/bubbletea"
	"github.com/spf13/cobra"

	"clc/profiles/examples"
	"clc/profiles/formats"
	"clc/ui/internal/draw"
	"clc/ui/internal/experiment"
	"clc/ui/internal/flags"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane/document"
	"clc/ui/internal/pane/session"
	"clc/ui/internal/words"
	"clc/ui/internal/workbench"
	"clc/ui/internal/workbench/coach"
	"clc/ui/internal/workbench/store"
)

const firstExample = "velazquez"

var errNoKeyboard = flags.Usagef("the workbench needs a keyboard, and this process has no terminal; 'clc rate' prints the result")

// attachWorkbench gives the root command its flags and its action.
func attachWorkbench(root *cobra.Command, c *console) {
	in := newInput(root, c)
	in.counting.decision.register(root)
	empty := root.Flags().Bool("new", false, "start with an empty election")
	root.RunE = func(cmd *cobra.Command, files []string) error {
		if *empty && len(files) > 0 {
			return flags.Usagef("--new takes no FILE")
		}
		if len(files) == 0 && !*empty && c.isFed() && c.interactive() {
			files = []string{stdinArgument}
		}
		doc, err := workbench.Empty(), error(nil)
		if !*empty {
			doc, err = in.document(cmd.Context(), files)
		}
		needsPreview := len(files) == 1 && !in.strict && c.interactive() && store.NeedsPreview(cmd.Context(), in.request(files[0]), doc, err)
		if err != nil && !needsPreview {
			return err
		}
		if !c.interactive() {
			if len(files) == 0 && c.isFed() {
				files = []string{stdinArgument}
			}
			return flags.Usagef("the workbench needs a terminal; to print the result, run: clc rate %s", strings.Join(filesOrExample(files), " "))
		}
		read := doc
		if needsPreview {
			doc = workbench.Empty()
		}
		return c.runWorkbench(cmd.Context(), doc, func(l local) {
			if needsPreview {
				l.files.Settle(in.request(files[0]), read, err)
				return
			}
			if len(files) == 0 && !*empty {
				l.Welcome()
			}
			l.files.Introduce()
			l.files.OfferRecovery(len(files) == 0)
		})
	}
}

func firstDocument() *document.Document {
	example, _ := examples.Find(firstExample)
	return workbench.Example(example)
}

func filesOrExample(files []string) []string {
	if len(files) == 0 {
		return []string{firstExample}
	}
	return files
}

func (in *input) request(path string) store.Request {
	return store.Request{Path: path, Options: in.options, Adjust: in.counting.adjust}
}

// document reads the files for editing.
func (in *input) document(ctx context.Context, files []string) (*document.Document, error) {
	files = filesOrExample(files)
	sources, err := in.find(files)
	if err != nil {
		return nil, err
	}
	var doc *document.Document
	switch only := sources[0]; {
	case len(sources) > 1 || !only.canBeReopened():
		return in.combinedDocument(ctx, files, sources)
	case only.example != nil:
		doc = workbench.Example(*only.example)
		p, warnings, err := in.counting.adjust(doc.Profile())
		if err != nil {
			return nil, err
		}
		doc = document.New(p, doc.Origin)
		doc.Origin.Warnings = warnings
	default:
		request, progress := in.request(only.name), in.console.startProgress("Reading "+only.name, only.size())
		request.Options.Progress = progress.set
		doc, err = store.Read(ctx, request)
		if progress.stop(); err != nil {
			return nil, err
		}
		if err := in.refuseAssumptions(only.name, doc.Origin.Assumptions); err != nil {
			return nil, err
		}
	}
	if err := doc.Profile().Check(); err != nil {
		return nil, experiment.Input{Name: files[0]}.WithFileNames(err)
	}
	return doc, nil
}

func (in *input) combinedDocument(ctx context.Context, files []string, sources []source) (*document.Document, error) {
	e, err := in.load(ctx, files)
	if err != nil {
		return nil, err
	}
	origin := document.Origin{About: "Read from " + e.Name, Warnings: e.Warnings, Told: e.Assumptions}
	for _, s := range sources {
		if s.file != nil {
			origin.Imported = append(origin.Imported, s.name)
		}
	}
	return document.New(e.Profile, origin), nil
}

// interactive reports whether there is a screen to draw on.
func (c *console) interactive() bool {
	_, ok := terminalWidth(c.stdout)
	return ok && os.Getenv("TERM") != "dumb"
}

// local is the workbench on this terminal, with its add-ons.
type local struct {
	*workbench.Model
	files *store.Store
	// send hands the program a message from another goroutine.
	send  func(tea.Msg)
	coach *coach.Coach
}

// steadyModel keeps a frame from wrapping on the terminal.
type steadyModel struct{ *workbench.Model }

func (m steadyModel) Update(message tea.Msg) (tea.Model, tea.Cmd) {
	_, command := m.Model.Update(message)
	return m, command
}

func (m steadyModel) View() string { return draw.KeepInPlace(m.Model.View()) }

// runWorkbench runs the workbench until the user quits or a signal ends it. prepare may add to it first.
func (c *console) runWorkbench(ctx context.Context, doc *document.Document, prepare func(local)) error {
	ctx, stop := signal.NotifyContext(ctx, syscall.SIGHUP)
	defer stop()
	keyboard, release, err := c.openKeyboard()
	if err != nil {
		return errNoKeyboard
	}
	defer release()
	s := session.New(ctx, c.look(c.stdout).Theme, doc, session.Limits{})
	l := local{Model: workbench.New(s), files: store.New(s, store.BackupFolder())}
	l.Guard, l.QuitAtOnce, l.Terminal = l.files.Guard, l.files.QuitAtOnce, c.stdout
	l.coach = coach.New(l.Model)
	l.equipCoach()
	l.Add(l.files, l.coach)

	var model tea.Model = steadyModel{l.Model}
	if runtime.GOOS == "windows" {
		model = keys.FromWindowsConsole(model)
	}
	program := tea.NewProgram(model, keyboard, tea.WithOutput(c.stdout), tea.WithAltScreen(),
		tea.WithMouseCellMotion(), tea.WithFPS(120), tea.WithoutSignalHandler())
	l.send = program.Send
	prepare(l)
	defer context.AfterFunc(ctx, program.Quit)()
	go followSuspensions(ctx, program)
	_, err = program.Run()
	if failure, ok := errors.AsType[*fs.PathError](err); ok && failure.Op == "open" {
		err = errNoKeyboard
	}
	return errors.Join(err, c.closeFiles(l), ctx.Err())
}

// closeFiles ends the backup, and says what became of any unsaved work.
func (c *console) closeFiles(l local) error {
	kept, err := l.files.Close()
	if kept {
		c.note("Your unsaved work is kept. The next start will offer it back.")
	}
	if err == nil {
		return nil
	}
	// A signal has ended the program, and the terminal is the only place left for the work.
	c.warn("your changes were not saved, and the backup failed: " + err.Error() + ". The election follows, to copy into a .clc file.")
	var election strings.Builder
	if err := formats.Write(&election, l.Session.Own().Profile(), "clc"); err != nil {
		return err
	}
	for line := range strings.Lines(election.String()) {
		fmt.Fprintln(c.stdout, words.Clean(strings.TrimRight(line, "\r\n")))
	}
	return nil
}
