@section:vi-mode @since:7.0
Feature: Showing the editing mode in the prompt

  @req:vi.indicator.default
  @passage:show-mode-in-prompt
  Rule: show-mode-in-prompt puts a string for the mode before the prompt

    @variable:show-mode-in-prompt
    Scenario: Emacs mode
      Given the init file has "set show-mode-in-prompt on"
      When I type "oak"
      Then the screen is:
        """
        @> oak‸
        """

    @variable:show-mode-in-prompt
    Scenario: Insert mode
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      Then the screen is:
        """
        (ins)> oak‸
        """

    @variable:show-mode-in-prompt
    Scenario: Command mode
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the screen is:
        """
        (cmd)> ‸oak
        """

    Scenario: Nothing is shown by default
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the screen is:
        """
        > ‸oak
        """

  @req:vi.indicator.follows
  @passage:show-mode-in-prompt
  Rule: The mode string changes with the mode

    @variable:show-mode-in-prompt
    Scenario Outline: Back in insert mode
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the terminal shows "(cmd)>"
      When I type "<keys>"
      Then the terminal shows "(ins)>"
      And the terminal does not show "(cmd)"

      Examples:
        | keys |
        | i    |
        | A    |
        | cw   |
        | R    |

    @variable:show-mode-in-prompt
    Scenario: From vi mode to emacs mode
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "ESC"
      And I type "0"
      And I press "C-e"
      Then the screen is:
        """
        @> oak
        """

    @variable:show-mode-in-prompt
    Scenario: The line after one accepted in command mode
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "ESC"
      And I type "0"
      And I press "RET"
      Then the terminal shows "(ins)> ‸"

    @variable:show-mode-in-prompt
    Scenario: From emacs mode to command mode
      Given the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "M-C-j ESC 0"
      Then the screen is:
        """
        (cmd)> ‸oak
        """

  @req:vi.indicator.left-behind @observed
  Rule: M-C-j shows the string of insert mode, and an accepted line keeps the string that it had

    @variable:show-mode-in-prompt
    Scenario: From emacs mode to vi mode
      Formerly: vi.indicator.follows: From emacs mode to vi mode

      Given the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "M-C-j"
      Then the screen is:
        """
        (ins)> oak
        """

    @variable:show-mode-in-prompt
    Scenario: The line after one accepted in command mode
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "ESC"
      And I type "0"
      And I press "RET"
      Then the screen is:
        """
        (cmd)> oak
        (ins)> ‸
        """

  @req:vi.indicator.strings
  @passage:emacs-mode-string @passage:vi-cmd-mode-string @passage:vi-ins-mode-string
  Rule: Each of the three modes has a variable for its string

    @variable:emacs-mode-string
    Scenario: The string for emacs mode
      Given the init file has "set show-mode-in-prompt on", "set emacs-mode-string E:"
      When I type "oak"
      Then the screen is:
        """
        E:> oak‸
        """

    @variable:vi-ins-mode-string @variable:vi-cmd-mode-string
    Scenario: Strings of different lengths for the vi modes
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on", "set vi-ins-mode-string +", "set vi-cmd-mode-string command:"
      When I type "oak"
      Then the screen is:
        """
        +> oak‸
        """
      When I press "ESC"
      And I type "0"
      Then the screen is:
        """
        command:> ‸oak
        """
      When I type "a"
      Then the screen is:
        """
        +> o‸ak
        """

    @since:8.2
    Scenario: The strings are not shown unless show-mode-in-prompt is on
      Given the editor is in vi mode
      And the init file has "set vi-ins-mode-string +"
      When I type "oak"
      Then the screen is:
        """
        > oak‸
        """
      When I press "ESC"
      And I type "0"
      Then the screen is:
        """
        > ‸oak
        """

    @variable:show-mode-in-prompt
    Scenario: The string goes before the last line of the prompt
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      And the prompt is "grove{LFD}> "
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the screen is:
        """
        grove
        (cmd)> ‸oak
        """

  @req:vi.indicator.escapes
  @passage:emacs-mode-string @passage:vi-cmd-mode-string @passage:vi-ins-mode-string
  Rule: The strings take the escapes of key bindings, and \1 and \2 bracket text that takes no room

    @variable:emacs-mode-string
    Scenario: An octal escape
      Given the init file has "set show-mode-in-prompt on", "set emacs-mode-string \105\072"
      When I type "oak"
      Then the screen is:
        """
        E:> oak‸
        """

    @variable:vi-cmd-mode-string
    Scenario: A colour for command mode
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on", "set vi-cmd-mode-string \1\e[31m\2cmd\1\e[0m\2"
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the screen is:
        """
        cmd> ‸oak
        """
      And the text "cmd" is "red"
      And the text "oak" is "plain"

    @variable:vi-ins-mode-string
    Scenario: Only the visible part counts when the line wraps
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on", "set vi-ins-mode-string \1\e[1m\2ins\1\e[0m\2"
      And the terminal is 20 columns by 5 rows
      When I type "oak elm ash fir yew"
      Then the screen is:
        """
        ins> oak elm ash fir
         yew‸
        """

  @req:vi.indicator.details @observed @since:8.2
  Rule: The mode string is part of the prompt

    @variable:vi-ins-mode-string
    Scenario: Quotes keep a trailing blank
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on", 'set vi-ins-mode-string "ins "'
      When I type "oak"
      Then the screen is:
        """
        ins > oak‸
        """

    @variable:vi-ins-mode-string
    Scenario: An empty string shows nothing
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on", 'set vi-ins-mode-string ""'
      When I type "oak"
      Then the screen is:
        """
        > oak‸
        """
      When I press "ESC"
      And I type "0"
      Then the screen is:
        """
        (cmd)> ‸oak
        """

    @variable:show-mode-in-prompt
    Scenario: A pending operator is still command mode
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "ESC"
      And I type "0c"
      Then the screen is:
        """
        (cmd)> ‸oak
        """

    Scenario: A count hides the string with the prompt
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "ESC"
      And I type "2"
      Then the screen is:
        """
        (arg: 2) oa‸k
        """

    Scenario: The string is left out while a search pattern is typed
      Given the editor is in vi mode
      And the init file has "set show-mode-in-prompt on"
      When I type "fir"
      And I press "ESC"
      And I type "/oak"
      Then the screen is:
        """
        > /oak‸
        """
