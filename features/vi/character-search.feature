@section:vi-mode
Feature: Finding a character in vi

  Background:
    Given the editor is in vi mode

  @req:vi.find.forward
  @passage:posix.find
  Rule: f moves to the next occurrence of a character, and t to the character before it

    @command:vi-char-search
    Scenario Outline: Finding forward
      When I type "a banana, a pear"
      And I press "ESC"
      And I type "0"
      Then the line is "‸a banana, a pear"
      When I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result            |
        | fn   | a ba‸nana, a pear |
        | fa   | a b‸anana, a pear |
        | 3fa  | a banan‸a, a pear |
        | f,   | a banana‸, a pear |
        | fr   | a banana, a pea‸r |
        | tn   | a b‸anana, a pear |
        | 2tn  | a ban‸ana, a pear |

    @command:vi-char-search
    Scenario: The character may be a blank
      When I type "oak elm"
      And I press "ESC"
      And I type "0f "
      Then the line is "oak‸ elm"

    @command:vi-char-search
    Scenario: The character may be a digit
      When I type "oak 20"
      And I press "ESC"
      And I type "0f2"
      Then the line is "oak ‸20"

    @command:vi-char-search
    Scenario: Case matters
      When I type "an oak Oak"
      And I press "ESC"
      And I type "0fO"
      Then the line is "an oak ‸Oak"

  @req:vi.find.backward
  @passage:posix.find
  Rule: F moves to the previous occurrence of a character, and T to the character after it

    @command:vi-char-search
    Scenario Outline: Finding backward
      When I type "the banana"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"
      When I type "$Fh"
      Then the line is "t‸he banana"

      Examples:
        | keys | result      |
        | Fb   | the ‸banana |
        | Fa   | the ban‸ana |
        | 2Fn  | the ba‸nana |
        | Ft   | ‸the banana |
        | Tb   | the b‸anana |
        | 2Tn  | the ban‸ana |

  @req:vi.find.missing
  @passage:posix.find
  Rule: A character that is not found alerts the terminal and leaves the cursor

    Scenario Outline: The character is only on the other side
      When I type "oak elm"
      And I press "ESC"
      And I type "b"
      And I type "<keys>"
      Then the bell rings
      And the line is "oak ‸elm"
      When I type "Fa"
      Then the line is "o‸ak elm"

      Examples:
        | keys |
        | fk   |
        | tk   |
        | Fm   |
        | Tm   |

  @req:vi.find.repeat
  @passage:posix.find-again
  Rule: Semicolon repeats the last search, and comma repeats it in the other direction

    @command:vi-char-search
    Scenario Outline: Repeating a search
      When I type "a-b-c-d-e-f"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys    | result       |
        | 0f-;    | a-b‸-c-d-e-f |
        | 0f-3;   | a-b-c-d‸-e-f |
        | 02f-;   | a-b-c‸-d-e-f |
        | 03f-,   | a-b‸-c-d-e-f |
        | 04f-2,  | a-b‸-c-d-e-f |
        | 03f-,,  | a‸-b-c-d-e-f |
        | 03f-,;  | a-b-c‸-d-e-f |
        | F-;     | a-b-c-d‸-e-f |
        | 3F-,    | a-b-c-d‸-e-f |
        | 0td0;   | a-b-c‸-d-e-f |
        | 0tb$,   | a-b‸-c-d-e-f |
        | 0fbfd0; | a-b-c-‸d-e-f |

    Scenario: A repeat that finds nothing alerts the terminal
      When I type "oak elm"
      And I press "ESC"
      And I type "0fe"
      And I type ";"
      Then the bell rings
      And the line is "oak ‸elm"

  @req:vi.find.short-count @erratum @since:8.2
  @passage:posix.count @passage:posix.find
  Rule: A count larger than the number of occurrences moves to the last of them
    The manual says that vi mode follows POSIX, where a count that is out of range alerts the terminal and leaves the
    cursor. GNU Readline rings the bell but moves as far as it got.

    @command:vi-char-search
    Scenario Outline: Too few occurrences
      When I type "a-b-c"
      And I press "ESC"
      And I type "<keys>"
      Then the bell rings
      And the line is "<result>"

      Examples:
        | keys | result |
        | 05f- | a-b‸-c |
        | 5F-  | a‸-b-c |

  @req:vi.find.details @observed @since:8.2
  Rule: A character search takes any key, is remembered from line to line, and is not moved on by a repeat of t or T

    Scenario: Semicolon after t does not pass the character it stopped at
      When I type "oak-elm-ash"
      And I press "ESC"
      And I type "0t-;"
      Then the line is "oa‸k-elm-ash"

    Scenario: Semicolon after T does not pass the character it stopped at
      When I type "oak-elm-ash"
      And I press "ESC"
      And I type "T-;"
      Then the line is "oak-elm-‸ash"

    Scenario: Semicolon before any search does nothing
      When I type "oak"
      And I press "ESC"
      And I type "0;"
      Then the bell does not ring
      And the line is "‸oak"
      When I type "fk"
      Then the line is "oa‸k"

    @command:vi-char-search
    Scenario: The last search is remembered on the next line
      When I type "oak elm"
      And I press "ESC"
      And I type "0fl"
      And I press "RET"
      And I type "maple"
      And I press "ESC"
      And I type "0;"
      Then the line is "map‸le"

    Scenario: ESC is searched for like any character
      When I type "oak"
      And I press "ESC"
      And I type "0f"
      And I press "ESC"
      And I type "l"
      Then the line is "o‸ak"
      And the bell has rung 1 time
      When I type "fk"
      Then the line is "oa‸k"
