@section:searching
Feature: Non-incremental search

  Background:
    Given the history is "reed plum", "green pear", "reed pear", "ripe fin"

  @req:search.backward
  @passage:non-incremental-reverse-search-history @passage:searching.non-incremental
  Rule: M-p reads a whole string, then fetches the nearest earlier line that contains it

    @command:non-incremental-reverse-search-history
    Scenario: Nothing is searched until Return, which does not accept the line
      When I press "M-p"
      And I type "green"
      Then the terminal does not show "pear"
      When I press "RET"
      Then the line is "green pear"
      And no line is accepted

    @command:non-incremental-reverse-search-history
    Scenario: The nearest match replaces the line
      When I type "tea"
      And I press "M-p"
      And I type "reed"
      And I press "RET"
      Then the line is "reed pear"

    @command:non-incremental-reverse-search-history
    Scenario: The search starts from the current entry
      When I press "C-p C-p C-p M-p"
      And I type "reed"
      And I press "RET"
      Then the line is "reed plum"

    @command:non-incremental-reverse-search-history
    Scenario: The line found can be edited and accepted
      When I press "M-p"
      And I type "green"
      And I press "RET C-e"
      And I type "s"
      And I press "RET"
      Then the accepted line is "green pears"

  @req:search.forward
  @passage:non-incremental-forward-search-history @passage:searching.non-incremental
  Rule: M-n reads a whole string, then fetches the nearest later line that contains it

    @command:non-incremental-forward-search-history
    Scenario: The nearest later match is fetched
      When I press "M-< M-n"
      And I type "ripe"
      And I press "RET"
      Then the line is "ripe fin"

    @command:non-incremental-forward-search-history
    Scenario: Earlier lines are not searched
      When I press "M-< C-n M-n"
      And I type "reed"
      And I press "RET"
      Then the line is "reed pear"

  @req:search.anywhere @since:7.0
  @passage:non-incremental-reverse-search-history @passage:non-incremental-forward-search-history
  Rule: The string of a non-incremental search may match anywhere in a line

    @command:non-incremental-reverse-search-history
    Scenario: Backward
      When I press "M-p"
      And I type "en pe"
      And I press "RET"
      Then the line is "green pear"

    @command:non-incremental-forward-search-history
    Scenario: Forward
      When I press "M-< M-n"
      And I type "pear"
      And I press "RET"
      Then the line is "green pear"

    @command:non-incremental-reverse-search-history
    Scenario: Among wide characters
      When I type "山川森林"
      And I press "RET"
      And I type "oak"
      And I press "RET M-p"
      And I type "川森"
      And I press "RET"
      Then the line is "山川森林"

  @req:search.negative-argument @erratum @since:8.2
  @passage:arguments.meaning @passage:non-incremental-forward-search-history
  Rule: M-n searches forward whatever its argument
    The manual says that a negative argument makes a forward command act backward. GNU Readline ignores the argument
    of a non-incremental search.

    @command:non-incremental-forward-search-history
    Scenario: A negative argument does not turn it round
      When I press "M-< C-n M-- M-n"
      And I type "reed"
      And I press "RET"
      Then the line is "reed pear"

  @req:search.match @observed @since:8.2
  Rule: The match is in another entry than the current one, with point at its start and the mark at its end

    @command:non-incremental-reverse-search-history
    Scenario: Point and the mark enclose the match
      When I press "M-p"
      And I type "ee"
      And I press "RET"
      Then the line is "r‸eed pear"
      When I press "C-x C-x"
      Then the line is "ree‸d pear"

    @command:non-incremental-reverse-search-history @variable:enable-active-region
    Scenario: Without the active region they enclose the line
      Given the init file has "set enable-active-region off"
      When I press "M-p"
      And I type "een"
      And I press "RET"
      Then the line is "‸green pear"
      When I press "C-x C-x"
      Then the line is "green pear‸"

    @command:non-incremental-reverse-search-history
    Scenario: Backward, the last match in the line is taken
      When I type "banana"
      And I press "RET M-p"
      And I type "an"
      And I press "RET"
      Then the line is "ban‸ana"

    @command:non-incremental-reverse-search-history
    Scenario: The current entry is passed over
      When I press "C-p C-p M-p"
      And I type "pear"
      And I press "RET"
      Then the line is "green ‸pear"

    @command:non-incremental-reverse-search-history
    Scenario: A count skips no matches
      When I press "M-2 M-p"
      And I type "pear"
      And I press "RET"
      Then the line is "reed ‸pear"

    @command:non-incremental-reverse-search-history
    Scenario: A caret ties the string to the start of the line
      When I type "pea soup"
      And I press "RET"
      And I type "sweet pea"
      And I press "RET M-p"
      And I type "^pea"
      And I press "RET"
      Then the line is "‸pea soup"

  @req:search.failing @observed @since:8.2 @until:8.2
  Rule: A search without a match rings the bell and brings back the unfinished line, with point at its start

    @command:non-incremental-reverse-search-history
    Scenario: No line has the string in that case
      When I type "tea"
      And I press "M-p"
      And I type "PEAR"
      And I press "RET"
      Then the line is "‸tea"
      And the bell rings

    @command:non-incremental-forward-search-history
    Scenario: Nothing comes after the line being entered
      When I type "tea"
      And I press "M-n"
      And I type "pear"
      And I press "RET"
      Then the line is "‸tea"
      And the bell rings

  @req:search.position @observed @since:8.2 @until:8.2
  Rule: The text found replaces the current line, and the history position does not move

    @command:non-incremental-reverse-search-history
    Scenario: C-p goes to the newest entry
      When I press "M-p"
      And I type "plum"
      And I press "RET C-p"
      Then the line is "ripe fin‸"

    @command:non-incremental-reverse-search-history
    Scenario: C-n has nowhere to go
      When I press "M-p"
      And I type "plum"
      And I press "RET C-n"
      Then the line is "reed ‸plum"
      And the bell rings

    @command:non-incremental-reverse-search-history
    Scenario: The unfinished line is now the text found
      When I type "tea"
      And I press "M-p"
      And I type "plum"
      And I press "RET C-p C-n"
      Then the line is "reed plum‸"

    @command:non-incremental-forward-search-history
    Scenario: C-n goes to the entry after the one where the search began
      When I press "M-< M-n"
      And I type "fin"
      And I press "RET"
      Then the line is "ripe ‸fin"
      When I press "C-n"
      Then the line is "green pear‸"

    @command:non-incremental-reverse-search-history
    Scenario: A new string is sought from the same position
      When I press "M-p"
      And I type "plum"
      And I press "RET M-p"
      And I type "pear"
      And I press "RET"
      Then the line is "reed ‸pear"

    @command:non-incremental-reverse-search-history
    Scenario: Editing the text found does not edit its entry
      When I press "M-p"
      And I type "plum"
      And I press "RET C-e"
      Then the line is "reed plum‸"
      When I type "s"
      And I press "M-<"
      Then the line is "reed plum‸"
