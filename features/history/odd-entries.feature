@section:history
Feature: Entries of several lines, and entries that are no text

  @req:history.several-lines @observed @since:8.2
  Rule: An entry of several lines is recalled as one

    Scenario: It is shown whole
      Given the history is "oak", "fig{LFD}lime"
      When I press "C-p"
      Then the line is "fig{LFD}lime‸"

    Scenario: One more step goes to the entry before it
      Given the history is "oak", "fig{LFD}lime"
      When I press "C-p C-p"
      Then the line is "oak‸"

    Scenario: It is accepted whole
      Given the history is "fig{LFD}lime"
      When I press "C-p RET"
      Then the accepted line is "fig{LFD}lime"

  @req:history.invalid-bytes @observed @since:8.2
  Rule: An entry that is not UTF-8 harms no other

    Scenario: The entries on both sides of it can be recalled
      Given the history is "oak", "caf{xE9} {xFF}", "elm"
      When I press "C-p"
      Then the line is "elm‸"
      When I press "C-p C-p C-p RET"
      Then the accepted line is "oak"

    Scenario: Its bytes are kept
      Given the history is "caf{xE9} oak"
      When I press "C-p RET"
      Then the accepted line is "caf{xE9} oak"
