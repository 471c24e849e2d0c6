@section:history
Feature: Moving through the history

  @req:history.previous
  @passage:previous-history
  Rule: previous-history fetches the entry before the current one

    Background:
      Given the history is "oak", "elm", "asp"

    @command:previous-history
    Scenario: Each C-p goes one entry further back
      When I press "C-p"
      Then the line is "asp"
      When I press "C-p"
      Then the line is "elm"
      When I press "C-p"
      Then the line is "oak"

    @command:previous-history
    Scenario: The entry replaces a longer line
      When I type "sweet chestnut"
      And I press "C-b C-p"
      Then the line is "asp"

    @command:previous-history
    Scenario: There is nothing before the oldest entry
      When I press "C-p C-p C-p C-p"
      Then the line is "oak"

  @req:history.next
  @passage:next-history @passage:arguments.meaning
  Rule: next-history fetches the entry after the current one

    Background:
      Given the history is "oak", "elm", "asp"

    @command:next-history
    Scenario: Each C-n goes one entry forward
      When I press "C-p C-p C-p C-n"
      Then the line is "elm"
      When I press "C-n"
      Then the line is "asp"

    @command:next-history
    Scenario: After the newest entry comes the line being entered
      When I press "C-p"
      Then the line is "asp"
      When I press "C-n"
      Then the line is "‸"

    @command:next-history
    Scenario: A negative argument goes back
      When I press "M-- C-n"
      Then the line is "asp"

  @req:history.count @observed
  Rule: An argument is a count of entries

    @command:previous-history
    Scenario: Going back
      Formerly: history.previous: An argument is a count of entries

      Given the history is "oak", "elm", "asp"
      When I press "M-2 C-p"
      Then the line is "elm"

    @command:next-history
    Scenario: Going forward
      Formerly: history.next: An argument is a count of entries

      Given the history is "oak", "elm", "asp"
      When I press "C-p C-p C-p M-2 C-n"
      Then the line is "asp"

  @req:history.beginning
  @passage:beginning-of-history
  Rule: beginning-of-history goes to the oldest entry

    Background:
      Given the history is "oak", "elm", "asp"

    @command:beginning-of-history
    Scenario: From the line being entered
      When I press "M-<"
      Then the line is "oak"

    @command:beginning-of-history
    Scenario: From another entry
      When I press "C-p M-<"
      Then the line is "oak"

    @command:beginning-of-history @command:next-history
    Scenario: Movement goes on from there
      When I press "M-< C-n"
      Then the line is "elm"

  @req:history.end
  @passage:end-of-history
  Rule: end-of-history goes to the line being entered

    Background:
      Given the history is "oak", "elm", "asp"

    @command:end-of-history
    Scenario: It goes past the newest entry
      When I press "C-p C-p C-p"
      Then the line is "oak"
      When I press "M->"
      Then the line is "‸"

    @command:end-of-history @command:previous-history
    Scenario: Movement goes on from there
      When I press "C-p C-p C-p M-> C-p"
      Then the line is "asp"

  @req:history.entries-verbatim
  @passage:previous-history
  Rule: Entries come back as they were stored

    @command:previous-history @since:6.1
    Scenario: Wide characters give way to narrow ones
      Given the history is "fin", "山川森林"
      When I press "C-p"
      Then the line is "山川森林"
      When I press "C-p"
      Then the line is "fin"

  @req:history.duplicates @observed
  Rule: An entry is not passed over for being equal to its neighbour

    @command:previous-history
    Scenario: Equal neighbours are separate entries
      Formerly: history.entries-verbatim: Equal neighbours are separate entries

      Given the history is "oak", "elm", "elm"
      When I press "C-p C-p"
      Then the line is "elm"
      When I press "C-p"
      Then the line is "oak"

  @req:history.arrow-keys @observed @since:8.2
  Rule: Up and Down move through the history

    @command:previous-history @command:next-history
    Scenario Outline: Both forms of the arrow keys work
      Given the history is "oak", "elm"
      When the terminal sends "<up>"
      And the terminal sends "<up>"
      Then the line is "oak‸"
      When the terminal sends "<down>"
      Then the line is "elm‸"

      Examples:
        | up      | down    |
        | {ESC}[A | {ESC}[B |
        | {ESC}OA | {ESC}OB |

  @req:history.point-at-end @observed @since:8.2
  Rule: A fetched entry has point at its end and the mark at its start

    Background:
      Given the history is "oak", "sycamore", "asp"

    Scenario Outline: Point goes to the end wherever it was
      Formerly "ash‸" for "asp‸"

      When I press "C-p C-p C-a <key>"
      Then the line is "<line>"

      @command:previous-history
      Examples:
        | key | line |
        | C-p | oak‸ |

      @command:next-history
      Examples:
        | key | line |
        | C-n | asp‸ |

      @command:beginning-of-history
      Examples:
        | key | line |
        | M-< | oak‸ |

    @command:previous-history
    Scenario: The mark of the line left behind does not carry over
      When I type "fin"
      And I press "C-b C-@ C-p C-x C-x"
      Then the line is "‸asp"

  @req:history.ends-ring @observed @since:8.2
  Rule: A move that cannot go anywhere rings the bell and leaves point alone

    Scenario Outline: At the oldest entry
      Given the history is "oak", "elm"
      When I press "C-p C-p C-b <key>"
      Then the line is "oa‸k"
      And the bell rings
      When I press "C-n <key>"
      Then the line is "oak‸"
      And the bell does not ring

      Examples:
        | key |
        | C-p |
        | M-< |

    Scenario Outline: At the line being entered
      Given the history is "oak", "elm"
      When I type "fig"
      And I press "C-b <key>"
      Then the line is "fi‸g"
      And the bell rings
      When I press "C-p"
      Then the line is "elm‸"
      When I press "<key>"
      Then the line is "fig‸"
      And the bell does not ring

      Examples:
        | key |
        | C-n |
        | M-> |

  @req:history.empty @observed @since:8.2
  Rule: Going back in an empty history does nothing, silently

    Scenario Outline: The line and point stay
      When I type "fig"
      And I press "C-b <key>"
      Then the line is "fi‸g"
      And the bell does not ring
      When I press "RET <key>"
      Then the accepted line is "fig"
      And the line is "fig‸"

      Examples:
        | key |
        | C-p |
        | M-< |

  @req:history.odd-arguments @observed @since:8.2
  Rule: A count stops at the end of the history without a bell, and zero moves nowhere

    Background:
      Given the history is "oak", "elm", "asp"

    @command:previous-history
    Scenario: Too large a count backward stops at the oldest entry
      When I press "M-9 C-p"
      Then the line is "oak‸"
      And the bell does not ring

    @command:next-history
    Scenario: Too large a count forward stops at the line being entered
      When I type "fin"
      And I press "M-<"
      Then the line is "oak"
      When I press "M-9 C-n"
      Then the line is "fin‸"
      And the bell does not ring

    @command:previous-history
    Scenario: A negative argument takes previous-history forward
      When I press "M-< M-- C-p"
      Then the line is "elm‸"

    Scenario Outline: Zero leaves the entry and point
      When I press "C-p C-p C-b M-0 <key>"
      Then the line is "el‸m"
      And the bell does not ring
      When I press "<key>"
      Then the terminal does not show "elm"

      Examples:
        | key |
        | C-p |
        | C-n |

    @command:beginning-of-history
    Scenario: beginning-of-history ignores its argument
      When I press "M-2 M-<"
      Then the line is "oak‸"

    @command:end-of-history
    Scenario: end-of-history ignores its argument
      When I type "fin"
      And I press "M-<"
      Then the line is "oak"
      When I press "M-- M->"
      Then the line is "fin‸"
