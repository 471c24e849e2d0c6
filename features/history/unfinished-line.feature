@section:history
Feature: The line being entered, while the history is browsed

  Background:
    Given the history is "oak", "elm", "asp"

  @req:history.unfinished-kept
  @passage:end-of-history
  Rule: The unfinished line is still there on returning to the end of the history

    Scenario Outline: It comes back by any route
      Formerly "ash" for "asp"

      When I type "ripe fin"
      And I press "<away>"
      Then the line is "<entry>"
      When I press "<back>"
      Then the line is "ripe fin"

      @command:next-history
      Examples:
        | away | entry | back        |
        | C-p  | asp   | C-n         |
        | M-<  | oak   | C-n C-n C-n |

      @command:end-of-history
      Examples:
        | away    | entry | back |
        | C-p C-p | elm   | M->  |

    @command:next-history
    Scenario: Its latest text is kept on each trip
      When I type "fin"
      And I press "C-p C-n C-e"
      And I type "s"
      And I press "C-p"
      Then the line is "asp"
      When I press "C-n"
      Then the line is "fins"

    @command:next-history
    Scenario: A line emptied between trips stays empty
      When I type "fin"
      And I press "C-p C-n C-e C-u C-p"
      Then the line is "asp"
      When I press "C-n"
      Then the line is "‸"

    @command:next-history
    Scenario: Editing an entry on the way does not touch it
      When I type "fin"
      And I press "C-p C-e"
      And I type "es"
      And I press "C-n"
      Then the line is "fin"

    @command:next-history
    Scenario: Going forward too often does not lose it
      When I type "fin"
      And I press "C-p"
      Then the line is "asp"
      When I press "C-n C-n C-n"
      Then the line is "fin"

    @command:end-of-history
    Scenario: It can be finished and accepted
      When I type "ripe"
      And I press "M-<"
      Then the line is "oak"
      When I press "M-> C-e"
      And I type " fin"
      And I press "RET"
      Then the accepted line is "ripe fin"

  @req:history.unfinished-count @observed
  Rule: A move with a count finds the unfinished line too

    Scenario Outline: It comes back
      Formerly: history.unfinished-kept: It comes back by any route

      When I type "ripe fin"
      And I press "<away>"
      Then the line is "<entry>"
      When I press "<back>"
      Then the line is "ripe fin"

      @command:next-history
      Examples:
        | away            | entry | back    |
        | C-p C-p C-p C-p | oak   | M-3 C-n |

  @req:history.unfinished-undo @since:6.1
  @passage:undo
  Rule: The unfinished line keeps its own undo list

    @command:undo
    Scenario: A kill made before browsing is undone after it
      When I type "ripe fin"
      And I press "C-w C-p C-n"
      Then the line is "ripe"
      When I press "C-_"
      Then the line is "ripe fin"

    @command:undo
    Scenario: Undo on an entry does not use it up
      When I type "ripe fin"
      And I press "C-w"
      Then the line is "ripe"
      When I press "C-p C-_"
      Then the line is "asp"
      When I press "C-n C-_"
      Then the line is "ripe fin"

  @req:history.unfinished-details @observed @since:8.2
  Rule: The unfinished line returns with point at its end, and lasts until a line is accepted

    @command:next-history
    Scenario: Point is at the end, not where it was left
      When I type "fin"
      And I press "C-a C-p"
      Then the line is "asp"
      When I press "C-n"
      Then the line is "fin‸"

    @command:accept-line
    Scenario: Accepting an entry discards it
      When I type "fin"
      And I press "C-p RET"
      Then the accepted line is "asp"
      When I press "C-p C-n"
      Then the line is "‸"
