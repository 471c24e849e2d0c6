Feature: Under vared, Zsh's editor behaves as at Zsh's own prompt

  Scenario: C-o accepts the line and fetches the next
    Given the history is "oak", "elm", "ash"
    When I press "C-p C-p C-p C-o C-o"
    Then the accepted lines are "oak", "elm"
    And the line is "ash‸"
