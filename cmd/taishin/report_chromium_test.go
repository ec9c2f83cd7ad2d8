package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"runtime"
	"slices"
	"testing"
	"time"
)

// browser drives a page of headless Chromium by the DevTools protocol, over pipes.
type browser struct {
	t        *testing.T
	commands *os.File
	replies  *bufio.Reader
	session  string
	sent     int
	// events are all that the browser has told of.
	events []message
}

type message struct {
	ID                    int
	Method                string
	Params, Result, Error json.RawMessage
}

func startBrowser(t *testing.T) *browser {
	t.Helper()
	path, err := exec.LookPath("chromium")
	switch {
	case runtime.GOOS == "windows":
		t.Skip("Windows cannot hand a child process further pipes")
	case err != nil && os.Getenv("CI") == "true":
		t.Fatal(err)
	case err != nil:
		t.Skip("chromium is not installed")
	}
	// Chromium's children may still write as it ends, so failing to remove this is no fault.
	profile, err := os.MkdirTemp("", "chromium")
	if err != nil {
		t.Fatal(err)
	}
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update",
		"--disable-sync", "--remote-debugging-pipe", "--window-size=1200,900", "--user-data-dir=" + profile,
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Without it, Chromium refuses to run as root.
	}
	pipe := func() (from, to *os.File) {
		from, to, err := os.Pipe()
		if err != nil {
			t.Fatal(err)
		}
		return from, to
	}
	in, commands := pipe()
	replies, out := pipe()
	process := exec.Command(path, args...)
	process.ExtraFiles = []*os.File{in, out}
	if err := errors.Join(process.Start(), in.Close(), out.Close(), replies.SetReadDeadline(time.Now().Add(3*time.Minute))); err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() {
		// It ends when its pipe closes.
		defer time.AfterFunc(10*time.Second, func() { _ = process.Process.Kill() }).Stop()
		_, _, _, _ = commands.Close(), process.Wait(), replies.Close(), os.RemoveAll(profile)
	})
	b := &browser{t: t, commands: commands, replies: bufio.NewReader(replies)}
	target := decode[struct{ TargetID string }](t, b.send("Target.createTarget", `{"url": "about:blank"}`)).TargetID
	b.session = decode[struct{ SessionID string }](t, b.send("Target.attachToTarget", fmt.Sprintf(`{"targetId": %q, "flatten": true}`, target))).SessionID
	for _, domain := range []string{"Page", "Runtime", "Log", "Network"} {
		b.send(domain+".enable", "{}")
	}
	return b
}

func decode[T any](t *testing.T, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatalf("%v: %s", err, data)
	}
	return value
}

func (b *browser) receive() message {
	b.t.Helper()
	data, err := b.replies.ReadBytes(0)
	if err != nil {
		b.t.Fatal(err)
	}
	m := decode[message](b.t, data[:len(data)-1])
	if m.Method != "" {
		b.events = append(b.events, m)
	}
	return m
}

func (b *browser) send(method, params string) json.RawMessage {
	b.t.Helper()
	b.sent++
	if _, err := fmt.Fprintf(b.commands, `{"id": %d, "sessionId": %q, "method": %q, "params": %s}`+"\x00", b.sent, b.session, method, params); err != nil {
		b.t.Fatal(err)
	}
	for {
		if m := b.receive(); m.Error != nil {
			b.t.Fatalf("%s: %s", method, m.Error)
		} else if m.ID == b.sent {
			return m.Result
		}
	}
}

// open loads a page, and waits for that to end.
func (b *browser) open(url string) {
	b.t.Helper()
	b.events = nil
	b.send("Page.navigate", fmt.Sprintf(`{"url": %q}`, url))
	for !slices.ContainsFunc(b.events, func(m message) bool { return m.Method == "Page.loadEventFired" }) {
		b.receive()
	}
}

// evaluate returns a script's value as text.
func (b *browser) evaluate(script string) string {
	b.t.Helper()
	reply := b.send("Runtime.evaluate", fmt.Sprintf(`{"expression": %q, "awaitPromise": true}`, "(async () => String("+script+"))()"))
	got := decode[struct {
		Result           struct{ Value string }
		ExceptionDetails json.RawMessage
	}](b.t, reply)
	if got.ExceptionDetails != nil {
		b.t.Fatalf("%s: %s", script, got.ExceptionDetails)
	}
	return got.Result.Value
}

// drag presses the mouse on the middle of an element, and lets go further right.
func (b *browser) drag(selector string, pixels float64) {
	b.t.Helper()
	element := fmt.Sprintf("document.querySelector(%q)", selector)
	b.evaluate(element + `.scrollIntoView({block: "center"})`)
	box := decode[struct{ X, Y, Width, Height float64 }](b.t, []byte(b.evaluate("JSON.stringify("+element+".getBoundingClientRect())")))
	for i, kind := range []string{"mousePressed", "mouseMoved", "mouseMoved", "mouseReleased"} {
		b.send("Input.dispatchMouseEvent", fmt.Sprintf(`{"type": %q, "x": %g, "y": %g, "button": "left", "buttons": 1, "clickCount": 1}`,
			kind, box.X+box.Width/2+pixels*float64(min(i, 2))/2, box.Y+box.Height/2))
	}
}
