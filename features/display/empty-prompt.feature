@section:display
Feature: An empty prompt

  @req:display.empty-row-kept @observed @since:8.2 @until:8.2
  Rule: Accepting an empty line stays on its row if the prompt takes no room there

    Scenario: No prompt at all
      Given the prompt is ""
      When I press "RET"
      And I type "oak"
      Then the screen is:
        """
        oak‸
        """
      And the accepted line is ""

    Scenario: A prompt that ends with a newline
      Given the prompt is "wood{LFD}"
      When I press "RET"
      And I type "oak"
      Then the screen is:
        """
        wood
        wood
        oak‸
        """
