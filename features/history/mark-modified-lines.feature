@section:history
Feature: Marking edited entries

  Background:
    Given the history is "oak", "elm"

  @req:history.modified-mark
  @passage:mark-modified-lines
  Rule: With mark-modified-lines, an edited entry is shown with an asterisk at its start

    Background:
      Given the init file has "set mark-modified-lines on"
      And the prompt is ""

    @variable:mark-modified-lines
    Scenario: The asterisk comes with the first edit
      When I press "C-p C-e"
      Then the screen is:
        """
        elm‸
        """
      When I type "s"
      Then the screen is:
        """
        *elms‸
        """

    @variable:mark-modified-lines
    Scenario: Only the edited entry has one
      When I press "C-p C-e DEL C-p"
      Then the screen is:
        """
        oak
        """
      When I press "C-n"
      Then the screen is:
        """
        *el
        """

    @variable:mark-modified-lines
    Scenario: It is no part of the accepted line
      When I press "C-p C-e"
      And I type "s"
      Then the screen is:
        """
        *elms‸
        """
      When I press "RET"
      Then the accepted line is "elms"

    @command:previous-history
    Scenario: The line being entered has none
      When I type "fig"
      And I press "C-p C-n"
      Then the screen is:
        """
        fig
        """
      When I press "C-p C-e s"
      Then the terminal shows "*elms"

  @req:history.modified-mark-default
  @passage:mark-modified-lines
  Rule: By default an edited entry is not marked

    @command:previous-history
    Scenario: No asterisk is shown
      When I press "C-p C-e"
      And I type "s"
      Then the screen is:
        """
        > elms‸
        """

  @req:history.modified-mark-details @observed @since:8.2
  Rule: The asterisk stands before the prompt for as long as the entry has something to undo

    Background:
      Given the init file has "set mark-modified-lines on"

    @variable:mark-modified-lines
    Scenario: Undoing the edit removes it
      When I press "C-p"
      And I type "s"
      Then the screen is:
        """
        *> elms‸
        """
      When I press "C-_"
      Then the screen is:
        """
        > elm‸
        """

    @variable:mark-modified-lines
    Scenario: Deleting what was typed does not
      When I press "C-p"
      And I type "s"
      And I press "DEL"
      Then the screen is:
        """
        *> elm‸
        """

    @variable:mark-modified-lines
    Scenario: It is still there during the next line
      When I press "C-p"
      And I type "s"
      And I press "C-n RET C-p"
      Then the screen is:
        """
        >
        *> elms‸
        """

    @variable:mark-modified-lines
    Scenario: It goes on the last line of a prompt
      Given the prompt is "trees{LFD}> "
      When I press "C-p"
      And I type "s"
      Then the screen is:
        """
        trees
        *> elms‸
        """
