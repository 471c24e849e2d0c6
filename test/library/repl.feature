Feature: The example REPL

  Scenario: It answers a line, and remembers it
    When I type "oak elm"
    And I press "RET Up"
    Then the screen is:
      """
      > oak elm
      words: 2
      > oak elm‸
      """

  Scenario: It reads its history file
    Given the file "~/.trees_history" contains:
      """
      old oak
      """
    When I press "C-r o l C-e"
    Then the line is "old oak‸"

  Scenario: It completes its words
    When I type "bi"
    And I press "TAB"
    Then the line is "birch ‸"

  Scenario: It obeys the init file, under its own name
    Given the init file has "$if trees", "set editing-mode vi", "$endif"
    When I type "oak elm"
    And I press "M-b D"
    Then the line is "oak‸ "

  Scenario: C-c gives up the line
    When I type "oak"
    And I press "C-c"
    Then the screen is:
      """
      > oak^C
      C-d quits
      > ‸
      """

  Scenario: C-d ends it and restores the terminal
    When I press "C-d"
    Then the input ends
    And the terminal settings are restored

  Scenario: A completion that ends in a slash gets no space, and a comma breaks words
    When I type "oak,pi"
    And I press "TAB"
    Then the line is "oak,pine/‸"

  Scenario: It reads a secret
    When I type "secret"
    And I press "RET"
    And I type "hazel"
    And I press "RET Up"
    Then the screen is:
      """
      > secret
      secret:
      letters: 5
      > secret‸
      """

  Scenario: It forgets its history
    When I type "forget"
    And I press "RET Up"
    Then the line is "‸"

  Scenario: It pages its history, and comes back to the line
    Given the environment variable PAGER is "cat"
    When I type "oak"
    And I press "RET e C-x p"
    Then the screen is:
      """
      > oak
      words: 1
      > e
      oak
      > e‸
      """
