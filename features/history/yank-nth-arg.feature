@section:history
Feature: Yanking a word of the previous line by number

  Background:
    Given the history is "plant six young oak trees"

  @req:history.nth-arg
  @passage:yank-nth-arg
  Rule: yank-nth-arg inserts the first argument of the previous line at point

    @command:yank-nth-arg
    Scenario: The second word is inserted
      When I press "M-C-y"
      Then the line is "six‸"

    @command:yank-nth-arg
    Scenario: It goes in at point
      When I type "buy  figs"
      And I press "M-b C-b M-C-y"
      Then the line is "buy six‸ figs"

    @command:yank-nth-arg
    Scenario: The previous line is the one accepted last
      When I type "pick ripe plums"
      And I press "RET M-C-y"
      Then the line is "ripe‸"

  @req:history.nth-arg-number @since:6.1
  @passage:yank-nth-arg
  Rule: An argument chooses the word, counting from zero

    @command:yank-nth-arg
    Scenario Outline: Word n is inserted
      When I press "<argument> M-C-y"
      Then the line is "<word>‸"

      Examples:
        | argument | word  |
        | M-0      | plant |
        | M-2      | young |
        | M-4      | trees |

  @req:history.nth-arg-negative @observed @since:8.2
  Rule: A negative argument counts from the end, where the last word is number zero
    The manual has a negative argument count from the end, but does not say where the count starts.

    @command:yank-nth-arg
    Scenario Outline: Word n from the end is inserted
      When I press "<argument> M-C-y"
      Then the line is "<word>‸"

      Examples:
        | argument | word  |
        | M--      | oak   |
        | M-- 2    | young |
        | M-- 4    | plant |

  @req:history.nth-arg-missing @observed @since:8.2
  Rule: Asking for a word that is not there rings the bell

    Scenario Outline: The number is beyond either end
      When I type "fig"
      And I press "<argument> M-C-y"
      Then the line is "fig‸"
      And the bell rings
      When I press "SPC M-2 M-C-y"
      Then the line is "fig young‸"

      Examples:
        | argument |
        | M-5      |
        | M-- 5    |

    @command:yank-nth-arg
    Scenario: A line of one word has no first argument
      When I type "oak"
      And I press "RET M-C-y"
      Then the line is "‸"
      And the bell rings
      When I press "M-0 M-C-y"
      Then the line is "oak‸"

  @req:history.nth-arg-details @observed @since:8.2
  Rule: yank-nth-arg is a plain insertion from the entry before the current one

    @command:yank-nth-arg
    Scenario: Repeating it inserts the same word again
      When I press "M-C-y M-C-y"
      Then the line is "sixsix‸"

    @command:yank-nth-arg
    Scenario: On an entry it takes from the entry before
      When I type "pick plums"
      And I press "RET C-p SPC M-C-y"
      Then the line is "pick plums six‸"

    @command:yank-nth-arg
    Scenario: The argument 36, the code of a dollar sign, means the last word
      When I press "M-3 6 M-C-y"
      Then the line is "trees‸"
