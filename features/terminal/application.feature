@section:terminal
Feature: Sharing the terminal with the application

  @req:terminal.printed-before @observed @since:8.2
  Rule: The prompt is drawn after what the application has printed

    Scenario: Whole rows stay above the line
      Given the application has printed "Trees{LFD}"
      When I type "elm"
      And I press "C-a"
      And I type "oak "
      Then the screen is:
        """
        Trees
        > oak ‸elm
        """

    Scenario: An unfinished row stays in front of the prompt
      Given the application has printed "Trees"
      When I type "oak"
      Then the screen is:
        """
        Trees> oak‸
        """

  @req:terminal.printed-during @observed @since:8.2
  Rule: Output in the middle of a line does not change the line

    Scenario: The line is accepted as it was typed
      When I type "oak"
      And the application prints "{RET}{LFD}news{RET}{LFD}"
      And I type " elm"
      And I press "RET"
      Then the accepted line is "oak elm"

    Scenario: Clearing the screen draws it again
      When I type "oak"
      And the application prints "{RET}{LFD}news{RET}{LFD}"
      And I press "C-l"
      Then the screen is:
        """
        > oak‸
        """

  @req:terminal.typeahead @observed @since:8.2
  Rule: What is typed while the application is busy goes to the next line

    Scenario: Part of a line
      Given the application stays busy after the first line
      When I type "oak"
      And I press "RET"
      And I type "el"
      Then no line is accepted
      When the application finishes its work
      And I type "m"
      And I press "RET"
      Then the accepted lines are "oak", "elm"

    Scenario: A whole line
      Given the application stays busy after the first line
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "RET"
      And the application finishes its work
      Then the accepted lines are "oak", "elm"

  @req:terminal.cursor-left-alone @observed @since:8.2
  Rule: The cursor is visible while a key is awaited, and is left as it was found

    Scenario: After editing and at the end of input
      When I type "oak"
      And I press "C-a C-k"
      Then the line is "‸"
      And the cursor is visible
      When I press "C-d"
      Then the input ends
      And the cursor is visible
      And the cursor's shape is "block"
