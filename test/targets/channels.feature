Feature: A host passes on the optional parts of the contract

  Scenario: A control key is bound
    Given "C-o" is bound to beginning-of-line
    When I type "oak"
    And I press "C-o"
    Then the line is "‸oak"

  Scenario: A meta key is bound
    Given "M-z" is bound to backward-char
    When I type "oak"
    And I press "M-z"
    Then the line is "oa‸k"

  Scenario: A sequence of keys is bound
    Given "C-x v" is bound to beginning-of-line
    When I type "oak"
    And I press "C-x v"
    Then the line is "‸oak"

  Scenario: A printing key is bound
    Given "%" is bound to beginning-of-line
    When I type "oak%"
    Then the line is "‸oak"

  Scenario: A key is bound in vi's insertion mode
    Given the editor is in vi mode
    And "C-o" is bound to beginning-of-line
    When I type "oak"
    And I press "C-o"
    Then the line is "‸oak"

  Scenario: A command that the editor may lack does no harm
    Given "C-o" is bound to tty-status
    When I type "oak"
    Then the line is "oak‸"

  Scenario: A history entry of two lines
    Given the history is "oak", "elm{LFD}ash"
    When I press "Up"
    Then the terminal shows "elm"
    And the terminal shows "ash"
