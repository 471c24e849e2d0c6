@section:searching
Feature: Sequences of printing keys in an incremental search

  @req:isearch.printing-sequence @observed @since:8.2
  Rule: A sequence of printing keys that is bound to a command ends the search, and is run

    Background:
      Given the history is "old jasmine", "tall elm"

    Scenario: jk leaves both the search and vi's insert mode
      Given the editor is in vi mode
      And "j k" is bound to vi-movement-mode
      When I press "C-r"
      And I type "elmjkrX"
      Then the line is "tall‸Xelm"

    Scenario: A sequence of three keys
      Given "q q q" is bound to kill-line
      When I press "C-r"
      And I type "elmqqq"
      Then the line is "tall ‸"

  @req:isearch.printing-prefix @observed @since:8.2
  Rule: A printing key that turns out to start no sequence joins the string, and the next key acts alone

    Background:
      Given the history is "old jasmine", "tall elm"
      And "j k" is bound to kill-line

    Scenario: RET after it accepts the match
      When I press "C-r j RET"
      Then the accepted line is "old jasmine"

    Scenario: DEL after it takes it out again
      When I press "C-r l j DEL"
      Then the terminal shows "`l'"

    Scenario: The next key may start the sequence itself
      When I press "C-r j j k"
      Then the line is "old ‸"
