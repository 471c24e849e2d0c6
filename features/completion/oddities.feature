@section:completion
Feature: Corners of completion

  @req:complete.list-after-failure @observed @since:8.2
  Rule: After a completion that found nothing, possible-completions inserts a single match

    @until:8.2
    Scenario: It is inserted, not listed
      Given the files "yew", "oak"
      When I type "a"
      And I press "TAB C-u"
      And I type "y"
      And I press "M-?"
      Then the line is "yew ‸"

    @until:8.2
    Scenario: Matches with nothing in common do not end that
      Given the files "yew", "oak"
      When I type "a"
      And I press "TAB C-u TAB"
      And I type "y"
      And I press "M-?"
      Then the line is "yew ‸"

    Scenario: A common prefix does
      Given the files "yew", "oak", "oat"
      When I type "a"
      And I press "TAB C-u"
      And I type "o"
      And I press "TAB C-u"
      And I type "y"
      And I press "M-?"
      Then the line is "y‸"
      When I press "C-u o M-?"
      Then the terminal shows "oat"

  @req:complete.menu-long-list @observed @since:8.2
  Rule: After listing the matches, menu-complete gives up on a list that is one short of completion-query-items

    Scenario: Only the common prefix is inserted
      Given the completion words are "oak", "oat"
      And the init file has "set show-all-if-ambiguous on", "set completion-query-items 3"
      And "C-o" is bound to menu-complete
      When I type "o"
      And I press "C-o"
      Then the line is "oa‸"
      And the bell rings

  @req:complete.colour-and-ellipsis @observed @since:8.2
  Rule: With both colored-completion-prefix and completion-prefix-display-length, the ellipsis comes first

    Scenario: It replaces even a prefix that is no longer than itself
      Given the files "oaks", "oaky"
      And the init file has "set colored-completion-prefix on", "set completion-prefix-display-length 1"
      When I press "M-?"
      Then the terminal shows "...s  ...y"

    Scenario: A prefix within the limit is coloured, but not a match that is all prefix
      Given the files "oak", "oaks"
      And the init file has "set colored-completion-prefix on", "set completion-prefix-display-length 4"
      When I type "oak"
      And I press "M-?"
      Then the terminal shows "oak   oaks"
      And the text "oak   " is "plain"

  @req:complete.byte-oriented-width @observed @since:8.2
  Rule: Columns are measured in characters even with byte-oriented on

    Scenario: An accented match
      Given the completion words are "café", "elder"
      And the init file has "set byte-oriented on"
      When I press "M-?"
      Then the terminal shows "café   elder"
