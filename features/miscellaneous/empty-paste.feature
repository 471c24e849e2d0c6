@section:miscellaneous
Feature: An empty paste where a character is awaited

  @req:character-search.empty-paste @observed @since:8.2
  Rule: A character search that is given an empty paste fails

    Scenario: It rings, and the next key is text again
      When I type "oak"
      And I press "M-C-]"
      And the terminal sends "{ESC}[200~{ESC}[201~"
      Then the bell rings
      When I type "a"
      Then the line is "oaka‸"
