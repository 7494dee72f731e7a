package bootstrap

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"clc/engine/lab"
	"clc/engine/methods"
	"clc/ui/internal/explain"
	"clc/ui/internal/flags"
	"clc/ui/internal/keys"
	"clc/ui/internal/pane"
	"clc/ui/internal/pane/dialog"
	"clc/ui/internal/words"
)

type bootstrapPane struct {
	pane.TablePane[settings, lab.Bootstrap]
}

func newPane(env pane.Env) pane.Pane {
	p := new(bootstrapPane)
	p.Env, p.Settings = env, settings{samples: 1000, seed: defaultSeed}
	p.Title = func() string {
		return fmt.Sprintf("Bootstrap: %s, seed %d", words.Count(p.Settings.samples, "resample"), p.Settings.seed)
	}
	p.Run = func(ctx context.Context, l lab.Lab, e *methods.Election, s settings) (*lab.Bootstrap, error) {
		return l.Bootstrap(ctx, e, s.samples, s.seed)
	}
	p.Draw = func(b *lab.Bootstrap, width int) pane.Table {
		return newTable(env.Theme, explain.NewNames(b.Profile.Options), b, p.Rate, width)
	}
	return p
}

func (p *bootstrapPane) Keys() pane.Keys {
	own := p.TablePane.Keys()
	own.Settings = []keys.Action{pane.RateKey(&p.Rate), keys.On("N", "size", "set the number of resamples and the seed", p.askSamples).Called("resamples")}
	return own
}

func (p *bootstrapPane) askSamples() {
	dialog.Ask(p.Env.Session, dialog.Prompt{
		Heading: "Resamples", Text: fmt.Sprint(p.Settings.samples, " ", p.Settings.seed), Hint: "How many and, if you like, the seed: 1000 1.",
		Accept: func(text string) error {
			fields := append(strings.Fields(text), fmt.Sprint(p.Settings.seed))
			if len(fields) < 2 || len(fields) > 3 {
				return errors.New("type one or two whole numbers")
			}
			samples, err := pane.ParseCount(fields[0], 1, lab.MaxSamples, "resamples")
			if err != nil {
				return err
			}
			seed, err := flags.ParseSeed(fields[1])
			if err != nil {
				return err
			}
			p.Settings = settings{samples, seed}
			return nil
		},
	})
}
