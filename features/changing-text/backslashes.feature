@section:changing-text
Feature: Backslashes

  @req:text.backslash @passage:self-insert
  Rule: A backslash is an ordinary character of the line

    Scenario: The line is accepted with them
      When I type "oak\elm\hazel"
      And I press "RET"
      Then the accepted line is "oak\elm\hazel"
