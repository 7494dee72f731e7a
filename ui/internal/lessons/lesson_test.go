package lessons

import (
	"encoding/json"
	"os"
	"testing"

	"clc/ui/internal/lessons/progress"
)

func TestProgressInTheReleasedCourseSurvives(t *testing.T) {
	content, err := os.ReadFile("testdata/course-done-v1.json")
	saved := new(progress.Learner)
	if err != nil || json.Unmarshal(content, saved) != nil || len(saved.Lessons) != 11 {
		t.Fatalf("%d lessons, %v", len(saved.Lessons), err)
	}
	for id, before := range saved.Lessons {
		k, found := Find(id)
		if !found {
			t.Fatalf("the lesson %s is gone", id)
		}
		if was, now := before.Totals(), All()[k].Progress(saved).Totals(); now.Done != was.Done || now.Answered != was.Answered {
			t.Errorf("%s had %+v, and has %+v", id, was, now)
		}
	}
}
