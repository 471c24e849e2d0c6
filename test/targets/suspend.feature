Feature: A host is stopped and resumed by a shell

  Scenario: Editing goes on after C-z
    When I type "oak"
    And I press "C-z"
    And I type "s"
    And I press "C-a"
    And I type "red "
    And I press "RET"
    Then the accepted line is "red oaks"
