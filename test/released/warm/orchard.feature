Feature: Orchard

  Scenario: The host is warm
    When I type "?"
    Then the line is "warm‸"

  Scenario: A line is accepted
    When I type "pears"
    And I press "DEL RET"
    Then the accepted line is "pear"

  Scenario: The input ends
    When I press "C-d"
    Then the input ends

  Scenario: A key is not known
    When I type "plum"
    And I press "C-a"
    Then the line is "‸plum"

  Scenario: The editor exits early
    When I press "C-x a"
    Then the line is "a‸"

  Scenario: Words cannot be given
    Given the completion words are "quince"
    Then the line is "‸"
