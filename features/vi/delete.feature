@section:vi-mode
Feature: Deleting in vi

  Background:
    Given the editor is in vi mode

  @req:vi.delete.character
  @passage:posix.delete-character
  Rule: x deletes the character under the cursor

    @command:vi-delete
    Scenario Outline: Deleting forward
      When I type "maple"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys  | result |
        | 0x    | ‸aple  |
        | 0l3x  | m‸e    |
        | x     | map‸l  |
        | 0ll9x | m‸a    |
        | 09x   | ‸      |

  @req:vi.delete.previous
  @passage:posix.delete-character
  Rule: X deletes the character before the cursor

    Scenario: X keeps the character under the cursor
      When I type "maple"
      And I press "ESC"
      And I type "X"
      Then the line is "map‸e"

    @command:vi-rubout @since:6.1
    Scenario Outline: Deleting backward with a count
      When I type "maple"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result |
        | 3X   | m‸e    |
        | h9X  | ‸le    |

    Scenario: X on the first character alerts the terminal
      When I type "oak"
      And I press "ESC"
      And I type "0X"
      Then the bell rings
      And the line is "‸oak"
      When I type "lX"
      Then the line is "‸ak"

    Scenario: X on an empty line alerts the terminal
      When I press "ESC"
      And I type "X"
      Then the bell rings
      And the line is "‸"
      When I type "ioak"
      And I press "ESC"
      And I type "X"
      Then the line is "o‸k"

  @req:vi.delete.previous-overshoot @erratum @since:8.2
  @passage:posix.delete-character
  Rule: A count that is too large for X rings the bell
    The manual says that vi mode follows POSIX, where a count that passes the start of the line is no error for X. GNU
    Readline deletes to the start and rings the bell.

    @command:vi-rubout
    Scenario: X with a count past the start
      When I type "oak"
      And I press "ESC"
      And I type "9X"
      Then the bell rings
      And the line is "‸k"

  @req:vi.delete.motion
  @passage:posix.delete
  Rule: d deletes from the cursor to where a motion would go

    @command:vi-delete-to
    Scenario Outline: A forward motion takes the character under the cursor
      When I type "oak red-elm ash fir"
      And I press "ESC"
      And I type "0wld<motion>"
      Then the line is "<result>"

      Examples:
        | motion | result             |
        | l      | oak rd-elm ash fir |
        | w      | oak r-elm ash fir  |
        | W      | oak rash fir       |
        | e      | oak r-elm ash fir  |
        | E      | oak r ash fir      |
        | $      | oak r              |
        | fa     | oak rsh fir        |
        | ta     | oak rash fir       |
        | 9\|    | oak relm ash fir   |

    @command:vi-delete-to
    Scenario Outline: A backward motion leaves the character under the cursor
      When I type "oak red-elm ash"
      And I press "ESC"
      And I type "0fmd<motion>"
      Then the line is "<result>"

      Examples:
        | motion | result         |
        | h      | oak red-em ash |
        | b      | oak red-m ash  |
        | B      | oak m ash      |
        | 0      | m ash          |
        | 3\|    | oam ash        |

      @since:6.1
      Examples:
        | motion | result     |
        | Fr     | oak m ash  |
        | Tr     | oak rm ash |

    @command:vi-delete-to
    Scenario: Space is a motion
      When I type "oak"
      And I press "ESC"
      And I type "0d "
      Then the line is "ak"

    @command:vi-delete-to
    Scenario: d^ keeps leading blanks
      When I type "  oak elm"
      And I press "ESC"
      And I type "bd^"
      Then the line is "  elm"

    @command:vi-delete-to
    Scenario Outline: A repeated character search is a motion
      When I type "a-b-c-d"
      And I press "ESC"
      And I type "02f-d<motion>"
      Then the line is "<result>"

      Examples:
        | motion | result |
        | ;      | a-bd   |

      @since:6.1
      Examples:
        | motion | result |
        | ,      | a-c-d  |

    @command:vi-delete-to
    Scenario: dw takes the blanks after the word
      When I type "oak   elm"
      And I press "ESC"
      And I type "0dw"
      Then the line is "elm"

    @command:vi-delete-to
    Scenario Outline: Deleting at the end of the line takes the last character
      When I type "oak elm"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result |
        | bdw  | oak    |
        | bde  | oak    |
        | dl   | oak el |

  @req:vi.delete.count
  @passage:posix.delete
  Rule: A count applies to the motion, and may pass the end of the line

    @command:vi-delete-to
    Scenario Outline: Deleting with a count
      When I type "oak elm ash fir"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys   | result    |
        | 02dw   | ash fir   |
        | 0d2w   | ash fir   |
        | 2db    | oak elm r |
        | 02dfa  | sh fir    |
        | 0w9dw  | oak       |
        | 0w99dl | oak       |
        | b9db   | fir       |

  @req:vi.delete.line
  @passage:posix.delete
  Rule: dd deletes the whole line, and D the rest of it

    @command:vi-delete-to
    Scenario Outline: Deleting to the end or all
      When I type "oak elm ash"
      And I press "ESC"
      And I type "bb<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result |
        | dd   | ‸      |
        | D    | oak    |
        | lD   | oak e  |

  @req:vi.delete.failed-motion
  @passage:posix.delete
  Rule: Nothing is deleted when the motion fails

    Scenario Outline: The motion is an error
      When I type "oak elm"
      And I press "ESC"
      And I type "0d<motion>"
      Then the bell rings
      And the line is "‸oak elm"
      When I type "dfa"
      Then the line is "k elm"
      When I type "ldh"
      Then the line is " elm"

      Examples:
        | motion |
        | fz     |
        | h      |

    Scenario: The key is no motion
      When I type "oak elm"
      And I press "ESC"
      And I type "0dq"
      Then the line is "‸oak elm"
      When I type "dw"
      Then the line is "elm"

  @req:vi.delete.no-motion-silent @erratum @since:8.2
  @passage:posix.unknown
  Rule: A key that is no motion cancels an operator without a bell
    The manual says that vi mode follows POSIX, where a character that is no part of a command ends that command and
    alerts the terminal. GNU Readline ends the command silently.

    Scenario Outline: The next key is a command again
      When I type "oak"
      And I press "ESC"
      And I type "0<operator>ql"
      Then the bell does not ring
      And the line is "o‸ak"

      Examples:
        | operator |
        | d        |
        | c        |
        | y        |

  @req:vi.delete.details @observed @since:8.2
  Rule: The cursor stays where the text was, on a character of the line

    @command:vi-delete-to
    Scenario Outline: Where the cursor is left
      When I type "oak elm ash"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result   |
        | 0wdw | oak ‸ash |
        | bdb  | oak ‸ash |
        | 0wlD | oak ‸e   |

    @command:vi-delete-to
    Scenario: Counts before and after the operator multiply
      When I type "abcdefgh"
      And I press "ESC"
      And I type "02d3l"
      Then the line is "‸gh"

    @command:vi-delete-to
    Scenario Outline: dd and d$ ignore a count
      When I type "oak elm"
      And I press "ESC"
      And I type "b3<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result |
        | dd   | ‸      |
        | d$   | oak‸   |

    Scenario: ESC cancels the operator
      When I type "oak"
      And I press "ESC"
      And I type "0d"
      And I press "ESC"
      And I type "l"
      Then the line is "o‸ak"
      When I type "dl"
      Then the line is "o‸k"

    Scenario: A history key is no motion
      Given the history is "elm"
      When I type "oak"
      And I press "ESC"
      And I type "0dk"
      Then the line is "‸oak"

    Scenario: An arrow key cancels the operator and then moves
      When I type "oak"
      And I press "ESC"
      And I type "0d"
      And I press "Right"
      Then the line is "o‸ak"
      When I type "dl"
      Then the line is "o‸k"

    @until:8.2
    Scenario: dt does nothing when the character is the next one
      When I type "oak"
      And I press "ESC"
      And I type "0dta"
      Then the bell rings
      And the line is "‸oak"
      When I type "dtk"
      Then the line is "‸k"

    @command:vi-delete-to
    Scenario Outline: Deleting on an empty line rings the bell
      When I press "ESC"
      And I type "<key>"
      Then the bell rings
      And the line is "‸"
      When I type "ioak"
      And I press "ESC"
      And I type "<key>"
      Then the line is "o‸a"

      Examples:
        | key |
        | x   |

      @until:8.2
      Examples: Before 8.3
        | key |
        | D   |
