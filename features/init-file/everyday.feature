@section:init-file
Feature: Lines that people's init files have

  @req:init.everyday.terminal-keys
  @passage:init.keyseq @passage:init.binding @passage:init.sample
  Rule: The sequences of special keys can be bound

    Scenario Outline: A terminal's sequence moves by a word
      Given the init file:
        """
        "<sequence>": backward-word
        "\C-o": "yew"
        """
      When I type "oak elm"
      And the terminal sends "<sent>"
      Then the line is "oak ‸elm"
      When I press "C-o"
      Then the line is "oak yew‸elm"

      Examples:
        | sequence | sent       |
        | \e[5D    | {ESC}[5D   |
        | \eOd     | {ESC}Od    |
        | \e[1;2D  | {ESC}[1;2D |

    @since:7.0
    Scenario: A sequence with two ESCs moves by a word
      Given the init file has '"\e\e[D": backward-word'
      When I type "oak elm"
      And the terminal sends "{ESC}{ESC}[D"
      Then the line is "oak ‸elm"

    Scenario: An empty macro swallows a long sequence
      Given the init file has '"\e[27;5;13~": ""'
      When I type "oak"
      And the terminal sends "{ESC}[27;5;13~"
      And I type "s"
      Then the line is "oaks‸"

    Scenario: A macro reaches a command through a sequence that no key sends
      Given the init file:
        """
        "\e[91": backward-word
        C-o: "\e[91\e[91"
        """
      When I type "oak elm asp"
      And I press "C-o"
      Then the line is "oak ‸elm asp"

    @since:6.1
    Scenario: The arrows search the history
      Given the history is "oak tree", "elm tree"
      And the init file:
        """
        "\e[A":history-search-backward
        "\eOA":history-search-backward
        "\C-o": "oa"
        """
      When I press "C-o"
      And I press "Up"
      Then the line is "oak tree"

    Scenario: ESC ESC gets another command
      Given the init file has '"\e\e": kill-whole-line'
      When I type "oak"
      And I press "ESC ESC"
      And I type "elm"
      Then the line is "elm‸"

  @req:init.everyday.vi
  @passage:keymap @passage:init.sample
  Rule: Keys can be bound in both of the keymaps of vi mode

    Scenario: Emacs keys in insert mode
      Given the init file:
        """
        set editing-mode vi
        $if mode=vi
        set keymap vi-insert
        Control-a: beginning-of-line
        "\C-e":  end-of-line
        $endif
        """
      When I type "oak"
      And I press "C-a"
      And I type "red "
      And I press "C-e"
      Then the line is "red oak‸"
      When I press "ESC 0"
      Then the line is "‸red oak"

    Scenario: A command of several letters
      Given the init file:
        """
        set editing-mode vi
        set keymap vi-command
        "gUw": upcase-word
        """
      When I type "oak elm"
      And I press "ESC 0 g U w"
      Then the line is "OAK elm"

    @since:6.1
    Scenario: RET goes through command mode and accepts the line
      Given the init file:
        """
        set editing-mode vi
        RETURN: "\e0x\n"
        """
      When I type "soak"
      And I press "RET"
      Then the accepted line is "oak"

    @since:7.0
    Scenario: A sequence that starts with ESC leaves ESC working
      Given the init file:
        """
        set editing-mode vi
        "\ez": "elm"
        """
      When I type "oak"
      And the terminal sends "{ESC}z{ESC}0x"
      Then the line is "‸akelm"

  @req:init.everyday.slips @observed @since:8.2
  Rule: A mistyped line is taken literally or passed over, and the rest of the file still works

    Scenario: Commands of other programs are passed over in silence
      Given the init file:
        """
        "\C-x\C-e": edit-and-execute-command
        "\e[3;5~": shell-kill-word
        "z": "oak"
        """
      When I type "z"
      Then the screen is:
        """
        > oak‸
        """

    Scenario: \e-b is three keys, and M-- still starts an argument
      Given the init file has '"\e-b": backward-word'
      When I type "oak elm"
      And the terminal sends "{ESC}-b"
      Then the line is "oak ‸elm"
      When the terminal sends "{ESC}-2"
      And I press "C-f"
      Then the line is "oa‸k elm"

    Scenario: A doubled backslash before r is two printing keys
      Given the init file has '"\\r": "elm"'
      When the terminal sends "\r"
      And I press "RET"
      Then the accepted line is "elm"

    Scenario: Two settings run together on one line turn the first off
      Given the init file has "set mark-directories Onset bell-style none"
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set mark-directories off
        """
      And the terminal shows these rows:
        """
        set bell-style audible
        """
