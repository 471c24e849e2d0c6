Feature: A host hands its editor all that the contract names

  Scenario: The prompt
    Given the prompt is "100% trees: "
    When I type "oak"
    Then the terminal shows "100% trees: oak‸"

  Scenario: A prompt with invisible text
    Given the prompt is "{C-a}{ESC}[32m{C-b}trees{C-a}{ESC}[0m{C-b}> "
    When I type "oak"
    And I press "C-a"
    Then the line is "‸oak"
    And the text "trees" is "green"

  Scenario: The history, newest last
    Given the history is "oak", "-n é\m *", "ash"
    When I press "C-p C-p"
    Then the line is "-n é\m *"

  Scenario: Accepted lines, as they are
    When I type " -n é\m * "
    And I press "RET RET"
    Then the accepted lines are " -n é\m * ", ""

  Scenario: An accepted line joins the history, and an empty one does not
    Given the history is "oak"
    When I type "elm"
    And I press "RET RET C-p C-p"
    Then the line is "oak"

  Scenario: Completion words
    Given the completion words are "maple", "oak"
    And the file "mango"
    When I type "elm ma"
    And I press "TAB"
    Then the line is "elm maple"

  Scenario: File names
    Given the file "trees/maple"
    When I type "elm trees/ma"
    And I press "TAB"
    Then the line is "elm trees/maple"

  Scenario: Vi mode
    Given the editor is in vi mode
    When I type "oak elm"
    And I press "ESC 0 x"
    Then the line is "‸ak elm"

  Scenario: Completion in vi mode
    Given the editor is in vi mode
    And the file "maple"
    When I type "elm ma"
    And I press "TAB"
    Then the line is "elm maple"

  Scenario: C-g does not end the host
    When I press "C-g"
    And I type "oak"
    And I press "RET"
    Then the accepted line is "oak"

  Scenario: The end of input
    When I type "oak"
    And I press "RET C-d"
    Then the input ends

  Scenario: An interrupt
    When I type "oak"
    And I press "C-c"
    Then the editor is killed by SIGINT
