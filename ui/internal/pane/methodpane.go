package pane

import (
	"clc/engine/methods"
	"clc/profiles"
	"clc/ui/internal/keys"
)

// MethodPane is a [TablePane] about one method. Its setting is the method's ID, or empty for the variant of CLC in use.
type MethodPane[R any] struct {
	TablePane[string, R]
}

// MethodOf returns the method that such a setting stands for.
func MethodOf(id string, p *profiles.Profile) methods.Method {
	if method, err := methods.Find(id); err == nil {
		return method
	}
	return methods.CLC(p.Method.Variant)
}

// Method returns the chosen method.
func (p *MethodPane[R]) Method() methods.Method { return MethodOf(p.Settings, p.Env.Profile()) }

// Open implements [Pane].
func (p *MethodPane[R]) Open(method string) error {
	if method != "" {
		p.Settings = method
	}
	return p.TablePane.Open(method)
}

// Keys implements [Pane].
func (p *MethodPane[R]) Keys() Keys {
	own := p.TablePane.Keys()
	own.Settings = []keys.Action{keys.On("M", "method", "choose the method", func() {
		OfferMethods(p.Env, "Count by", p.Method().ID, func(id string) { p.Settings = id })
	}).Called("method")}
	return own
}
