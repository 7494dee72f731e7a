package cli

import (
	"cmp"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"clc/profiles"
	"clc/ui/internal/classroom/game"
	"clc/ui/internal/classroom/gradebook"
	"clc/ui/internal/classroom/storage"
	"clc/ui/internal/flags"
	"clc/ui/internal/report"
)

func newClassCommand(c *console) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "class DIR",
		Short: "Export a class's progress as CSV",
		Long: `Reads the folder of 'clc serve --class DIR', whether or not its server is
running, and writes a row for each student and each lesson that they started.`,
		Example: `  clc class week1 -o progress.csv       how far each student came
  clc class week1 --steps -o steps.csv  every step, with their predictions
  clc class week1 --game -o scores.csv  the scores of the strategy game`,
		Args: cobra.ExactArgs(1),
	}
	bySteps := cmd.Flags().Bool("steps", false, "write a row for each step, with the student's answer")
	byRounds := cmd.Flags().Bool("game", false, "write a row for each ballot of the strategy game, with its points")
	cmd.MarkFlagsMutuallyExclusive("steps", "game")
	out := newOutput(cmd, c, "csv")
	cmd.RunE = func(cmd *cobra.Command, args []string) error {
		if isOfClass(args[0], out.path) {
			return flags.Usagef("-o %s would overwrite a file of the class; choose another name", out.path)
		}
		if err := out.prepare(nil); err != nil {
			return err
		}
		contents, err := storage.Read(args[0])
		if err != nil {
			return err
		}
		c.warn(contents.Warnings...)
		everyone := contents.Everyone()
		if *byRounds {
			games, err := game.All(contents.Class.Games)
			if err != nil {
				return err
			}
			return out.write(cmd.Context(), func(w io.Writer, _ report.Look) error { return gradebook.WriteGames(w, games, everyone) })
		}
		var students []storage.Student
		for _, id := range slices.Sorted(maps.Keys(everyone)) {
			if !everyone[id].Teacher {
				students = append(students, everyone[id])
			}
		}
		slices.SortStableFunc(students, func(a, b storage.Student) int {
			return cmp.Compare(profiles.FoldName(a.Name), profiles.FoldName(b.Name))
		})
		write := gradebook.WriteLessons
		if *bySteps {
			write = gradebook.WriteSteps
		}
		return out.write(cmd.Context(), func(w io.Writer, _ report.Look) error { return write(w, students) })
	}
	return cmd
}

// isOfClass reports whether a path leads to a file that the class in that folder keeps, or may come to keep.
func isOfClass(folder, path string) bool {
	same := func(a, b string) bool {
		x, _ := os.Stat(a)
		y, _ := os.Stat(b)
		return x != nil && y != nil && os.SameFile(x, y)
	}
	entries, _ := os.ReadDir(folder)
	return storage.Owns(filepath.Base(path)) && same(folder, filepath.Dir(path)) || slices.ContainsFunc(entries, func(entry os.DirEntry) bool {
		return storage.Owns(entry.Name()) && same(path, filepath.Join(folder, entry.Name()))
	})
}
