@section:history
Feature: Accepting a line

  @req:history.accept
  @passage:accept-line @passage:interaction.accept
  Rule: Return or Newline hands the whole line to the application, wherever point is

    @command:accept-line
    Scenario Outline: Either key accepts the line
      When I type "oak elm"
      And I press "<key>"
      Then the accepted line is "oak elm"
      And the line is "‸"

      Examples:
        | key |
        | RET |
        | LFD |

    @command:accept-line
    Scenario Outline: Text after point is accepted too
      When I type "oak elm"
      And I press "<keys> RET"
      Then the accepted line is "oak elm"

      Examples:
        | keys    |
        | C-a     |
        | C-b C-b |

    @command:accept-line
    Scenario: An empty line is accepted
      When I press "RET"
      And I type "oak"
      And I press "RET"
      Then the accepted lines are "", "oak"

    @command:accept-line
    Scenario: Blanks at both ends are kept
      When I type "  oak "
      And I press "RET"
      Then the accepted line is "  oak "

    @command:accept-line @since:6.1
    Scenario: Wide and accented characters arrive intact
      When I type "café 山川"
      And I press "C-b RET"
      Then the accepted line is "café 山川"

  @req:history.accept-recall
  @passage:accept-line
  Rule: An accepted line that the application adds to the history can be recalled

    @command:accept-line @command:previous-history
    Scenario: The latest line comes back first
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "RET C-p"
      Then the line is "elm"
      When I press "C-p"
      Then the line is "oak"

    @command:accept-line @command:previous-history
    Scenario: A recalled entry is accepted and becomes the newest
      Given the history is "oak", "elm"
      When I press "C-p C-p RET"
      Then the accepted line is "oak"
      When I press "C-p"
      Then the line is "oak"
      When I press "C-p"
      Then the line is "elm"

  @req:history.accept-restores @since:6.1
  @passage:accept-line
  Rule: Accepting an edited entry puts the entry back as it was

    Background:
      Given the history is "oak", "elm"

    @command:accept-line
    Scenario: The edited text is accepted and the entry keeps its own
      When I press "C-p C-e"
      And I type "s"
      And I press "RET"
      Then the accepted line is "elms"
      When I press "C-p C-p"
      Then the line is "elm"

    @command:accept-line
    Scenario: An entry that was emptied is restored
      When I press "C-p C-e C-u RET C-p"
      Then the accepted line is ""
      And the line is "elm"

    @command:accept-line
    Scenario: An entry edited on two visits is restored in full
      When I press "C-p C-e"
      And I type "s"
      And I press "C-p C-n C-a"
      And I type "old "
      And I press "RET C-p C-p"
      Then the accepted line is "old elms"
      And the line is "elm"

    @command:accept-line
    Scenario: An entry edited during an earlier line is restored when it is accepted
      When I press "C-p C-e"
      And I type "s"
      And I press "C-n RET C-p RET C-p C-p"
      Then the accepted lines are "", "elms"
      And the line is "elm"

  @req:history.accept-details @observed @since:8.2
  Rule: Accepting ignores an argument and leaves the line on the screen

    @command:accept-line
    Scenario: An argument does not repeat it
      When I type "oak"
      And I press "M-3 RET"
      Then the accepted line is "oak"

    @command:accept-line
    Scenario: The next prompt starts below the whole of a wrapped line
      Given the terminal is 10 columns by 5 rows
      When I type "oak elm ash"
      And I press "C-a RET"
      Then the screen is:
        """
        > oak elm
        ash
        > ‸
        """
