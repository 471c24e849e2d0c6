@section:display
Feature: The terminal's status

  @req:display.tty-status @observed @since:8.2
  Rule: tty-status rings the bell on a system that has no status request
    Linux has none.

    @command:tty-status
    Scenario: The line is left as it was
      Given "z" is bound to tty-status
      When I type "oak"
      And I press "C-b z"
      Then the screen is:
        """
        > oa‸k
        """
      And the bell rings
