// The textinput of Bubbles behind the host contract.
package main

import (
	"log"
	"os"
	"strings"

	"github.com/charmbracelet/bubbles/textinput"
	tea "github.com/charmbracelet/bubbletea"
)

type model struct{ input textinput.Model }

func (m model) Init() tea.Cmd { return textinput.Blink }

func (m model) View() string { return m.input.View() }

func (m model) Update(message tea.Msg) (tea.Model, tea.Cmd) {
	switch message := message.(type) {
	case tea.WindowSizeMsg:
		// Without a width it lets a long line run off the screen. The cursor needs a column.
		m.input.Width = message.Width - len(m.input.Prompt) - 1
	case tea.KeyMsg:
		switch message.Type {
		case tea.KeyCtrlC:
			return m, tea.Quit
		case tea.KeyEnter:
			record(m.input.Value())
			m.input.Reset()
			return m, nil
		}
	}
	var command tea.Cmd
	m.input, command = m.input.Update(message)
	return m, command
}

func record(line string) {
	file, err := os.OpenFile(os.Getenv("RLCONFORM_ACCEPTED"), os.O_APPEND|os.O_CREATE|os.O_WRONLY, 0o600)
	if err != nil {
		log.Fatal(err)
	}
	defer file.Close()
	if _, err := file.WriteString(line + "\x00"); err != nil {
		log.Fatal(err)
	}
}

func main() {
	input := textinput.New()
	input.Prompt = strings.NewReplacer("\x01", "", "\x02", "").Replace(os.Getenv("RLCONFORM_PROMPT"))
	input.Focus()
	if err := tea.NewProgram(model{input}).Start(); err != nil {
		log.Fatal(err)
	}
}
