@section:searching
Feature: What an incremental search matches

  @req:isearch.literal
  @passage:searching.incremental
  Rule: The search string is plain text

    @command:reverse-search-history
    Scenario Outline: Punctuation stands for itself
      Given the history is "a <text> b", "oak elm"
      When I press "C-r"
      And I type "<text>"
      Then the terminal shows "a <text> b"
      And the terminal does not show "oak elm"

      Examples:
        | text  |
        | o.k   |
        | [ao]* |
        | ^oak  |

    @command:reverse-search-history @since:6.1
    Scenario Outline: Characters beyond ASCII are found
      Given the history is "<line>", "cafe"
      When I press "C-r"
      And I type "<text>"
      Then the terminal shows "<line>"
      And the terminal does not show "cafe"

      Examples:
        | line      | text |
        | café noir | fé   |
        | 山川森林  | 川森 |

  @req:isearch.case @observed @since:8.2
  Rule: An incremental search tells capitals from small letters

    @command:reverse-search-history
    Scenario: A line in another case is passed over
      Given the history is "fin jam", "Fin tea"
      When I press "C-r"
      And I type "fin"
      Then the screen is:
        """
        (reverse-i-search)`fin': ‸fin jam
        """

  @req:isearch.within-line @observed @since:8.2
  Rule: Every match in a line is visited, starting from point

    @command:reverse-search-history
    Scenario: Backward from the last, overlaps included
      Given the history is "banana"
      When I press "C-r"
      And I type "ana"
      Then the screen is:
        """
        (reverse-i-search)`ana': ban‸ana
        """
      When I press "C-r"
      Then the screen is:
        """
        (reverse-i-search)`ana': b‸anana
        """

    @command:forward-search-history
    Scenario: Forward from the first
      Given the history is "oak", "banana"
      When I press "M-< C-s"
      And I type "ana"
      Then the screen is:
        """
        (i-search)`ana': b‸anana
        """
      When I press "C-s"
      Then the screen is:
        """
        (i-search)`ana': ban‸ana
        """

    @command:reverse-search-history
    Scenario: Backward, a match after point is left out
      Given the history is "fin jam"
      When I type "ripe fin"
      And I press "C-a C-r"
      And I type "fin"
      Then the screen is:
        """
        (reverse-i-search)`fin': ‸fin jam
        """

    @command:forward-search-history
    Scenario: Forward, a match at point counts
      Given the history is "fin jam", "fin tea"
      When I press "M-< C-a C-s"
      And I type "fin"
      Then the screen is:
        """
        (i-search)`fin': ‸fin jam
        """

    @command:forward-search-history
    Scenario: A forward search ends in the unfinished line
      Given the history is "oak"
      When I type "ripe fig"
      And I press "C-p C-s"
      And I type "fig"
      Then the screen is:
        """
        (i-search)`fig': ripe ‸fig
        """

    @command:reverse-search-history
    Scenario: The cursor allows for wide characters before the match
      Given the history is "山川 fin"
      When I press "C-r"
      And I type "fin"
      Then the screen is:
        """
        (reverse-i-search)`fin': 山川 ‸fin
        """

  @req:isearch.duplicates @observed @since:8.2
  Rule: A line equal to the one just matched is skipped

    @command:reverse-search-history
    Scenario: Copies are skipped, next to each other or not
      Given the history is "fin jam", "fin tea", "fin tea", "oak", "fin tea"
      When I press "C-r"
      And I type "fin"
      And I press "C-r"
      Then the screen is:
        """
        (reverse-i-search)`fin': ‸fin jam
        """

    @command:reverse-search-history
    Scenario: A copy beyond a different match is shown
      Given the history is "fin tea", "fin jam", "fin tea"
      When I press "C-r"
      And I type "fin"
      And I press "C-r C-r"
      Then the screen is:
        """
        (reverse-i-search)`fin': ‸fin tea
        """

  @req:isearch.failing @observed @since:8.2
  Rule: A search without a match says so, rings the bell and keeps the last line found

    Background:
      Given the history is "reed plum", "green pear", "reed pear", "ripe fin"

    @command:reverse-search-history
    Scenario: One character too many
      When I press "C-r"
      And I type "pearx"
      Then the screen is:
        """
        (failed reverse-i-search)`pearx': reed ‸pear
        """
      And the bell rings

    @command:reverse-search-history
    Scenario: Each further character rings again
      When I press "C-r"
      And I type "pearxy"
      Then the bell has rung 2 times

    @command:reverse-search-history
    Scenario: Nothing ever matched
      When I type "tea"
      And I press "C-b C-r"
      And I type "z"
      Then the screen is:
        """
        (failed reverse-i-search)`z': te‸a
        """
      And the bell rings

    @command:reverse-search-history
    Scenario: The search does not wrap round at the oldest line
      When I press "C-r"
      And I type "pear"
      And I press "C-r C-r"
      Then the screen is:
        """
        (failed reverse-i-search)`pear': green ‸pear
        """
      And the bell rings

    @command:forward-search-history
    Scenario: Nor at the newest
      When I press "M-< C-s"
      And I type "pear"
      And I press "C-s C-s"
      Then the screen is:
        """
        (failed i-search)`pear': reed ‸pear
        """
      And the bell rings

    @command:reverse-search-history
    Scenario: Return accepts the last line found
      When I press "C-r"
      And I type "pearx"
      And I press "RET"
      Then the accepted line is "reed pear"

    @command:reverse-search-history
    Scenario: Ending a failed backward search leaves point at the start of the line
      When I press "C-r"
      And I type "pearx"
      And I press "C-j"
      Then the line is "‸reed pear"

    @command:reverse-search-history
    Scenario: The history position is that of the last line found
      When I press "C-r"
      And I type "pearx"
      And I press "C-j C-p"
      Then the line is "green pear‸"

    @command:reverse-search-history @command:forward-search-history
    Scenario: Turning round after a failure finds the next match
      When I press "C-r"
      And I type "pear"
      And I press "C-r C-r C-s"
      Then the screen is:
        """
        (i-search)`pear': reed ‸pear
        """

    @command:reverse-search-history @command:forward-search-history
    Scenario: Turning round finds the same match if it is at the start of the line
      When I press "C-r"
      And I type "reed"
      And I press "C-r C-r C-s"
      Then the screen is:
        """
        (i-search)`reed': ‸reed plum
        """
