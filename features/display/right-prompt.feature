@section:display
Feature: Text that the prompt draws at the right

  @req:display.right-prompt @observed @since:8.2
  Rule: An edit inside the line slides the rest of the row, with what the prompt drew there

    Background:
      Given the prompt is "{C-a}{ESC}7{ESC}[21G(wood){ESC}8{C-b}> "

    Scenario: Deleting a character
      When I type "oak elm"
      And I press "C-a C-d"
      Then the screen is:
        """
        > ‸ak elm           (wood)
        """

    Scenario: Killing a word
      When I type "oak elm ash"
      And I press "C-a M-d"
      Then the screen is:
        """
        > ‸ elm ash       (wood)
        """

    Scenario: Inserting before several words
      When I type "oak elm"
      And I press "C-a s"
      Then the screen is:
        """
        > s‸oak elm           (wood)
        """

    Scenario: Inserting in the last word leaves it where it is
      When I type "oak em"
      And I press "C-b l"
      Then the screen is:
        """
        > oak el‸m           (wood)
        """

  @req:display.right-prompt-cleared @observed @since:8.2
  Rule: Deleting more than twice as much as remains after point clears the rest of the row

    Background:
      Given the prompt is "{C-a}{ESC}7{ESC}[21G(wood){ESC}8{C-b}> "

    Scenario: Rubbing out at the end
      When I type "oaks"
      And I press "DEL"
      Then the screen is:
        """
        > oak‸
        """

    Scenario: Killing most of the line
      When I type "birch a"
      And I press "C-a M-d"
      Then the screen is:
        """
        > ‸ a
        """
