package experiments_test

import (
	"context"
	"strings"
	"testing"
	"time"

	"clc/ui/internal/experiments"
	"clc/ui/internal/lessons"
	"clc/ui/internal/uitest"
)

func TestEachExperimentHasOneName(t *testing.T) {
	taken := map[string]bool{}
	for _, record := range experiments.All() {
		if taken[record.ID] || record.Key != "" && taken[record.Key] {
			t.Errorf("%s shares its ID or its key", record.ID)
		}
		taken[record.ID], taken[record.Key] = true, true
		if record.Pane != nil && !strings.EqualFold(record.Name, record.ID) || record.Command != nil && record.Command().Name() != record.ID {
			t.Errorf("%s has another name as a tab or a command", record.ID)
		}
	}
	if experiments.ForLessons().Renamed["properties"] != "check" {
		t.Error("the name that saved lessons use for check is gone")
	}
}

func TestTheBuiltInLessonsShowExperimentsByTheirPresentIDs(t *testing.T) {
	known := experiments.ForLessons()
	known.Renamed = nil
	for k, lesson := range lessons.All() {
		if _, err := lessons.Parse(lesson.File, lessons.Source(k), known); err != nil {
			t.Error(err)
		}
	}
}

// A follower starts no work, so all that it shows must come with the state.
func TestAFollowerSeesWhatTheTeacherDoes(t *testing.T) {
	for _, id := range experiments.ForLessons().IDs {
		t.Run(id, func(t *testing.T) {
			teacher, follower := uitest.Sit(t, uitest.Document(t, "jump")), uitest.Sit(t, uitest.Document(t, "cycle"))
			follower.Session.Jobs.Paused = true
			teacher.Session.Jobs.Schedule = func(ctx context.Context, work func(context.Context) error) error {
				// A long search is cut short. Its error must reach the follower just as a result does.
				ctx, cancel := context.WithTimeout(ctx, 300*time.Millisecond)
				defer cancel()
				return work(ctx)
			}
			teacher.Experiments().Show(id, "")
			teacher.Resize(100, 30)
			scene := teacher.Scene()
			if scene.Experiment.Showing() != id || scene != teacher.Scene() {
				t.Fatalf("the state shows %q, or differs from itself", scene.Experiment.Showing())
			}
			follower.Follow(scene)
			body := func(u *uitest.User) string { return strings.Join(strings.Split(u.View(), "\n")[1:20], "\n") }
			if got, want := body(follower.Resize(100, 30)), body(teacher); got != want {
				t.Errorf("the follower sees\n%s\nand the teacher\n%s", got, want)
			}
		})
	}
}
