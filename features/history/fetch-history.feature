@section:history @since:8.2
Feature: Fetching an entry by number

  Background:
    Given the history is "oak", "elm", "asp", "fir"
    And "C-t" is bound to fetch-history

  @req:history.fetch
  @passage:fetch-history
  Rule: fetch-history makes the entry with the given number the current line

    @command:fetch-history
    Scenario: Without an argument it fetches the oldest
      When I press "C-t"
      Then the line is "oak"

    @command:fetch-history
    Scenario: Movement goes on from the fetched entry
      When I press "C-t C-n"
      Then the line is "elm"

    @command:fetch-history
    Scenario: The unfinished line is kept
      When I type "fin"
      And I press "C-t"
      Then the line is "oak"
      When I press "M->"
      Then the line is "fin"

    @command:fetch-history
    Scenario: The argument picks an entry, whether the oldest is number 0 or 1
      Given the history is "oak", "elm", "reed yew", "reed fin", "box"
      When I press "M-3 C-t"
      Then the terminal shows "reed "

  @req:history.fetch-numbering @observed
  Rule: The oldest entry has the number 1

    @command:fetch-history
    Scenario Outline: Entries are numbered from the oldest
      Formerly: history.fetch: Entries are numbered from the oldest

      When I press "<argument> C-t"
      Then the line is "<line>"

      Examples:
        | argument | line |
        | M-2      | elm  |
        | M-4      | fir  |

    @command:fetch-history
    Scenario: Movement goes on from the fetched entry
      When I press "M-2 C-t C-n"
      Then the line is "asp"

    @command:fetch-history
    Scenario: The unfinished line is kept
      When I type "fin"
      And I press "M-2 C-t"
      Then the line is "elm"
      When I press "M->"
      Then the line is "fin"

  @req:history.fetch-forward @erratum @since:8.2
  @passage:fetch-history
  Rule: fetch-history cannot reach the current entry or a later one
    The manual says that the argument names the entry to fetch. GNU Readline only moves back: asked for the current
    entry or a later one, it goes to the oldest.

    @command:fetch-history
    Scenario Outline: The oldest entry is fetched instead
      When I press "C-p C-p C-p <argument> C-t"
      Then the line is "oak‸"

      Examples:
        | argument |
        | M-2      |
        | M-4      |

  @req:history.fetch-details @observed @since:8.2
  Rule: A negative argument counts back from the current line, and a number out of range means the oldest entry

    @command:fetch-history
    Scenario Outline: From the line being entered
      When I press "<argument> C-t"
      Then the line is "<line>"
      And the bell does not ring

      Examples:
        | argument | line |
        | M--      | fir‸ |
        | M-- 3    | elm‸ |
        | M-- 9    | oak‸ |
        | M-0      | oak‸ |
        | M-9      | oak‸ |

    @command:fetch-history
    Scenario: From an entry
      When I press "C-p M-- C-t"
      Then the line is "asp‸"

    @command:fetch-history @variable:history-size
    Scenario: Entries keep their numbers when older ones are dropped
      Given the init file has "set history-size 4"
      When I type "yew"
      And I press "RET M-3 C-t"
      Then the line is "asp‸"
      When I press "M-<"
      Then the line is "elm‸"
