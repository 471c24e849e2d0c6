@section:history @since:6.1
Feature: Yanking the last word of earlier lines

  Background:
    Given the history is "plant six young oaks", "pick plums", "feed the hungry geese"

  @req:history.last-arg
  @passage:yank-last-arg
  Rule: yank-last-arg inserts the last word of the previous line at point

    @command:yank-last-arg
    Scenario Outline: Either key inserts it
      When I type "count "
      And I press "<key>"
      Then the line is "count geese‸"

      Examples:
        | key |
        | M-. |
        | M-_ |

    @command:yank-last-arg
    Scenario: Text after point is kept
      When I type " fly"
      And I press "C-a M-."
      Then the line is "geese‸ fly"

    @command:yank-last-arg
    Scenario: A line of one word gives that word
      When I type "wren"
      And I press "RET"
      Then the line is "‸"
      When I press "M-."
      Then the line is "wren‸"

    @command:yank-last-arg
    Scenario: Blanks at the end of the line are no word
      When I type "saw wren  "
      And I press "RET M-."
      Then the line is "wren‸"

  @req:history.last-arg-number
  @passage:yank-last-arg
  Rule: With an argument, yank-last-arg chooses a word as yank-nth-arg does

    @command:yank-last-arg
    Scenario Outline: Word n is inserted
      When I press "<argument> M-."
      Then the line is "<word>‸"

      Examples:
        | argument | word   |
        | M-0      | feed   |
        | M-1      | the    |
        | M-2      | hungry |

  @req:history.last-arg-repeat
  @passage:yank-last-arg
  Rule: Repeating yank-last-arg replaces the word with that of the line before

    @command:yank-last-arg
    Scenario: Each call goes one line further back
      When I type "see "
      And I press "M-. M-."
      Then the line is "see plums‸"
      When I press "M-."
      Then the line is "see oaks‸"

    @command:yank-last-arg
    Scenario: The two keys continue each other
      When I press "M-. M-_"
      Then the line is "plums‸"

    @command:yank-last-arg
    Scenario: Only the inserted word is replaced
      When I type "()"
      And I press "C-b M-. M-."
      Then the line is "(plums‸)"

    @command:yank-last-arg
    Scenario: A word of wide characters is replaced whole
      When I type "saw 山川"
      And I press "RET M-."
      Then the line is "山川‸"
      When I press "M-."
      Then the line is "geese‸"

    @command:yank-last-arg
    Scenario: Another command in between starts again from the previous line
      When I press "M-. M-. SPC M-."
      Then the line is "plums geese‸"

  @req:history.last-arg-repeat-number @since:7.0
  @passage:yank-last-arg
  Rule: The first call's argument chooses the word, and later arguments only the direction

    @command:yank-last-arg
    Scenario: The same word number is taken from each line
      When I press "M-1 M-. M-."
      Then the line is "plums‸"
      When I press "M-."
      Then the line is "six‸"

    @command:yank-last-arg
    Scenario: A later positive argument goes back one line
      When I press "M-. M-2 M-."
      Then the line is "plums‸"

    @command:yank-last-arg
    Scenario: A negative argument turns round
      When I press "M-. M-. M-. M-- M-."
      Then the line is "plums‸"

    @command:yank-last-arg
    Scenario: The new direction holds for the next call
      When I press "M-. M-. M-. M-- M-. M-."
      Then the line is "geese‸"

    @command:yank-last-arg
    Scenario: A second negative argument turns back again
      When I press "M-. M-. M-. M-- M-. M-- M-."
      Then the line is "oaks‸"

  @req:history.last-arg-ends @observed @since:8.2
  Rule: A line without the word inserts nothing and rings the bell, but the walk goes on

    @command:yank-last-arg
    Scenario: Going past the oldest line removes the word
      When I type "see "
      And I press "M-. M-. M-."
      Then the line is "see oaks‸"
      When I press "M-."
      Then the line is "see ‸"
      And the bell rings

    @command:yank-last-arg
    Scenario: Steps past the oldest line have to be retraced
      When I press "M-. M-. M-. M-. M-. M-- M-."
      Then the line is "‸"
      And the bell rings
      When I press "M-."
      Then the line is "oaks‸"

    @command:yank-last-arg
    Scenario: Going forward stops at the previous line, silently
      When I press "M-. M-. M-- M-. M-."
      Then the line is "geese‸"
      And the bell does not ring

    @command:yank-last-arg
    Scenario: A line that is too short is a gap in the walk
      When I press "M-3 M-. M-."
      Then the line is "‸"
      And the bell rings
      When I press "M-."
      Then the line is "oaks‸"

    @command:yank-last-arg
    Scenario: A blank line is a gap too
      When I type "  "
      And I press "RET M-."
      Then the line is "‸"
      And the bell rings
      When I press "M-."
      Then the line is "geese‸"

    Scenario: On the oldest entry there is no previous line
      When I press "M-< M-."
      Then the line is "plant six young oaks‸"
      And the bell rings
      When I press "C-n M-."
      Then the line is "pick plumsoaks‸"

  @req:history.last-arg-details @observed @since:8.2
  Rule: The word comes from the entries as they stand, and is one insertion with the mark at its start

    @command:yank-last-arg
    Scenario: A negative first argument counts from the end and still walks back
      When I press "M-- M-."
      Then the line is "hungry‸"
      When I press "M-."
      Then the line is "pick‸"

    @command:yank-last-arg
    Scenario: On an entry it takes from the entry before
      When I press "C-p SPC M-."
      Then the line is "feed the hungry geese plums‸"

    @command:yank-last-arg
    Scenario: An edited entry gives its edited word
      When I press "C-p C-w"
      And I type "hens"
      And I press "C-n"
      Then the line is "‸"
      When I press "M-."
      Then the line is "hens‸"

    @command:yank-last-arg
    Scenario: One undo removes the word, however far the walk went
      When I type "see "
      And I press "M-. M-."
      Then the line is "see plums‸"
      When I press "C-_"
      Then the line is "see ‸"

    @command:yank-last-arg
    Scenario: The mark is at the start of the word
      When I type "see "
      And I press "M-. C-x C-x"
      Then the line is "see ‸geese"
