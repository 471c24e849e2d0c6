@section:vi-mode
Feature: Moving by words in vi

  Background:
    Given the editor is in vi mode

  @req:vi.word.next
  @passage:posix.next-word @passage:posix.words
  Rule: w moves to the start of the next word, and W of the next bigword
    A word is a run of letters, digits and underscores, or a run of other characters that are not blank. A bigword is
    any run of characters that are not blank.

    @command:vi-next-word
    Scenario Outline: Moving to a later word
      When I type "<text>"
      And I press "ESC"
      And I type "0"
      Then the line is "‸<text>"
      When I type "<keys>"
      Then the line is "<result>"

      Examples:
        | text         | keys | result        |
        | oak elm ash  | w    | oak ‸elm ash  |
        | oak elm ash  | lw   | oak ‸elm ash  |
        | oak elm ash  | 2w   | oak elm ‸ash  |
        | oak elm ash  | 9w   | oak elm as‸h  |
        | oak   elm    | 3lw  | oak   ‸elm    |
        | oak.elm      | w    | oak‸.elm      |
        | oak.,;elm    | ww   | oak.,;‸elm    |
        | oak_2elm ash | w    | oak_2elm ‸ash |
        | oak, (elm)   | 2w   | oak, ‸(elm)   |
        | oak.elm ash  | W    | oak.elm ‸ash  |
        | a.b c-d e/f  | 2W   | a.b c-d ‸e/f  |
        | a.b c-d      | 9W   | a.b c-‸d      |

    @command:vi-next-word
    Scenario: A tab separates words
      When I type "oak"
      And I press "C-v TAB"
      And I type "elm"
      And I press "ESC"
      And I type "0wD"
      And I press "RET"
      Then the accepted line is "oak{TAB}"

    Scenario Outline: On the last character, the next word is an error
      When I type "oak"
      And I press "ESC"
      And I type "<key>"
      Then the bell rings
      And the line is "oa‸k"
      When I type "A elm"
      And I press "ESC"
      And I type "0<key>"
      Then the line is "oak ‸elm"

      Examples:
        | key |
        | w   |
        | W   |

  @req:vi.word.previous
  @passage:posix.previous-word
  Rule: b moves back to the start of a word, and B of a bigword

    @command:vi-prev-word
    Scenario Outline: Moving to an earlier word
      When I type "<text>"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"
      When I type "0"
      Then the line is "‸<text>"

      Examples:
        | text         | keys | result        |
        | oak elm ash  | b    | oak elm ‸ash  |
        | oak elm ash  | bb   | oak ‸elm ash  |
        | oak elm ash  | 2b   | oak ‸elm ash  |
        | oak elm ash  | 9b   | ‸oak elm ash  |
        | oak   elm    | bhb  | ‸oak   elm    |
        | oak.elm      | b    | oak.‸elm      |
        | oak.,;elm    | 2b   | oak‸.,;elm    |
        | ash oak_2elm | b    | ash ‸oak_2elm |
        | ash oak.elm  | B    | ash ‸oak.elm  |
        | a.b c-d e/f  | 2B   | a.b ‸c-d e/f  |
        | a.b c-d      | 9B   | ‸a.b c-d      |

    Scenario Outline: On the first character, the previous word is an error
      When I type "oak"
      And I press "ESC"
      And I type "0<key>"
      Then the bell rings
      And the line is "‸oak"
      When I type "$"
      Then the line is "oa‸k"
      When I type "<key>"
      Then the line is "‸oak"

      Examples:
        | key |
        | b   |
        | B   |

  @req:vi.word.end
  @passage:posix.word-end
  Rule: e moves to the end of a word, and E of a bigword

    @command:vi-end-word
    Scenario Outline: Moving to the end of a word
      When I type "<text>"
      And I press "ESC"
      And I type "0"
      Then the line is "‸<text>"
      When I type "<keys>"
      Then the line is "<result>"

      Examples:
        | text          | keys | result         |
        | oak elm ash   | e    | oa‸k elm ash   |
        | oak elm ash   | ee   | oak el‸m ash   |
        | oak elm ash   | 2e   | oak el‸m ash   |
        | oak elm ash   | 9e   | oak elm as‸h   |
        | oak   elm ash | 3le  | oak   el‸m ash |
        | oak.elm       | e    | oa‸k.elm       |
        | oak.,;elm     | 2e   | oak.,‸;elm     |
        | a b c         | e    | a ‸b c         |
        | oak.elm ash   | E    | oak.el‸m ash   |
        | a.b c-d e/f   | 2E   | a.b c-‸d e/f   |
        | a.b c-d       | 9E   | a.b c-‸d       |

  @req:vi.word.end-silent @erratum @since:8.2
  @passage:posix.word-end
  Rule: e and E on the last character do not ring the bell
    The manual says that vi mode follows POSIX, where e and E alert the terminal when the cursor is on the last
    character. GNU Readline stays silent.

    Scenario Outline: There is no further word end
      When I type "oak"
      And I press "ESC"
      And I type "<key>"
      Then the bell does not ring
      And the line is "oa‸k"
      When I type "0"
      Then the line is "‸oak"
      When I type "<key>"
      Then the line is "oa‸k"

      Examples:
        | key |
        | e   |
        | E   |

  @req:vi.word.blanks @observed @since:8.2
  Rule: With only blanks left, a word motion goes to the end of the line

    @command:vi-next-word
    Scenario: w over trailing blanks
      When I type "oak   "
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak"
      When I type "w"
      Then the line is "oak  ‸"

    @command:vi-end-word
    Scenario: e over trailing blanks
      When I type "oak   "
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak"
      When I type "ee"
      Then the line is "oak  ‸"

    @command:vi-prev-word
    Scenario: b over leading blanks
      When I type "  oak"
      And I press "ESC"
      And I type "bb"
      Then the line is "‸  oak"
