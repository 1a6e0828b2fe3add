// Lists when robfig/cron, with the parser that Kubernetes uses, fires each line.
package main

import (
	"encoding/json"
	"log"
	"os"
	"runtime/debug"
	"time"
	_ "time/tzdata"

	"github.com/robfig/cron/v3"
)

type question struct {
	Cron, Timezone string
	From, To       time.Time
}

// fires gives seconds after From, or nil for a line that is refused.
func fires(asked question) []int64 {
	zone, err := time.LoadLocation(asked.Timezone)
	if err != nil {
		log.Fatal(err)
	}
	schedule, err := cron.ParseStandard(asked.Cron)
	if err != nil {
		return nil
	}
	found := []int64{}
	at := schedule.Next(asked.From.Add(-time.Second).In(zone))
	for ; !at.IsZero() && at.Before(asked.To); at = schedule.Next(at) {
		found = append(found, at.Unix()-asked.From.Unix())
	}
	return found
}

func main() {
	var questions []question
	if err := json.NewDecoder(os.Stdin).Decode(&questions); err != nil {
		log.Fatal(err)
	}
	answers := [][]int64{}
	for _, asked := range questions {
		answers = append(answers, fires(asked))
	}
	build, _ := debug.ReadBuildInfo()
	result := map[string]any{"version": "robfig/cron " + build.Deps[0].Version, "answers": answers}
	if err := json.NewEncoder(os.Stdout).Encode(result); err != nil {
		log.Fatal(err)
	}
}
