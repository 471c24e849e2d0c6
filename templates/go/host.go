// A host: the loop around the editor under test. It prints nothing of its own and never helps the editor.
// Use your editor in place of the stand-in. For a Bubble Tea model, record the line where Update sees RET.
// If it cannot be given a history or words to complete, put "history" or "words" into "lacks" in target.json.
package main

import (
	"io"
	"log"
	"os"
	"strings"
)

func main() {
	// Bytes 1 and 2 bracket the invisible parts of the prompt.
	prompt := strings.NewReplacer("\x01", "", "\x02", "").Replace(os.Getenv("RLCONFORM_PROMPT"))
	accepted, err := os.OpenFile(os.Getenv("RLCONFORM_ACCEPTED"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
	check(err)

	editor := NewEditor(linesOf(os.Getenv("RLCONFORM_WORDS")))
	for _, entry := range linesOf(os.Getenv("RLCONFORM_HISTORY")) {
		editor.AddHistory(entry)
	}
	for {
		line, err := editor.ReadLine(prompt)
		if err == io.EOF {
			return
		}
		check(err)
		_, err = accepted.WriteString(line + "\x00")
		check(err)
		if line != "" {
			editor.AddHistory(line)
		}
	}
}

func linesOf(path string) []string {
	if path == "" {
		return nil
	}
	text, err := os.ReadFile(path)
	check(err)
	lines := strings.Split(string(text), "\n")
	return lines[:len(lines)-1]
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
