@section:history @since:6.1
Feature: The size of the history

  @req:history.size-limit
  @passage:history-size
  Rule: history-size is the most entries that the history holds

    @variable:history-size
    Scenario: The oldest entries go as lines are accepted
      Given the init file has "set history-size 2"
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "RET"
      And I type "asp"
      And I press "RET M-<"
      Then the line is "elm"

    @variable:history-size
    Scenario: A size of one keeps only the latest line
      Given the init file has "set history-size 1"
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "RET C-p C-p"
      Then the line is "elm"

    @variable:history-size
    Scenario: A longer starting history is cut to its newest entries
      Given the history is "oak", "elm", "ash"
      And the init file has "set history-size 2"
      When I press "M-<"
      Then the line is "elm"

    Scenario: A history within the limit loses nothing
      Given the history is "oak", "elm", "ash"
      And the init file has "set history-size 3"
      When I press "M-<"
      Then the line is "oak"

  @req:history.size-zero @since:7.0
  @passage:history-size
  Rule: A history-size of zero empties the history and keeps it empty

    @variable:history-size
    Scenario: Existing entries are deleted
      Given the history is "oak", "elm"
      And the init file has "set history-size 0"
      And the init file has '"\C-o": "fig"'
      When I press "C-o"
      Then the line is "fig‸"
      When I press "C-p"
      Then the line is "fig‸"

    @variable:history-size
    Scenario: New lines are not saved
      Given the init file has "set history-size 0"
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      And I press "RET C-p"
      Then the accepted line is "oak"
      And the line is "‸"

  @req:history.size-unlimited @since:7.0
  @passage:history-size
  Rule: The history has no limit by default, or with a negative history-size

    Scenario: By default
      Given the history is "leaf{0001..1200}"
      When I type "oak"
      And I press "RET"
      Then the line is "‸"
      When I press "M-<"
      Then the line is "leaf0001"

    Scenario: With a negative size
      Given the history is "leaf{0001..1200}"
      And the init file has "set history-size -1"
      When I type "oak"
      And I press "RET"
      Then the line is "‸"
      When I press "M-<"
      Then the line is "leaf0001"

    Scenario: A negative size lifts an earlier limit
      Given the init file has "set history-size 1", "set history-size -1"
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "RET C-p C-p"
      Then the line is "oak"

  @req:history.size-at-once @observed @since:7.0
  Rule: A history-size cuts the history as soon as its line is read

    @variable:history-size
    Scenario: Lifting the limit does not bring entries back
      Given the history is "oak", "elm"
      And the init file has "set history-size 1", "set history-size -1"
      When I type "ash"
      And I press "RET M-<"
      Then the line is "elm"

  @req:history.size-non-numeric @erratum @since:8.2
  @passage:history-size
  Rule: A history-size that is not a number keeps nothing
    The manual says that a value that is not a number sets the limit to 500. GNU Readline reads it as zero, so it
    deletes the history and saves no more.

    @variable:history-size
    Scenario: A word as the size
      Given the history is "oak", "elm"
      And the init file has "set history-size many"
      And the init file has '"\C-o": "ash"'
      When I press "C-o"
      Then the line is "ash‸"
      When I press "RET C-p"
      Then the line is "‸"

  @req:history.size-details @observed @since:8.2
  Rule: history-size is read up to its first non-digit, and takes effect at once

    @variable:history-size
    Scenario: Letters after the digits are ignored
      Given the history is "oak", "elm", "ash"
      And the init file has "set history-size 2x"
      When I press "M-<"
      Then the line is "elm‸"

    @variable:history-size
    Scenario: No value at all means 500
      Given the history is "leaf{001..600}"
      And the init file has "set history-size"
      When I press "M-<"
      Then the line is "leaf101‸"

    @variable:history-size
    Scenario: An edited entry is dropped like any other
      Given the history is "oak", "elm"
      And the init file has "set history-size 2"
      When I press "M-<"
      And I type "s"
      And I press "M->"
      And I type "ash"
      And I press "RET M-<"
      Then the line is "elm‸"

  @req:history.emptied-bell @observed @since:8.2
  Rule: C-p rings on a history that was emptied, but not on one that never had an entry

    Scenario: Emptied by history-size
      Given the history is "oak"
      And the init file has "set history-size 0"
      When I press "C-p"
      Then the bell rings
      When the init file changes to:
        """
        set history-size 1
        """
      And I press "C-x C-r"
      And I type "elm"
      And I press "RET"
      Then the line is "‸"
      When I press "C-p"
      Then the line is "elm‸"

    Scenario: Kept empty by history-size
      Given the init file has "set history-size 0"
      When I type "oak"
      And I press "RET C-p"
      Then the bell does not ring
      When the init file changes to:
        """
        set history-size 1
        """
      And I press "C-x C-r"
      And I type "elm"
      And I press "RET C-p"
      Then the line is "elm‸"

  @req:history.size-renumbers @observed @since:8.2
  Rule: When history-size cuts the history short, the oldest entry left gets the number of those that went

    Scenario: Of five entries two are left, as 3 and 4
      Given the history is "oak", "elm", "ash", "fir", "yew"
      And the init file has "set history-size 2"
      And "C-x f" is bound to fetch-history
      When I press "M-4 C-x f"
      Then the line is "yew‸"
