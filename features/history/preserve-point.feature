@section:history @since:6.1
Feature: Keeping point while moving through the history

  Background:
    Given the init file has "set history-preserve-point on"

  @req:history.preserve-point
  @passage:history-preserve-point
  Rule: With history-preserve-point, point keeps its place from entry to entry

    Background:
      Given the history is "sycamore", "hornbeam", "chestnut"

    @variable:history-preserve-point @command:previous-history
    Scenario: Going back
      When I press "C-p C-a C-f C-f C-p"
      Then the line is "ho‸rnbeam"
      When I press "C-p"
      Then the line is "sy‸camore"

    @variable:history-preserve-point @command:next-history
    Scenario: Going forward
      When I press "C-p C-p C-p C-a C-f C-f C-n"
      Then the line is "ho‸rnbeam"

    @variable:history-preserve-point
    Scenario: From the line being entered
      When I type "figs"
      And I press "C-b C-p"
      Then the line is "che‸stnut"

    @variable:history-preserve-point
    Scenario: At the start of the line
      When I type "figs"
      And I press "C-a C-p"
      Then the line is "‸chestnut"

  @req:history.preserve-point-details @observed @since:8.2
  Rule: The place is taken at the first move made from short of the end, and again when a line is accepted

    Background:
      Given the history is "sycamore", "elm", "chestnut"

    @variable:history-preserve-point
    Scenario: A short entry on the way does not shorten it
      When I press "C-p C-b C-p"
      Then the line is "elm‸"
      When I press "C-p"
      Then the line is "sycamor‸e"

    Scenario: Point at the end of the line stays at the end
      When I type "figs"
      And I press "C-p"
      Then the line is "chestnut‸"

    @variable:history-preserve-point
    Scenario: beginning-of-history keeps it too
      When I press "C-p C-a C-f M-<"
      Then the line is "s‸ycamore"

    @variable:history-preserve-point
    Scenario: The unfinished line still returns with point at its end
      When I type "figs"
      And I press "C-a C-p"
      Then the line is "‸chestnut"
      When I press "C-n"
      Then the line is "figs‸"

    @variable:history-preserve-point
    Scenario: The next line keeps the place where the last was accepted
      When I type "figs"
      And I press "C-a C-p"
      Then the line is "‸chestnut"
      When I press "RET"
      And I type "yew"
      And I press "C-b C-p"
      Then the line is "‸chestnut"

    @variable:history-preserve-point
    Scenario: On an entry shorter than the place, the next key starts from its end
      When I press "C-p C-b C-p"
      Then the line is "elm‸"
      When I press "C-b"
      Then the line is "el‸m"
      When I press "C-n"
      Then the line is "chestnu‸t"

  @req:history.preserve-point-moved @erratum @since:8.2
  @passage:history-preserve-point
  Rule: Moving point on an entry does not change the place that is kept
    The manual says that the current position of point is carried to each entry fetched. GNU Readline goes on using
    the first position that it kept, wherever point has been moved since.

    @variable:history-preserve-point
    Scenario: Point returns to the first place
      Given the history is "sycamore", "hornbeam", "chestnut"
      When I press "C-p C-a C-f C-p C-f C-f C-f"
      Then the line is "horn‸beam"
      When I press "C-p"
      Then the line is "s‸ycamore"
