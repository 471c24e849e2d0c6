@section:history
Feature: A long unfinished line

  @req:history.long-draft @observed @since:8.2
  Rule: An unfinished line of any length comes back from a visit to the history

    Scenario: A paste of 1,200 letters
      Given the history is "hazel"
      When I press "Up"
      Then the line is "hazel"
      When I press "Down"
      And I paste "oak-elm." 150 times
      And I press "Up Down RET"
      Then the accepted line is "oak-elm." 150 times over
