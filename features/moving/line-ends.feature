@section:moving
Feature: Moving to the ends of the line

  @req:move.beginning-of-line
  @passage:beginning-of-line @passage:movement.line
  Rule: beginning-of-line moves the cursor to the start of the line

    @command:beginning-of-line
    Scenario: C-a goes to the first character
      When I type "oak elm"
      And I press "C-a"
      Then the line is "‸oak elm"

    @command:beginning-of-line
    Scenario: C-a goes before leading blanks
      When I type "  oak"
      And I press "C-a"
      Then the line is "‸  oak"

    @command:beginning-of-line
    Scenario: C-a goes to the first row of a wrapped line
      Given the terminal is 12 columns by 5 rows
      When I type "oak elm ash fir"
      And I press "C-a"
      Then the line is "‸oak elm ash fir"

  @req:move.end-of-line
  @passage:end-of-line @passage:movement.line
  Rule: end-of-line moves the cursor to the end of the line

    @command:end-of-line
    Scenario: C-e goes past the last character
      When I type "oak elm"
      And I press "C-a"
      Then the line is "‸oak elm"
      When I press "C-e"
      Then the line is "oak elm‸"

    @command:end-of-line
    Scenario: C-e goes past trailing blanks
      When I type "oak  "
      And I press "C-a"
      Then the line is "‸oak"
      When I press "C-e"
      Then the line is "oak  ‸"

    @command:end-of-line
    Scenario: C-e goes to the last row of a wrapped line
      Given the terminal is 12 columns by 5 rows
      When I type "oak elm ash fir"
      And I press "C-a"
      Then the line is "‸oak elm ash fir"
      When I press "C-e"
      Then the line is "oak elm ash fir‸"

  @req:move.line-ends-plain @observed @since:8.2
  Rule: The moves to the ends of the line take no argument and never ring

    @command:beginning-of-line
    Scenario: C-a ignores a negative argument
      When I type "oak"
      And I press "C-b"
      And I press "M-- C-a"
      Then the line is "‸oak"

    @command:end-of-line
    Scenario: C-e ignores an argument of zero
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "M-0 C-e"
      Then the line is "oak‸"

    @command:beginning-of-line @command:end-of-line
    Scenario: Both are silent on an empty line
      When I press "C-a C-e"
      Then the line is "‸"
      And the bell does not ring
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "C-e"
      Then the line is "oak‸"

    @command:beginning-of-line
    Scenario: C-a passes a newline inside the line
      When I type "oak"
      And I press "C-v C-j"
      And I type "elm"
      And I press "C-a"
      Then the line is "‸oak{LFD}elm"
