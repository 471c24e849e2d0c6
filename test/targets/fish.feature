Feature: The fish host reads each line inside the handler of the line before

  Scenario: fish finds the programs that it calls as it starts and in its bindings
    Given the editor is in vi mode
    When I type "oak elm"
    And I press "ESC 0 w X"
    Then the screen is:
      """
      [N] > oak‸elm
      """

  Scenario: The kill ring outlives a line
    When I type "oak elm"
    And I press "C-w RET C-y"
    Then the line is "elm‸"

  Scenario: The host ends before fish would give up on the handler and run a line
    When I type "printf %s oa k"
    And I press "RET"
    And I press "C-p RET" 99 times
    Then the input ends
    And the terminal does not show "oak"
