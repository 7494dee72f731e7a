package cli

import (
	"context"
	"errors"
	"fmt"

	"github.com/spf13/cobra"

	"clc/ui/internal/flags"
	"clc/ui/internal/words"
)

func addEachFlag(cmd *cobra.Command) *bool {
	return cmd.Flags().Bool("each", false, "count the files one by one, and not as one election")
}

// eachFile counts the files one by one. It tells of a file that cannot be counted and goes on, so that the
// others are still reported. failure says how many there were, and err stops everything.
func (in *input) eachFile(ctx context.Context, files []string, count func(file string) error) (failure, err error) {
	if _, err := in.find(files); err != nil {
		return nil, err
	}
	given, failed := in.options, 0
	for _, file := range files {
		// An answer about one file is no answer about the next.
		in.options = given
		err := count(file)
		if _, isMisuse := errors.AsType[flags.UsageError](err); isMisuse {
			err = fmt.Errorf("%s: %s", file, err.Error())
		}
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		if err != nil {
			failed++
			in.console.fail(in.console.explainFailure(err))
		}
	}
	switch failed {
	case 0:
		return nil, nil
	case len(files):
		return nil, errors.New("no file could be counted")
	}
	return fmt.Errorf("%s of the %s could not be counted, and the report leaves out those", words.Grouped(failed), words.Count(len(files), "file")), nil
}
