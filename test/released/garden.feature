Feature: Garden

  Scenario: Passes
    When I type "oak"
    Then the line is "oak‸"

  Scenario: Fails after its files change
    Given the terminal is 30 columns by 6 rows
    And the prompt is "$ "
    And the history is "caf{xC3}{xA9}"
    And the terminal's erase character is "C-h"
    And the files "ash/"
    When I type "as"
    And I press "TAB SPC"
    And the files "elm/"
    And the init file changes to:
      """
      "q": "el"
      """
    And I press "C-x C-r q TAB"
    And I resize the terminal to 20 columns by 6 rows
    Then the line is "yew‸"

  Scenario: Is untestable
    Given the completion words are "oak"
    Then the line is "‸"
