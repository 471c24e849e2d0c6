@section:terminal
Feature: What an editor finds as it starts

  @req:terminal.unanswered @observed @since:8.2
  Rule: A terminal that answers queries late, or never, does not stop the editing

    Scenario: The terminal never answers
      Given the terminal answers no queries
      When I type "oak"
      And I wait 3000 ms
      Then the line is "oak‸"

    Scenario: The terminal answers late
      Given the terminal answers queries 150 ms late
      When I type "oak"
      Then the line is "oak‸"
      When I press "RET"
      Then the accepted line is "oak"

  @req:terminal.starting-text @observed @since:8.2
  Rule: Text that the application puts in the line is edited like any other

    Background:
      Given the line starts as "walnuts"

    Scenario: The cursor is at its end
      When I press a key that rubs out
      And I type " pie"
      Then the line is "walnut pie‸"

    Scenario: It is accepted as it stands
      When I press "RET"
      Then the accepted line is "walnuts"

  @req:terminal.early-keys @observed @since:8.2
  Rule: Keys that are typed before the editor starts are kept

    Scenario: Part of a line
      Given I have typed "oak" before the editor starts
      When I type " elm"
      Then the line is "oak elm‸"

    Scenario: Ahead of the answer to a query
      Given I have typed "oak" before the editor starts
      And the terminal answers queries 150 ms late
      When I type " elm"
      Then the line is "oak elm‸"

  @req:terminal.piped-input @observed @since:8.2
  Rule: Lines are read from a pipe until it ends

    Scenario: Each line is accepted
      Given the input is a pipe that holds "oak{LFD}elm{LFD}"
      Then the accepted lines are "oak", "elm"
      And the input ends

    Scenario: The last line needs no newline
      Given the input is a pipe that holds "oak{LFD}elm"
      Then the accepted lines are "oak", "elm"
      And the input ends
