@section:searching
Feature: Searching for the start of the line

  Background:
    Given the history is "reed plum", "green pear", "reed pear", "ripe fin"
    And "C-t" is bound to history-search-backward
    And "C-o" is bound to history-search-forward

  @req:search.prefix-backward
  @passage:history-search-backward
  Rule: history-search-backward fetches the nearest earlier line that starts with the text before point

    @command:history-search-backward
    Scenario: The nearest match replaces the line
      When I type "re"
      And I press "C-t"
      Then the line is "reed pear"

    @command:history-search-backward
    Scenario: Text after point is no part of the string
      When I type "grape"
      And I press "C-b C-b C-b C-t"
      Then the line is "green pear"

    @command:history-search-backward
    Scenario: The line found can be accepted
      When I type "gr"
      And I press "C-t RET"
      Then the accepted line is "green pear"

    @command:history-search-backward @since:6.1
    Scenario: The prefix may be wide characters
      When I type "山川"
      And I press "RET"
      And I type "森林"
      And I press "RET"
      And I type "山"
      And I press "C-t"
      Then the line is "山川"

  @req:search.prefix-forward
  @passage:history-search-forward @passage:arguments.meaning
  Rule: history-search-forward fetches the nearest later line that starts with the text before point

    @command:history-search-forward
    Scenario: From an entry
      When I press "M-< C-a M-f C-o"
      Then the line is "reed pear"

    @command:history-search-forward
    Scenario: A negative argument searches backward
      When I type "gr"
      And I press "M-- C-o"
      Then the line is "green pear"

  @req:search.prefix-anchored @since:7.0
  @passage:history-search-backward @passage:history-search-forward
  Rule: The string of a prefix search must match at the start of a line

    @command:history-search-backward
    Scenario: Backward, a match further in is passed over
      Given the history is "reed pear", "green acre"
      When I type "re"
      And I press "C-t"
      Then the line is "reed pear"

    @command:history-search-forward
    Scenario: Forward too
      When I press "M-< C-a C-f C-f C-o"
      Then the line is "reed pear"

  @req:search.prefix-repeat @observed
  Rule: A prefix search that follows another looks for the same string

    @command:history-search-backward
    Scenario: Repeating it finds the match before
      Formerly: search.prefix-backward: Repeating it finds the match before

      When I type "reed"
      And I press "C-t C-t"
      Then the line is "reed plum"

    @command:history-search-forward
    Scenario: Back over the matches of a backward search
      Formerly: search.prefix-forward: Back over the matches of a backward search

      When I type "reed"
      And I press "C-t C-t"
      Then the line is "reed plum"
      When I press "C-o"
      Then the line is "reed pear"

    @since:7.0 @command:history-search-backward
    Scenario: A repeat passes over a match further in
      When I type "re"
      And I press "C-t C-t"
      Then the line is "reed plum"

  @req:search.prefix-point @observed @since:8.2
  Rule: Point stays after the prefix, and the mark goes to the end of the line

    @command:history-search-backward
    Scenario: After a match
      When I type "re"
      And I press "C-t"
      Then the line is "re‸ed pear"
      When I press "C-x C-x"
      Then the line is "reed pear‸"

    @command:history-search-backward @until:8.2
    Scenario: Moving point makes a new prefix
      When I type "reed p"
      And I press "C-t C-a C-f C-t"
      Then the line is "r‸ipe fin"

    @command:history-search-backward @until:8.2
    Scenario: Any command in between starts the search afresh
      When I type "re"
      And I press "C-t C-t C-b C-f C-t"
      Then the line is "re‸ed pear"

  @req:search.prefix-failing @observed @since:8.2
  Rule: Without a match the bell rings and the line stays

    Scenario: No line starts with the prefix in that case
      When I type "Reed tea"
      And I press "M-b C-t"
      Then the line is "Reed ‸tea"
      And the bell rings
      When I press "C-u g C-t"
      Then the line is "green pear"

    @command:history-search-backward
    Scenario: Past the oldest match
      When I type "re"
      And I press "C-t C-t C-t"
      Then the line is "re‸ed plum"
      And the bell rings

    @command:history-search-backward
    Scenario: Past the newest match, the typed line does not come back
      When I type "re"
      And I press "C-t C-o"
      Then the line is "re‸ed pear"
      And the bell rings

  @req:search.prefix-empty @observed @since:8.2
  Rule: With nothing before point, the commands move through the history as C-p and C-n do

    @command:history-search-backward
    Scenario: Point goes to the end, and a repeat still takes every entry
      When I press "C-t"
      Then the line is "ripe fin‸"
      When I press "C-t"
      Then the line is "reed pear‸"

    @command:history-search-backward @command:history-search-forward
    Scenario: The unfinished line comes back
      When I type "tea"
      And I press "C-a C-t"
      Then the line is "ripe fin‸"
      When I press "C-o"
      Then the line is "tea‸"

    @command:history-search-backward
    Scenario: The history position moves
      When I press "C-t C-t C-p"
      Then the line is "green pear‸"

  @req:search.prefix-count @observed @since:8.2
  Rule: An argument counts matches, and a line equal to the match before is not one

    @command:history-search-backward
    Scenario Outline: From the line being entered
      Formerly "r‸ed pear" for "r‸eed pear"
      Formerly "r‸ed plum" for "r‸eed plum"

      When I type "r"
      And I press "<argument> C-t"
      Then the line is "<line>"
      And the bell does not ring

      Examples:
        | argument | line       |
        | M-2      | r‸eed pear |
        | M-9      | r‸eed plum |

    @command:history-search-backward
    Scenario: A negative argument takes the backward command forward
      When I type "r"
      And I press "C-t C-t M-- C-t"
      Then the line is "r‸ipe fin"

    @command:history-search-backward
    Scenario: A copy of the last match is skipped
      When I type "reed pear"
      And I press "RET"
      And I type "re"
      And I press "C-t C-t"
      Then the line is "re‸ed plum"

    @command:history-search-backward
    Scenario Outline: A count of zero finds nothing
      Formerly: search.prefix-count: From the line being entered

      When I type "r"
      And I press "<argument> C-t"
      Then the line is "<line>"
      And the bell does not ring
      When I press "DEL r C-t"
      Then the line is "r‸ipe fin"

      Examples:
        | argument | line |
        | M-0      | r‸   |

  @req:search.prefix-position @observed @since:8.2 @until:8.2
  Rule: A match is an edit of the current line, and the history position does not move

    @command:history-search-backward
    Scenario: C-p goes to the newest entry
      When I type "gr"
      And I press "C-t"
      Then the line is "gr‸een pear"
      When I press "C-p"
      Then the line is "ripe fin‸"
      When I press "C-n"
      Then the line is "green pear‸"

    @command:history-search-backward
    Scenario: Undo steps back through the matches to the typed text
      When I type "re"
      And I press "C-t C-t C-_"
      Then the line is "reed pear‸"
      When I press "C-_"
      Then the line is "re‸"

    @command:history-search-forward
    Scenario: An entry searched from holds the match as an edit
      When I press "M-< C-a M-f C-o C-n"
      Then the line is "green pear‸"
      When I press "C-p"
      Then the line is "reed pear‸"
      When I press "M-r"
      Then the line is "reed plum‸"

    @command:history-search-forward
    Scenario: Accepting the match restores that entry
      When I press "M-< C-a M-f C-o RET M-<"
      Then the accepted line is "reed pear"
      And the line is "reed plum‸"
