@section:terminal
Feature: The terminal's editing characters

  @req:terminal.special @since:6.1
  @passage:bind-tty-special-chars
  Rule: The terminal's erase, kill, word-erase and literal-next characters run the matching commands

    Scenario: The erase character rubs out
      Given the terminal's erase character is "#"
      When I type "oaks#"
      Then the line is "oak‸"

    Scenario: The erase character takes an argument
      Given the terminal's erase character is "C-o"
      When I type "oak elm"
      And I press "M-4 C-o"
      Then the line is "oak‸"

    Scenario: The kill character kills back to the start
      Given the terminal's kill character is "C-o"
      When I type "oak elm"
      And I press "M-b C-o"
      Then the line is "‸elm"
      When I press "C-e C-y"
      Then the line is "elmoak ‸"

    Scenario: The word-erase character kills back to a blank
      Given the terminal's werase character is "C-o"
      When I type "oak elm/asp"
      And I press "C-o"
      Then the line is "oak ‸"

    Scenario: The literal-next character quotes
      Given the terminal's lnext character is "C-o"
      When I type "oak"
      And I press "C-o C-a RET"
      Then the accepted line is "oak{C-a}"

    Scenario: The character loses its usual command
      Given the terminal's erase character is "C-a"
      When I type "oaks"
      And I press "C-a"
      Then the line is "oak‸"

  @req:terminal.special.printing @observed @since:6.1
  Rule: The kill character may be a printing character

    Scenario: The kill character kills back to the start
      Given the terminal's kill character is "@"
      When I type "oak elm"
      And I press "M-b"
      And I type "@"
      Then the line is "‸elm"
      When I press "C-e C-y"
      Then the line is "elmoak ‸"

  @req:terminal.special.usual-keys @observed @since:8.2
  Rule: The usual keys keep their commands when the terminal has other characters, or none

    Scenario Outline: Another character is set
      Given the terminal's <special> character is "C-o"
      When I type "oak elm"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | special | keys    | line       |
        | erase   | DEL     | oak el‸    |
        | kill    | C-u     | ‸          |
        | werase  | C-w     | oak ‸      |
        | lnext   | C-v C-a | oak elm^A‸ |

    Scenario: The character is disabled
      Given the terminal's kill character is "undef"
      When I type "oak"
      And I press "C-u"
      Then the line is "‸"

    Scenario: A usual key that is no longer special can be bound
      Given the terminal's erase character is "C-h"
      And "DEL" is bound to beginning-of-line
      When I type "oak"
      And I press "DEL"
      Then the line is "‸oak"

  @req:terminal.special.precedence @observed @since:8.2
  Rule: Before each line the characters take their keys back from commands, but not from macros or prefixes
    With bind-tty-special-chars off they are bound only once, before the init file is read.

    Scenario: A command from the init file gives way
      Given the terminal's werase character is "C-o"
      And "C-o" is bound to beginning-of-line
      When I type "oak elm"
      And I press "C-o"
      Then the line is "oak ‸"

    Scenario: A macro stays
      Given the init file has '"\C-w": "elm"'
      When I type "oak"
      And I press "C-w"
      Then the line is "oakelm‸"

    Scenario: A prefix key stays
      Given the terminal's erase character is "C-x"
      When I type "oak"
      And I press "C-x C-x"
      Then the line is "‸oak"

    @variable:bind-tty-special-chars
    Scenario: With the variable off, the init file's command stays
      Given the terminal's werase character is "C-o"
      And the init file has "set bind-tty-special-chars off"
      And "C-o" is bound to beginning-of-line
      When I type "oak elm"
      And I press "C-o"
      Then the line is "‸oak elm"

    Scenario: With the variable off, a character that the init file leaves alone still works
      Given the terminal's erase character is "#"
      And the init file has "set bind-tty-special-chars off"
      When I type "oaks#"
      Then the line is "oak‸"

  @req:terminal.special.off @since:6.1
  @passage:bind-tty-special-chars
  Rule: With bind-tty-special-chars off, the terminal's characters can be bound to other commands

    @variable:bind-tty-special-chars
    Scenario Outline: The binding holds on a later line too
      Given the init file has "set bind-tty-special-chars off"
      And "<key>" is bound to beginning-of-line
      When I press "RET"
      And I type "oak"
      And I press "<key>"
      Then the line is "‸oak"

      Examples:
        | key |
        | DEL |
        | C-w |
        | C-v |

  @req:terminal.eof @since:7.0
  @passage:end-of-file
  Rule: The end-of-file character is the one that the terminal has

    Scenario: It ends the input on an empty line
      Given the terminal's eof character is "C-o"
      When I press "C-o"
      Then the input ends
      And no line is accepted

    Scenario: C-d then leaves the input open
      Given the terminal's eof character is "C-o"
      When I press "C-d"
      And I type "oak"
      Then the line is "oak‸"
      When I press "C-b C-d"
      Then the line is "oa‸"

    Scenario: On a line with text it runs its own command
      Given the terminal's eof character is "C-b"
      When I type "oak"
      And I press "C-b"
      Then the line is "oa‸k"

    Scenario: It may be a printing character
      Given the terminal's eof character is "!"
      When I type "oak!"
      Then the line is "oak!‸"
      When I press "C-u !"
      Then the input ends

  @req:terminal.eof.fallback @observed @since:8.2
  Rule: The end-of-file character does not depend on bind-tty-special-chars, and is C-d when the terminal has none

    Scenario: With the variable off
      Given the terminal's eof character is "C-o"
      And the init file has "set bind-tty-special-chars off"
      When I press "C-o"
      Then the input ends

    Scenario: With the character disabled
      Given the terminal's eof character is "undef"
      When I press "C-d"
      Then the input ends
