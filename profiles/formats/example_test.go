package formats_test

import (
	"context"
	"errors"
	"fmt"
	"log"
	"os"
	"strings"

	"clc/profiles/formats"
)

func ExampleRead() {
	const responses = `Timestamp,Lunch [Pizza],Lunch [Sushi]
2024-03-01,1st,2nd
2024-03-02,,1st
2024-03-02,1st,2nd
`
	p, info, err := formats.Read(context.Background(), "responses.csv", strings.NewReader(responses), formats.Options{})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(info.Summary())
	if err := formats.Write(os.Stdout, p, "clc"); err != nil {
		log.Fatal(err)
	}
	// Output:
	// CSV, question "Lunch", a column per option (1 is best): 2 options, 3 voters; ignored "Timestamp"
	// title: Lunch
	// options: Pizza, Sushi
	//
	// 2: Pizza > Sushi
	// 1: Sushi
}

func ExampleAmbiguityError() {
	_, _, err := formats.Read(context.Background(), "marks.csv", strings.NewReader("Ann,Bob\n7,9\n"), formats.Options{})
	if ask, ok := errors.AsType[*formats.AmbiguityError](err); ok {
		fmt.Println(ask)
	}
	// Output:
	// marks.csv: are the numbers ranks or scores? "7" is not a plain rank. If no answer fits, the table may hold no ballots.
	//   --higher-is-better  the highest number is best: 2 options, 1 voter ("Ann", "Bob")
	//   --lower-is-better   the lowest number is best: 2 options, 1 voter ("Ann", "Bob")
}

func ExampleCount() {
	count := formats.NewCount(formats.Overrides{})
	for _, precinct := range []string{"3: Ann > Bob", "BOB > ann * 2"} {
		if _, err := count.Add(context.Background(), "precinct", strings.NewReader(precinct), formats.Options{}); err != nil {
			log.Fatal(err)
		}
	}
	header, scores, _, err := count.Result()
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(header.Options[0].Name(), scores.Votes.At(0, 1), header.Options[1].Name(), scores.Votes.At(1, 0))
	// Output: Ann 3 Bob 2
}
