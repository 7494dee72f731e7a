package exporter

import (
	"fmt"
	"slices"
	"strings"

	"clc/profiles/formats/internal/scan"
	"clc/profiles/formats/internal/table/cell"
	"clc/profiles/formats/internal/table/header"
)

var (
	importID = scan.Pattern(`^\{["']ImportId["']: ?["']([^"']*)`)
	// notAnAnswer ends the codes of write-ins' texts, display orders and timers.
	notAnAnswer = scan.Pattern(`_(TEXT|DO(_.*)?|First Click|Last Click|Page Submit|Click Count)$|^DO-`)
	// answerID is "QID5_3", or "2_QID5_3" in a loop, with the question's part first.
	answerID = scan.Pattern(`^((?:\w+_)?QID\d+(?:#\d+)?)(?:$|[_-])`)
)

// qualtrics has three header rows: codes such as "Q1_3", titles such as
// "Question - Option", and {"ImportId":…}. Older exports lack the third.
func qualtrics(rows []cell.Row) (header.Header, bool) {
	codes, titles := rows[0], rows[1]
	isOlder := startsWith(codes, "startdate") && startsWith(titles, "start date") || startsWith(codes, "v1") && startsWith(titles, "responseid")
	var ids cell.Row
	if len(rows) > 2 && slices.ContainsFunc(rows[2].Cells, importID().MatchString) {
		ids = rows[2]
	} else if !isOlder {
		return header.Header{}, false
	}
	h := header.Header{Row: titles.Number, Line: titles.Line, FirstRow: max(titles.Number, ids.Number) + 1, Grouped: true, Lists: header.TickedLists}
	for k, code := range codes.Cells {
		c := header.Plain(titles.At(k))
		c.Code, c.Group = code, qualtricsQuestion(code, ids.At(k))
		if notAnAnswer().MatchString(code) {
			c.Group, c.Purpose = "", header.Reserved
		}
		h.Columns = append(h.Columns, c)
	}
	splitTitles(h.Columns)
	numberTwins(h.Columns)
	status := slices.Index(codes.Cells, "Status")
	if k := slices.IndexFunc(rows, func(row cell.Row) bool { return status >= 0 && row.At(status) == "Survey Preview" }); k >= 0 {
		h.Notes = []string{fmt.Sprintf("line %d is a preview of the survey, and was counted; delete the previews if they are not votes", rows[k].Line)}
	}
	return h, true
}

// qualtricsQuestion returns what a column shares with the others of its question.
// Authors can change the codes, so the import ID is the better guide.
func qualtricsQuestion(code, id string) string {
	// A question that sorts options into groups ranks within each: "Q1_0_3_RANK".
	code, inGroups := strings.CutSuffix(code, "_RANK")
	if m := importID().FindStringSubmatch(id); m != nil && !inGroups {
		if question := answerID().FindStringSubmatch(m[1]); question != nil && !strings.HasSuffix(code, "_GROUP") {
			return question[1]
		}
		return ""
	}
	return code[:max(strings.LastIndexByte(code, '_'), 0)]
}

// splitTitles takes what the titles of one question start with as its title, and the rest as names.
func splitTitles(columns []header.Column) {
	groups := map[string][]*header.Column{}
	for k := range columns {
		groups[columns[k].Group] = append(groups[columns[k].Group], &columns[k])
	}
	delete(groups, "")
	for _, group := range groups {
		if len(group) == 1 {
			group[0].Group = ""
			continue
		}
		shared := group[0].Text
		for _, c := range group {
			for !strings.HasPrefix(c.Text, shared) {
				shared = shared[:len(shared)-1]
			}
		}
		end, sign := strings.LastIndex(shared, " - "), " - "
		if end < 0 {
			end, sign = strings.LastIndex(shared, "-"), "-"
		}
		for _, c := range group {
			c.Title, c.Purpose = c.Code[:max(strings.LastIndexByte(c.Code, '_'), 0)], header.NoPurpose
			if end >= 0 {
				c.Title, c.Name = scan.Trim(shared[:end]), scan.Trim(c.Text[end+len(sign):])
			}
			if strings.HasSuffix(c.Code, "_RANK") {
				c.Name = strings.TrimSuffix(c.Name, " - Rank")
			}
		}
	}
}
