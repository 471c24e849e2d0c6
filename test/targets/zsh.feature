Feature: Under vared, Zsh's editor behaves as at Zsh's own prompt

  Scenario: C-o accepts the line and fetches the next
    Given the history is "oak", "elm", "ash"
    When I press "C-p C-p C-p C-o C-o"
    Then the accepted lines are "oak", "elm"
    And the line is "ash‸"

  Scenario: History entries are split into words
    Given the history is "red oak"
    When I type "elm "
    And I press "M-. RET M-."
    Then the accepted line is "elm oak"
    And the line is "oak‸"
