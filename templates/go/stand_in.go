package main

import (
	"bufio"
	"fmt"
	"io"
	"os"
	"os/exec"
	"regexp"
	"strings"
)

// Editor stands in for yours, so that the set-up runs at once. It knows only typing, DEL, C-w, TAB, Up, RET and C-d.
type Editor struct {
	history []string
	words   []string
	input   *bufio.Reader
}

var (
	lastCharacter = regexp.MustCompile(`.$`)
	lastWord      = regexp.MustCompile(`\S*\s*$`)
)

func NewEditor(words []string) *Editor {
	return &Editor{words: words, input: bufio.NewReader(os.Stdin)}
}

func (editor *Editor) AddHistory(entry string) { editor.history = append(editor.history, entry) }

// ReadLine gives io.EOF at the end of input.
func (editor *Editor) ReadLine(prompt string) (string, error) {
	if err := stty("-icanon", "-echo", "-icrnl"); err != nil {
		return "", err
	}
	defer stty("icanon", "echo", "icrnl")
	line, place := "", len(editor.history)
	for {
		fmt.Printf("\r%s%s\x1b[K", prompt, line)
		key, err := editor.readKey()
		switch {
		case err != nil:
			return "", err
		case key == "\x04" && line == "":
			return "", io.EOF
		case key == "\r":
			fmt.Println()
			return line, nil
		case key == "\x7f":
			line = lastCharacter.ReplaceAllString(line, "")
		case key == "\x17":
			line = lastWord.ReplaceAllString(line, "")
		case key == "\t":
			line = editor.complete(line)
		case key == "\x1b[A" && place > 0:
			place--
			line = editor.history[place]
		case key[0] >= ' ':
			line += key
		}
	}
}

func (editor *Editor) complete(line string) string {
	start := strings.LastIndex(line, " ") + 1
	for _, word := range editor.words {
		if strings.HasPrefix(word, line[start:]) {
			return line[:start] + word
		}
	}
	return line
}

// readKey takes the bytes that came together with an ESC as one key.
func (editor *Editor) readKey() (string, error) {
	character, _, err := editor.input.ReadRune()
	var key strings.Builder
	key.WriteRune(character)
	if character == '\x1b' {
		_, err = io.CopyN(&key, editor.input, int64(editor.input.Buffered()))
	}
	return key.String(), err
}

func stty(settings ...string) error {
	command := exec.Command("stty", settings...)
	command.Stdin = os.Stdin
	return command.Run()
}
