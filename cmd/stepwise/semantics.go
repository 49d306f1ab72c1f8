package main

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"example.com/stepwise/interp"
)

// settings is the flag --semantics: what-if switches, each of the form KEY=VALUE.
type settings []string

func (s *settings) Type() string   { return "KEY=VALUE" }
func (s *settings) String() string { return strings.Join(*s, ",") }

func (s *settings) Set(text string) error {
	*s = append(*s, strings.Split(text, ",")...)
	return nil
}

func (s *settings) addTo(cmd *cobra.Command) {
	cmd.Flags().Var(s, "semantics", "change a rule of the language; may be repeated. "+allSwitches())
	if err := cmd.RegisterFlagCompletionFunc("semantics", completeSemantics); err != nil {
		panic(err) // the flag was added just now
	}
}

// suiting is the language under those of the settings that it has, for a command that meets several languages.
func (s settings) suiting(language *interp.Language) *interp.Language {
	own := slices.DeleteFunc(slices.Clone(s), func(setting string) bool { return !has(language, setting) })
	varied, _ := language.With(own...)
	return varied
}

// known fails on a setting that no language has.
func (s settings) known() error {
	for _, setting := range s {
		if !slices.ContainsFunc(interp.Languages(), func(l *interp.Language) bool { return has(l, setting) }) {
			return fmt.Errorf("unknown semantics %q: %s", setting, allSwitches())
		}
	}
	return nil
}

func has(language *interp.Language, setting string) bool {
	_, err := language.With(setting)
	return err == nil
}

func allSwitches() string {
	var lists []string
	for _, language := range interp.Languages() {
		if len(language.Switches) > 0 {
			lists = append(lists, language.Name+" has "+interp.Semantics(language.Switches).String())
		}
	}
	return strings.Join(lists, "; ")
}

// completeSemantics offers the switches of the language on the command line so far, or else those of all.
func completeSemantics(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	languages := interp.Languages()
	if language, err := interp.ByName(cmd.Flag("lang").Value.String()); err == nil {
		languages = []*interp.Language{language}
	} else if len(args) > 0 {
		if language, err := interp.ByFile(args[0]); err == nil {
			languages = []*interp.Language{language}
		}
	}
	earlier := typed[:strings.LastIndex(typed, ",")+1]
	var offers []string
	for _, language := range languages {
		for _, one := range language.Switches {
			if offer := earlier + one.String(); strings.HasPrefix(offer, typed) && !strings.Contains(earlier, one.String()) {
				offers = append(offers, cobra.CompletionWithDesc(offer, language.Name+": "+one.About))
			}
		}
	}
	return offers, cobra.ShellCompDirectiveNoFileComp
}
