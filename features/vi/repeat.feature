@section:vi-mode
Feature: Repeating a change in vi

  Background:
    Given the editor is in vi mode

  @req:vi.repeat.change
  @passage:posix.repeat
  Rule: A full stop repeats the last command that was not a motion

    @command:vi-redo
    Scenario Outline: Repeating at another place
      When I type "oak elm ash fir"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys   | result            |
        | 0xw.   | ak lm ash fir     |
        | Xb.    | oak elm ashfr     |
        | 0dw.   | ash fir           |
        | bdb.   | oak fir           |
        | 0dfa.  | sh fir            |
        | bDbb.  | oak               |
        | 0rXw.  | Xak Xlm ash fir   |
        | 0~w.   | Oak Elm ash fir   |
        | 0yl$p. | oak elm ash firoo |
        | 0x...  | elm ash fir       |
        | 0xdw.  | ash fir           |

    @since:6.1 @command:vi-redo
    Scenario Outline: Repeating an insertion
      When I type "oak elm"
      And I press "ESC"
      And I type "0<keys>XY"
      And I press "ESC"
      And I type "<then>"
      Then the line is "<result>"

      Examples:
        | keys | then | result      |
        | i    | $b.  | XYoak XYelm |
        | a    | $.   | oXYak elmXY |
        | I    | $.   | XYXYoak elm |
        | A    | 0.   | oak elmXYXY |
        | ce   | $b.  | XY XY       |
        | R    | $b.  | XYk XYm     |

    @since:6.1 @command:vi-redo
    Scenario: The editor is in command mode afterwards
      When I type "oak"
      And I press "ESC"
      And I type "As"
      And I press "ESC"
      And I type ".0"
      Then the line is "‸oakss"

    @since:6.1 @command:vi-redo
    Scenario: A command of an earlier line is repeated
      When I type "oak"
      And I press "ESC"
      And I type "0x"
      And I press "RET"
      And I type "maple"
      And I press "ESC"
      And I type "0."
      Then the line is "aple"

  @req:vi.repeat.count
  @passage:posix.repeat
  Rule: The repeat keeps the count of the command, unless it is given one, which is then kept

    @command:vi-redo
    Scenario Outline: Counts and repeats
      When I type "abcdefghijkl"
      And I press "ESC"
      And I type "0<keys>"
      Then the line is "<result>"

      Examples:
        | keys  | result       |
        | 2x.   | efghijkl     |
        | x3.   | efghijkl     |
        | 2x3.  | fghijkl      |
        | 2x3.. | ijkl         |
        | 2dl.  | efghijkl     |
        | d2l.  | efghijkl     |
        | 2rXl. | XXXXefghijkl |

  @req:vi.repeat.after-erase @erratum @since:8.2
  @passage:posix.repeat
  Rule: A repeated insertion has only the text typed after the last erase
    The manual says that vi mode follows POSIX, where the full stop repeats the last command. GNU Readline forgets the
    part of an insertion that came before an erase.

    @command:vi-redo
    Scenario: An insertion with a correction
      When I type "oak"
      And I press "ESC"
      And I type "A elx"
      And I press "DEL"
      And I type "m"
      And I press "ESC"
      And I type "."
      Then the line is "oak elmm"

  @req:vi.repeat.details @observed @since:8.2
  Rule: Every insertion, change and yank becomes the command that a full stop repeats, and an undo does not

    @command:vi-redo
    Scenario: The first insertion of a line is repeated
      When I type "oak"
      And I press "ESC"
      And I type "0."
      Then the line is "oa‸koak"

    Scenario: A yank takes the place of the last change
      When I type "maple"
      And I press "ESC"
      And I type "0xyw."
      Then the line is "‸aple"
      When I type "x."
      Then the line is "‸le"

    @command:vi-redo
    Scenario: An undo does not
      When I type "maple"
      And I press "ESC"
      And I type "0xu"
      Then the line is "maple"
      When I type "0."
      Then the line is "‸aple"

    @command:vi-redo
    Scenario: s is repeated with its text
      When I type "oak elm"
      And I press "ESC"
      And I type "0sX"
      And I press "ESC"
      And I type "w."
      Then the line is "Xak Xlm"

    @command:vi-redo
    Scenario: cw is repeated with its text, and keeps the blanks
      When I type "oak elm ash"
      And I press "ESC"
      And I type "0cwfir"
      And I press "ESC"
      And I type "w."
      Then the line is "fir fir ash"

    @command:vi-redo
    Scenario: A count repeats the inserted text
      When I type "oak elm"
      And I press "ESC"
      And I type "0iX"
      And I press "ESC"
      And I type "w3."
      Then the line is "Xoak XX‸Xelm"

    @command:vi-redo
    Scenario: A repeat is undone by itself
      When I type "maple"
      And I press "ESC"
      And I type "0x.."
      Then the line is "le"
      When I type "u"
      Then the line is "ple"

  @req:vi.repeat-change-elsewhere @observed @since:8.2
  Rule: The text of a change is settled when its insertion ends

    @command:vi-redo
    Scenario: It outlasts a line that is accepted in command mode
      Given the editor is in vi mode
      When I type "oak"
      And I press "M-c 0"
      And I type "elm"
      And I press "M-RET M-."
      Then the line is "el‸m"

    @command:vi-redo
    Scenario: It is empty if the insertion ends on another line
      Given the editor is in vi mode
      And the history is "alder"
      When I type "oak"
      And I press "M-s Up M-0 ."
      Then the line is "‸lder"
