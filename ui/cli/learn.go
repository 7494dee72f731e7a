package cli

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"clc/ui/internal/draw"
	"clc/ui/internal/experiments"
	"clc/ui/internal/flags"
	"clc/ui/internal/lessons"
	lessonprogress "clc/ui/internal/lessons/progress"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
	"clc/ui/internal/workbench/coach"
	"clc/ui/internal/workbench/store"
)

func newLearnCommand(c *console) *cobra.Command {
	var list, check, source bool
	cmd := &cobra.Command{
		Use:   "learn [LESSON]",
		Short: "Take a guided lesson in the workbench",
		Long: `Each lesson drives the workbench through a few steps, and checks your answers
against the live result. LESSON is a built-in lesson's name or number, or a
lesson file. Without one you choose from a menu. Your progress is remembered,
and a lesson goes on at its next step that is not done.`,
		Example: `  clc learn                               choose a lesson
  clc learn paths                         start that one, or go on with it
  clc learn paths --source > my.lesson    copy it, to write your own
  clc learn my.lesson --check             try its figures and its tasks`,
		Args:              cobra.MaximumNArgs(1),
		ValidArgsFunction: completeLessons,
		RunE: func(cmd *cobra.Command, args []string) error {
			switch {
			case (check || source) && len(args) == 0:
				return flags.Usagef("--check and --source need a LESSON")
			case list || len(args) == 0 && !c.interactive():
				return c.listLessons()
			case len(args) == 0:
				return c.learn(cmd.Context(), nil)
			case source:
				k, ok := lessons.Find(args[0])
				if !ok {
					return flags.Usagef("--source needs a built-in lesson; 'clc learn --list' lists them")
				}
				_, err := io.WriteString(c.stdout, lessons.Source(k))
				return err
			}
			lesson, err := findLesson(args[0])
			switch {
			case err != nil:
				return err
			case check:
				return c.checkLesson(cmd.Context(), lesson)
			case !c.interactive():
				return flags.Usagef("a lesson needs a terminal; --check tries one without")
			}
			return c.learn(cmd.Context(), lesson)
		},
	}
	cmd.Flags().BoolVar(&list, "list", false, "list the built-in lessons, and tick those that are done")
	cmd.Flags().BoolVar(&source, "source", false, "print a built-in lesson's text")
	cmd.Flags().BoolVar(&check, "check", false, "play the lesson through, and check every figure that it quotes")
	cmd.MarkFlagsMutuallyExclusive("list", "source", "check")
	return cmd
}

func completeLessons(*cobra.Command, []string, string) ([]cobra.Completion, cobra.ShellCompDirective) {
	var names []cobra.Completion
	for _, lesson := range lessons.All() {
		names = append(names, cobra.CompletionWithDesc(lesson.Name, lesson.Title))
	}
	return names, cobra.ShellCompDirectiveDefault
}

func (c *console) listLessons() error {
	record, err := loadProgress()
	if err != nil {
		c.warn(err.Error())
	}
	nameWidth, titleWidth, partWidth := 0, 0, 0
	for _, lesson := range lessons.All() {
		nameWidth, titleWidth = max(nameWidth, len(lesson.Name)), max(titleWidth, draw.Width(lesson.Title))
		partWidth = max(partWidth, len(lesson.Part))
	}
	var list strings.Builder
	for k, lesson := range lessons.All() {
		line := fmt.Sprintf("%-2d %-*s  %s  %-*s  %s", k+1, nameWidth, lesson.Name, draw.Left(lesson.Title, titleWidth), partWidth, lesson.Part, coach.Standing(lesson, record))
		list.WriteString(strings.TrimSpace(line) + "\n")
	}
	_, err = io.WriteString(c.stdout, c.look(c.stdout).Theme.Finish(list.String()))
	return err
}

// findLessons reads the lessons of a class. Progress is kept by title, so a repeated one gets a number.
func findLessons(names []string) ([]*lessons.Lesson, error) {
	var found []*lessons.Lesson
	for _, name := range names {
		lesson, err := findLesson(name)
		if err != nil {
			return nil, err
		}
		id := lesson.ID
		for n := 2; slices.ContainsFunc(found, func(other *lessons.Lesson) bool { return other != lesson && other.ID == lesson.ID }); n++ {
			lesson.ID = fmt.Sprintf("%s (%d)", id, n)
		}
		found = append(found, lesson)
	}
	return found, nil
}

// findLesson prefers a file to a built-in lesson of the same name.
func findLesson(name string) (*lessons.Lesson, error) {
	status, err := os.Stat(name)
	if k, ok := lessons.Find(name); ok && (err != nil || status.IsDir()) {
		return lessons.All()[k], nil
	}
	if errors.Is(err, fs.ErrNotExist) {
		return nil, fmt.Errorf("%s: no such file or lesson; 'clc learn --list' lists the lessons", name)
	}
	file, err := os.Open(name)
	if err != nil {
		return nil, fileError(name, err)
	}
	defer func() { _ = file.Close() }()
	return lessons.Read(name, file, experiments.ForLessons())
}

func (c *console) checkLesson(ctx context.Context, lesson *lessons.Lesson) error {
	faults := coach.Rehearse(ctx, lesson)
	for _, fault := range faults {
		c.fail(fault.Error(), nil)
	}
	if len(faults) > 0 {
		return fmt.Errorf("%s: %s", lesson.File, words.Count(len(faults), "fault"))
	}
	for _, step := range lesson.Steps {
		if p := step.Question; p != nil && !p.Checked() {
			c.warn(fmt.Sprintf(`%s:%d: nothing checks this answer; write it as a claim in braces, or add a "because:"`, lesson.File, p.Line))
		}
	}
	_, err := fmt.Fprintf(c.stdout, "%s: %s; every figure is right and every task can be solved\n", lesson.Title, words.Count(len(lesson.Steps), "step"))
	return err
}

// learn starts or resumes a lesson, or with nil offers them all.
func (c *console) learn(ctx context.Context, lesson *lessons.Lesson) error {
	return c.runWorkbench(ctx, firstDocument(), func(l local) {
		if lesson == nil {
			l.coach.Offer()
		} else {
			l.coach.Resume(lesson)
		}
	})
}

// progressFile is beside the user's unsaved work. It is empty if they have no home folder.
func progressFile() string {
	backups := store.BackupFolder()
	if backups == "" {
		return ""
	}
	return filepath.Join(filepath.Dir(backups), "progress.json")
}

func loadProgress() (*lessonprogress.Learner, error) {
	if progressFile() == "" {
		return nil, nil
	}
	return lessonprogress.Load(progressFile())
}

// equipCoach gives the coach the user's lesson files and their saved progress.
func (l local) equipCoach() {
	// If the file cannot be read, saving says so at the first step of a lesson.
	record, _ := loadProgress()
	l.coach.SetProgress(record)
	l.coach.Load = l.loadLesson
	l.coach.Save = func(record *lessonprogress.Learner) {
		err := errors.New("there is no home folder")
		if path := progressFile(); path != "" {
			err = lessonprogress.Save(path, record)
		}
		if err != nil {
			l.Session.Refuse("Your progress is not being saved. " + words.Sentence(err))
			l.coach.Save = nil
		}
	}
}

func (l local) loadLesson(start func(*lessons.Lesson)) {
	l.files.Pick(".", func(path string) {
		if lesson, err := findLesson(path); err != nil {
			dialog.Tell(l.Session, "The lesson was not opened", words.Sentence(err))
		} else {
			start(lesson)
		}
	})
}
