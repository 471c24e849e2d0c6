Feature: Editing a line

  Scenario: C-w kills the word before the cursor
    When I type "oak elm"
    And I press "C-w"
    Then the line is "oak ‸"

  Scenario: An entry of the history can be changed and accepted
    Given the history is "oak", "elm"
    When I press "Up Up"
    And I type " tree"
    And I press "RET"
    Then the accepted line is "oak tree"

  Scenario: TAB completes a word
    Given the completion words are "maple", "walnut"
    When I type "oak wal"
    And I press "TAB"
    Then the line is "oak walnut"
