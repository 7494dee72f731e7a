package cli

import (
	"strings"

	"github.com/spf13/cobra"

	"clc/profiles/formats"
	"clc/ui/internal/flags"
	"clc/ui/internal/preview"
)

// spareOptionFlag stands for the plan's --option in the commands that draw an option by that flag.
const spareOptionFlag = "table-option"

func optionFlag(cmd *cobra.Command) string {
	if cmd.Flags().Lookup("option") != nil {
		return spareOptionFlag
	}
	return "option"
}

// renameOptionFlag makes the flags that are advised fit a command that has [spareOptionFlag].
func renameOptionFlag(cmd *cobra.Command, info formats.Info, err error) {
	if cmd == nil || cmd.Flags().Lookup(spareOptionFlag) == nil {
		return
	}
	lists := [][]formats.Choice{preview.Answers(err)}
	for _, a := range info.Assumptions {
		lists = append(lists, a.Readings)
	}
	rename := strings.NewReplacer("--option", "--"+spareOptionFlag).Replace
	for _, choices := range lists {
		for k := range choices {
			choices[k].Flag = rename(choices[k].Flag)
			for n, argument := range choices[k].Arguments {
				choices[k].Arguments[n] = rename(argument)
			}
		}
	}
}

// addPlanFlags adds a flag for each part of how a file is read.
func addPlanFlags(cmd *cobra.Command, o *formats.Options) {
	text := func(value *string, name, kind, usage string, completions ...string) {
		flags.Func(cmd, name, kind, "", usage, func(text string) error {
			*value = text
			return nil
		}, completions...)
	}
	repeated := func(values *[]string, name, kind, usage string) {
		flags.Func(cmd, name, kind, "", usage+"; may be repeated", func(text string) error {
			*values = append(*values, text)
			return nil
		})
	}
	flags.Choice(cmd, &o.Format, "input-format", formats.InputFormats(), "format of FILE")
	text(&o.Encoding, "encoding", "NAME", "encoding of a text file, such as windows-1251 or shift_jis",
		"utf-8", "utf-16le", "windows-1250", "windows-1251", "windows-1252", "shift_jis", "gbk", "big5", "euc-kr")
	text(&o.Delimiter, "delimiter", "CHAR", `what stands between the cells of a text file, such as ; or \t`)
	text(&o.Sheet, "sheet", "NAME", "sheet to read, in a workbook")
	text(&o.Question, "question", "NAME", "question to count, in a table with several")
	text(&o.QuestionColumn, "question-column", "C", "column that says which question each row belongs to, or none")
	flags.Choice(cmd, &o.Layout, "layout", formats.Layouts(), "layout of a table")
	text(&o.Columns, "columns", "LIST", "columns that hold the vote: headings, letters or ranges such as E:H, with commas between them")
	cmd.Flags().BoolVar(&o.Transpose, "transpose", false, "read each column as a voter")
	text(&o.NameColumns, "name-columns", "LIST", "columns that name the options under --transpose, or none")
	flags.Func(cmd, "header-row", "N", "", "row with the headings, or 0 if there is none", func(text string) (err error) {
		o.HeaderRow, err = preview.ParseHeaderRow(text)
		return err
	})
	flags.Func(cmd, "first-row", "N", "", "row of the first ballot", func(text string) (err error) {
		o.FirstRow, err = preview.ParseRow(text)
		return err
	})
	flags.Func(cmd, "last-row", "N", "", "row of the last ballot", func(text string) (err error) {
		o.LastRow, err = preview.ParseRow(text)
		return err
	})
	text(&o.SkipRows, "skip-rows", "LIST", "rows that are no ballots, with commas between them")
	flags.Choice(cmd, &o.EmptyRows, "empty-rows", []string{"count", "skip"}, "whether a row without a vote is a blank ballot")
	cmd.Flags().BoolVar(&o.HigherIsBetter, "higher-is-better", false, "read a table's numbers as scores, not ranks")
	cmd.Flags().BoolVar(&o.LowerIsBetter, "lower-is-better", false, "the lowest number is best, even if it is no rank")
	cmd.Flags().BoolVar(&o.WorstFirst, "worst-first", false, "each list of names starts with the worst option")
	text(&o.Scale, "scale", "LIST", "grades in words, best first, with commas between them")
	text(&o.Separator, "separator", "TEXT", "what stands between the names within a cell")
	flags.Choice(cmd, &o.NameNumbers, "name-numbers", []string{"rank", "code", "name"}, `what the number in "1. Oak" or "Oak (5463)" is`)
	flags.Choice(cmd, &o.Outcome, "outcome", []string{"winner", "code", "scores", "wins"}, "how the result of a duel is written")
	repeated(&o.OptionNames, optionFlag(cmd), "NAME", "this is one option, whatever it looks like")
	repeated(&o.Unranked, "unranked", "VALUE", `one more mark for "not ranked", which puts an option last`)
	repeated(&o.NoOpinion, "no-opinion", "VALUE", "a mark that compares an option with nothing")
	text(&o.WeightColumn, "weight-column", "C", "column with each ballot's weight, or none")
	text(&o.VoterColumn, "voter-column", "C", "column that says who voted, or none")
	flags.Choice(cmd, &o.Repeats, "repeats", []string{"first", "last", "all"}, "which ballot of a repeated voter counts")
}
