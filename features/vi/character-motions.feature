@section:vi-mode
Feature: Moving by characters and columns in vi

  Background:
    Given the editor is in vi mode

  @req:vi.move.right
  @passage:posix.right
  Rule: l and space move right, at most to the last character

    @command:forward-char
    Scenario Outline: Moving right
      When I type "oak elm ash fir"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak elm ash fir"
      When I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result           |
        | l    | o‸ak elm ash fir |
        | 4l   | oak ‸elm ash fir |
        | 99l  | oak elm ash fi‸r |

    @command:forward-char
    Scenario: Space moves right
      When I type "maple"
      And I press "ESC"
      And I type "0"
      And I press "SPC 2 SPC"
      Then the line is "map‸le"

    Scenario: l on the last character alerts the terminal
      When I type "oak"
      And I press "ESC"
      And I type "l"
      Then the bell rings
      And the line is "oa‸k"
      When I type "0l"
      Then the line is "o‸ak"

    @since:6.1
    Scenario: A count that is too large for l is no error
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak"
      When I type "9l"
      Then the bell does not ring
      And the line is "oa‸k"

  @req:vi.move.left
  @passage:posix.left
  Rule: h moves left, at most to the first character

    @command:backward-char
    Scenario Outline: Moving left
      When I type "oak elm"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result   |
        | h    | oak e‸lm |
        | 4h   | oa‸k elm |
        | 99h  | ‸oak elm |

    Scenario: h on the first character alerts the terminal
      When I type "oak"
      And I press "ESC"
      And I type "0h"
      Then the bell rings
      And the line is "‸oak"
      When I type "$h"
      Then the line is "o‸ak"

  @req:vi.move.left-overshoot @erratum @since:8.2
  @passage:posix.left
  Rule: A count that is too large for h rings the bell
    The manual says that vi mode follows POSIX, where a count that passes the start of the line is no error for h. GNU
    Readline moves to the start and rings the bell.

    Scenario: h with a count past the start
      When I type "oak"
      And I press "ESC"
      And I type "9h"
      Then the bell rings
      And the line is "‸oak"

  @req:vi.move.backspace @observed
  Rule: C-h moves left in command mode

    @command:backward-char
    Scenario: C-h deletes nothing
      When I type "oak"
      And I press "ESC"
      And I type "$"
      And I press "C-h"
      Then the line is "o‸ak"

  @req:vi.move.count
  @passage:posix.count
  Rule: Digits before a command are its count

    @command:vi-arg-digit
    Scenario: A zero after another digit is part of the count
      When I type "oak elm ash fir"
      And I press "ESC"
      And I type "010l"
      Then the line is "oak elm as‸h fir"

    @command:vi-arg-digit
    Scenario: Every digit starts a count
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "ESC"
      And I type "05l6l7l8l9h"
      Then the line is "abcdefghijklmnop‸qrstuvwxyz"

    @command:vi-arg-digit
    Scenario: A count serves one command
      When I type "oak elm"
      And I press "ESC"
      And I type "03ll"
      Then the line is "oak ‸elm"

  @req:vi.move.line-ends
  @passage:posix.line-ends
  Rule: 0 moves to the first character, ^ to the first that is not blank, and $ to the last

    @command:beginning-of-line
    Scenario: 0 goes before leading blanks
      When I type "  oak"
      And I press "ESC"
      And I type "0"
      Then the line is "‸  oak"

    @command:vi-first-print
    Scenario: ^ from the right
      When I type "  oak elm"
      And I press "ESC"
      And I type "^"
      Then the line is "  ‸oak elm"

    @command:vi-first-print
    Scenario: ^ from the left
      When I type "  oak elm"
      And I press "ESC"
      And I type "0^"
      Then the line is "  ‸oak elm"

    @command:vi-first-print
    Scenario: ^ with no leading blanks
      When I type "oak"
      And I press "ESC"
      And I type "^"
      Then the line is "‸oak"

    @command:end-of-line
    Scenario: $ stops on the last character
      When I type "oak elm"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak elm"
      When I type "$"
      Then the line is "oak el‸m"

    @command:end-of-line
    Scenario: $ stops on a trailing blank
      When I type "oak  "
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak"
      When I type "$"
      Then the line is "oak ‸"

    Scenario: Motions cross the rows of a wrapped line
      Given the terminal is 10 columns by 6 rows
      When I type "oak elm ash fir yew"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak elm ash fir yew"
      When I type "$"
      Then the line is "oak elm ash fir ye‸w"

  @req:vi.move.line-ends-details @observed @since:8.2
  Rule: The line motions always find a place

    @command:vi-first-print
    Scenario: ^ on a line of blanks goes to the last
      When I type "   "
      And I press "ESC"
      And I type "0"
      Then the line is "‸"
      When I type "^"
      Then the line is "  ‸"

    @command:end-of-line
    Scenario: $ ignores a count
      When I type "oak elm"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak elm"
      When I type "2$"
      Then the line is "oak el‸m"

    Scenario: On an empty line there is no bell
      When I press "ESC"
      And I type "0^$"
      Then the bell does not ring
      And the line is "‸"
      When I type "i oak"
      And I press "ESC"
      And I type "0"
      Then the line is "‸ oak"
      When I type "^"
      Then the line is " ‸oak"
      When I type "$"
      Then the line is " oa‸k"

  @req:vi.move.column
  @passage:posix.column
  Rule: The bar moves to the character that the count gives, counted from 1

    @command:vi-column
    Scenario Outline: Moving to a column
      When I type "oak elm"
      And I press "ESC"
      And I type "b"
      Then the line is "oak ‸elm"
      When I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result   |
        | \|   | ‸oak elm |
        | 1\|  | ‸oak elm |
        | 3\|  | oa‸k elm |
        | 6\|  | oak e‸lm |
        | 99\| | oak el‸m |
