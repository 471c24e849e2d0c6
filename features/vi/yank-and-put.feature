@section:vi-mode
Feature: Yanking and putting in vi

  Background:
    Given the editor is in vi mode

  @req:vi.yank.motion
  @passage:posix.yank
  Rule: y copies from the cursor to where a motion would go into the save buffer

    @command:vi-yank-to
    Scenario Outline: What is copied
      When I type "oak red-elm ash:"
      And I press "ESC"
      And I type "0fly<motion>"
      And I type "$p"
      Then the line is "oak red-elm ash:<copy>"

      Examples:
        | motion | copy      |
        | l      | l         |
        | w      | lm        |
        | e      | lm        |
        | 2E     | lm ash:   |
        | $      | lm ash:   |
        | fs     | lm as     |
        | ts     | lm a      |
        | h      | e         |
        | b      | e         |
        | B      | red-e     |
        | 0      | oak red-e |

      @since:6.1
      Examples:
        | motion | copy |
        | Fd     | d-e  |
        | Td     | -e   |

    @command:vi-yank-to
    Scenario: yw copies the blanks after the word
      When I type "oak elm"
      And I press "ESC"
      And I type "0ywP"
      Then the line is "oak oak elm"

    @command:vi-yank-to
    Scenario: A count before y applies to the motion
      When I type "oak elm ash"
      And I press "ESC"
      And I type "02ye$p"
      Then the line is "oak elm ashoak el‸m"

    @command:vi-yank-to
    Scenario Outline: The line and the cursor are unchanged
      When I type "oak elm ash"
      And I press "ESC"
      And I type "bb<keys>"
      Then the line is "oak ‸elm ash"
      When I type "0P"
      Then the terminal does not show "> oak elm ash "

      Examples:
        | keys |
        | yw   |
        | yb   |
        | y0   |
        | yy   |
        | Y    |

  @req:vi.yank.line
  @passage:posix.yank
  Rule: yy copies the whole line, and Y the rest of it

    @command:vi-yank-to
    Scenario Outline: Copying to the end or all
      When I type "oak elm"
      And I press "ESC"
      And I type "b<keys>$p"
      Then the line is "<result>"

      Examples:
        | keys | result          |
        | yy   | oak elmoak el‸m |
        | Y    | oak elmel‸m     |

  @req:vi.put.text
  @passage:posix.put
  Rule: p puts the save buffer after the cursor and P before it, leaving the cursor on its last character

    @command:vi-put
    Scenario Outline: Putting
      When I type "oak-elm"
      And I press "ESC"
      And I type "0ye<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result         |
        | p    | ooa‸kak-elm    |
        | P    | oa‸koak-elm    |
        | $p   | oak-elmoa‸k    |
        | $P   | oak-eloa‸km    |
        | $pp  | oak-elmoakoa‸k |

      @since:6.1
      Examples:
        | keys | result            |
        | $3p  | oak-elmoakoakoa‸k |
        | 2P   | oakoa‸koak-elm    |

    @command:vi-put
    Scenario Outline: Putting into an empty line
      When I type "oak"
      And I press "ESC"
      And I type "dd"
      Then the line is "‸"
      When I type "<key>"
      Then the line is "oa‸k"

      Examples:
        | key |
        | p   |
        | P   |

  @req:vi.put.deleted
  @passage:posix.delete @passage:posix.delete-character @passage:posix.put
  Rule: Deleted text goes into the save buffer, in place of what was there

    @command:vi-put
    Scenario Outline: Putting what was deleted
      When I type "oak-elm"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys   | result   |
        | 0xp    | a‸ok-elm |
        | 03x$p  | -elmoa‸k |
        | 0de$p  | -elmoa‸k |
        | bD0P   | el‸moak- |
        | 0xx$p  | k-elm‸a  |
        | 0yex$p | ak-elm‸o |

    @command:vi-rubout @since:6.1
    Scenario: X saves what it deletes
      When I type "maple"
      And I press "ESC"
      And I type "2X0P"
      Then the line is "p‸lmae"

  @req:vi.put.details @observed @since:8.2
  Rule: The save buffer is the top of the kill ring

    @command:vi-put
    Scenario: c saves what it deletes
      When I type "oak elm"
      And I press "ESC"
      And I type "0cwfir"
      And I press "ESC"
      And I type "$p"
      Then the line is "fir elmoa‸k"

    @command:vi-put
    Scenario: C-w in insert mode fills it
      When I type "oak elm"
      And I press "C-w"
      And I press "ESC"
      And I type "0P"
      Then the line is "el‸moak"

    @command:vi-put
    Scenario: Erasing in insert mode does not
      When I type "oak elm"
      And I press "ESC"
      And I type "0yeA"
      And I press "DEL"
      And I press "ESC"
      And I type "p"
      Then the line is "oak eloa‸k"

    @command:yank
    Scenario: C-y in insert mode inserts it
      When I type "oak"
      And I press "ESC"
      And I type "0YA "
      And I press "C-y"
      Then the line is "oak oak‸"

    @command:vi-put
    Scenario: It lasts to the next line
      When I type "oak"
      And I press "ESC"
      And I type "yy"
      And I press "RET"
      And I type "reed "
      And I press "ESC"
      And I type "p"
      Then the line is "reed oa‸k"

    Scenario Outline: Putting with nothing saved rings the bell
      When I type "oak"
      And I press "ESC"
      And I type "0<key>"
      Then the bell rings
      And the line is "<result>"
      When I type "dd"
      Then the line is "‸"
      When I type "<key>"
      Then the line is "oa‸k"

      Examples:
        | key | result |
        | p   | o‸ak   |
        | P   | ‸oak   |
