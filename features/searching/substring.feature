@section:searching @since:8.2
Feature: Searching for the text before point anywhere in a line

  Background:
    Given the history is "reed plum", "green pear", "reed pear", "ripe fin"
    And "C-t" is bound to history-substring-search-backward
    And "C-o" is bound to history-substring-search-forward

  @req:search.substring-backward
  @passage:history-substring-search-backward
  Rule: history-substring-search-backward fetches the nearest earlier line that contains the text before point

    @command:history-substring-search-backward
    Scenario: A match inside a line
      When I type "pear"
      And I press "C-t"
      Then the line is "reed pear"

    @command:history-substring-search-backward
    Scenario: A match at the start of a line
      When I type "gr"
      And I press "C-t"
      Then the line is "green pear"

    @command:history-substring-search-backward
    Scenario: Text after point is no part of the string
      When I type "plumage"
      And I press "C-b C-b C-b C-t"
      Then the line is "reed plum"

  @req:search.substring-forward
  @passage:history-substring-search-forward @passage:arguments.meaning
  Rule: history-substring-search-forward fetches the nearest later line that contains the text before point

    @command:history-substring-search-forward
    Scenario: From an entry
      When I press "M-< C-a C-f C-f C-o"
      Then the line is "green pear"

    @command:history-substring-search-forward
    Scenario: A negative argument searches backward
      When I type "plum"
      And I press "M-- C-o"
      Then the line is "reed plum"

  @req:search.substring-repeat @observed @since:8.2
  Rule: Point goes to the start of the match, and a repeat keeps the first string

    @command:history-substring-search-backward
    Scenario: Backward
      When I type "pear"
      And I press "C-t"
      Then the line is "reed ‸pear"
      When I press "C-t"
      Then the line is "green ‸pear"

    @command:history-substring-search-forward
    Scenario: Turning round
      When I type "pear"
      And I press "C-t C-t C-o"
      Then the line is "reed ‸pear"

    @command:history-substring-search-backward
    Scenario: An argument counts matches
      When I type "ea"
      And I press "M-2 C-t"
      Then the line is "green p‸ear"

    @command:history-substring-search-backward
    Scenario: Past the last match the bell rings and point goes to the length of the string
      When I type "pear"
      And I press "C-t C-t C-t"
      Then the line is "gree‸n pear"
      And the bell rings

    @command:history-substring-search-backward
    Scenario: It takes over the string of a failed prefix search
      Given "C-x p" is bound to history-search-backward
      When I type "pear"
      And I press "C-x p"
      Then the line is "pear‸"
      And the bell rings
      When I press "C-t"
      Then the line is "reed ‸pear"

  @req:search.substring-details @observed @since:8.2
  Rule: A substring search treats an empty string and the history position as a prefix search does, and a caret anchors it

    @command:history-substring-search-backward
    Scenario: With nothing before point it moves through the history
      When I press "C-t C-t"
      Then the line is "reed pear‸"

    @command:history-substring-search-backward @until:8.2
    Scenario: The history position does not move
      When I type "plum"
      And I press "C-t"
      Then the line is "reed ‸plum"
      When I press "C-p"
      Then the line is "ripe fin‸"

    @command:history-substring-search-backward
    Scenario: A leading caret ties the string to the start of the line
      When I type "^re"
      And I press "C-t C-t"
      Then the line is "‸reed plum"
