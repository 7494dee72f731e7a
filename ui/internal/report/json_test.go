package report

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"
)

type jsonObject map[string]json.RawMessage

func decode[Value any](t failer, text []byte) (value Value) {
	t.Helper()
	if err := json.Unmarshal(text, &value); err != nil {
		t.Fatal(err, " in ", string(text))
	}
	return value
}

func wantFields(t *testing.T, object jsonObject, fields string) {
	t.Helper()
	if got, want := slices.Sorted(maps.Keys(object)), slices.Sorted(strings.FieldsSeq(fields)); !slices.Equal(got, want) {
		t.Errorf("got the fields %v, want %v", got, want)
	}
}

func TestJSONFields(t *testing.T) {
	const (
		header = "schema title voters participation variant unlisted approval rank_from warnings assumptions results"
		result = "option name place rank_rate fraction_rate"
		square = "scores turnovers indirect_scores indirect_margins intermediate_margins intermediate_turnovers " +
			"projected_scores projected_margins projected_turnovers "
	)
	r := rateExample(t, "velazquez")
	plain := decode[jsonObject](t, []byte(render(t, "json", r)))
	wantFields(t, plain, header)
	wantFields(t, decode[[]jsonObject](t, plain["results"])[0], result)

	full := decode[jsonObject](t, []byte(render(t, "json", withEverything(r))))
	wantFields(t, full, header+" certified bootstrap steps")
	wantFields(t, decode[[]jsonObject](t, full["results"])[0], result+" rank_rate_exact rank_rate_interval fraction_rate_interval first_share")
	steps := decode[jsonObject](t, full["steps"])
	wantFields(t, steps, "options order copeland "+square+strings.ReplaceAll(square, " ", "_exact "))
	for field, want := range map[string]string{
		"options": `["a","b","c","d","e","f"]`, "order": `["b","a","e","f","d","c"]`, "copeland": "[2.5,1,6,5,3,3.5]",
		"scores": "[[0,2,5,3,3,5],", "projected_scores_exact": `[["0","2","19/6","19/6","3","3"],`,
	} {
		if got := strings.Join(strings.Fields(string(steps[field])), ""); !strings.HasPrefix(got, want) {
			t.Errorf("%s is %s, want %s", field, got, want)
		}
	}
}

func TestJSONKeepsNamesExactly(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		name := anyName.Draw(t, "name")
		got := decode[ratingJSON](t, []byte(render(t, "json", rateNamed(t, name, "other"))))
		if got.Title != name || got.Results[0].Name != name || got.Steps.Order[0] != name || got.Warnings[0] != name {
			t.Errorf("got %+v", got)
		}
	})
}

func TestNumbersKeepFullPrecision(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		number := rapid.Float64().Draw(t, "number")
		if got := decode[float64](t, appendFloat(nil, number)); got != number {
			t.Errorf("came back as %v", got)
		}
	})
}
