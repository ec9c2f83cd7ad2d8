package main

import (
	"net/url"
	"path/filepath"
	"strings"
	"testing"
)

func TestTheReportWorksInChromiumWithoutANetwork(t *testing.T) {
	b := startBrowser(t)
	withPier(t, "12")
	for _, language := range []string{"en", "ja"} {
		expect(t, exitDone, nil, "run", "pier.yaml", "-o", language, "--lang", language)
		path, err := filepath.Abs(filepath.Join(language, "report.html"))
		if err != nil {
			t.Fatal(err)
		}
		address := (&url.URL{Scheme: "file", Path: path}).String()
		b.open(address)
		want := func(script, value string) {
			t.Helper()
			if got := b.evaluate(script); got != value {
				t.Errorf("%s: %s is %q, not %q", language, script, got, value)
			}
		}
		want(`document.querySelector("h1").textContent`, "</script><b>橋脚 & pier")
		want(`document.querySelectorAll("i, u, h1 b").length`, "0")

		// The replay's drawing, and its marks in the colour of yield.
		const replay, yielded = `document.querySelector('[data-name=replay] g').innerHTML`,
			`[...document.querySelector('[data-name=replay] g').querySelectorAll('[fill="rgb(240,180,0)"]')].some(p => p.getAttribute("d"))`
		b.drag("input[type=range]", -550)
		want(`document.querySelector("output").value`, "t = 0.00 s")
		want(yielded, "false")
		atRest := b.evaluate(replay)
		b.drag("input[type=range]", 550)
		want(`document.querySelector("output").value`, "t = 10.00 s")
		want(yielded, "true")

		const model = `document.querySelector('[data-name=model] g').innerHTML`
		unturned := b.evaluate(model)
		if b.drag("[data-name=model] svg", 150); b.evaluate(model) == unturned || b.evaluate(replay) == atRest {
			t.Errorf("%s: the model does not turn, or the replay does not move", language)
		}
		// One click plays from the start, and the next stops.
		const button = `document.querySelector("button[data-play]")`
		want(`(`+button+`.click(), `+button+`.click(), document.querySelector("input").valueAsNumber < 100)`, "true")
		want(`(await asPNG(document.querySelector("svg"))).type`, "image/png")

		requests := 0
		for _, e := range b.events {
			switch e.Method {
			case "Runtime.exceptionThrown", "Runtime.consoleAPICalled", "Log.entryAdded":
				t.Errorf("%s: the console has %s", language, e.Params)
			case "Network.requestWillBeSent":
				requests++
				if to := decode[struct{ Request struct{ URL string } }](t, e.Params).Request.URL; to != address && !strings.HasPrefix(to, "blob:") && !strings.HasPrefix(to, "data:") {
					t.Errorf("%s: it asks for %s", language, to)
				}
			}
		}
		if requests == 0 {
			t.Error("not even the page's own request was seen")
		}
	}
}
