@section:completion
Feature: Variants of menu completion

  @req:complete.menu-prefix @since:7.0
  @passage:menu-complete-display-prefix
  Rule: With menu-complete-display-prefix on, the common prefix comes before the first match

    @variable:menu-complete-display-prefix
    Scenario: The prefix, then the matches
      Given the init file has "set menu-complete-display-prefix on"
      And "TAB" is bound to menu-complete
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the line is "wal‸"
      When I press "TAB"
      Then the line is "walnut"

    @variable:menu-complete-display-prefix
    Scenario: The prefix may be empty
      Given the init file has "set menu-complete-display-prefix on"
      And "TAB" is bound to menu-complete
      And the files "elm", "oak"
      When I press "TAB"
      Then the line is "‸"
      When I press "TAB"
      Then the line is "elm"

    @variable:menu-complete-display-prefix
    Scenario: It comes first going backward too
      Given the init file has "set menu-complete-display-prefix on"
      And "TAB" is bound to menu-complete-backward
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the line is "wal‸"
      When I press "TAB"
      Then the line is "walrus"

  @req:complete.menu-prefix-step @observed @since:8.2
  Rule: The step that shows the prefix rings the bell and ignores its argument, and a single match has no such step

    @variable:menu-complete-display-prefix
    Scenario: An argument is ignored
      Given the init file has "set menu-complete-display-prefix on"
      And "TAB" is bound to menu-complete
      And the completion words are "oak{1..5}"
      When I type "o"
      And I press "M-3 TAB"
      Then the line is "oak‸"
      And the bell rings
      When I press "TAB"
      Then the line is "oak1 ‸"

    @command:menu-complete
    Scenario: A single match is inserted at once
      Given the init file has "set menu-complete-display-prefix on"
      And "TAB" is bound to menu-complete
      And the completion words are "maple"
      When I type "m"
      And I press "TAB"
      Then the line is "maple ‸"

  @req:complete.menu-list @observed @since:8.2
  Rule: With show-all-if-ambiguous on, a menu starts by listing its matches
    If the list needs the question, no menu starts: whatever the answer, the common prefix is inserted and the bell
    rings. show-all-if-unmodified has no effect on a menu.

    @command:menu-complete @variable:show-all-if-ambiguous
    Scenario: The list is shown once
      Given the init file has "set show-all-if-ambiguous on"
      And "TAB" is bound to menu-complete
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB TAB"
      Then the screen is:
        """
        > w
        walnut  walrus
        > walrus ‸
        """

    @command:menu-complete @variable:menu-complete-display-prefix
    Scenario: The list comes with the prefix
      Given the init file has "set show-all-if-ambiguous on"
      And the init file has "set menu-complete-display-prefix on"
      And "TAB" is bound to menu-complete
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the screen is:
        """
        > w
        walnut  walrus
        > wal‸
        """

    @command:menu-complete @variable:completion-query-items
    Scenario: A long list starts no menu
      Given the init file has "set show-all-if-ambiguous on"
      And the init file has "set completion-query-items 2"
      And "TAB" is bound to menu-complete
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB y"
      Then the bell rings
      When I press "TAB"
      Then the screen is:
        """
        > w
        Display all 2 possibilities? (y or n)
        walnut  walrus
        > wal
        Display all 2 possibilities? (y or n)‸
        """

    @command:menu-complete
    Scenario: Without a list nothing is asked
      Given the init file has "set completion-query-items 2"
      And "TAB" is bound to menu-complete
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the screen is:
        """
        > walnut ‸
        """

    @command:menu-complete
    Scenario: show-all-if-unmodified lists nothing
      Given the init file has "set show-all-if-unmodified on"
      And "TAB" is bound to menu-complete
      And the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB"
      Then the screen is:
        """
        > walnut ‸
        """

  @req:complete.old-menu @observed @since:8.2
  Rule: old-menu-complete steps through a ring of the original word and the matches
    It differs from menu-complete in that the word comes back as typed, a single match does not end the menu,
    menu-complete-display-prefix is ignored, and menu-complete-backward starts a menu of its own.

    @command:old-menu-complete
    Scenario: Each match in turn
      Given "TAB" is bound to old-menu-complete
      And the files "walnut", "walrus/"
      When I type "w"
      And I press "TAB"
      Then the line is "walnut ‸"
      When I press "TAB"
      Then the line is "walrus/‸"

    @command:old-menu-complete
    Scenario: The word comes back as typed, with the bell
      Given "TAB" is bound to old-menu-complete
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB TAB"
      And I press "TAB"
      Then the line is "w‸"
      And the bell rings
      When I press "TAB"
      Then the line is "walnut ‸"

    @command:old-menu-complete
    Scenario: An argument moves that far
      Given "TAB" is bound to old-menu-complete
      And the completion words are "oak{1..5}"
      When I type "o"
      And I press "M-3 TAB"
      Then the line is "oak3 ‸"

    @command:old-menu-complete
    Scenario: A negative argument starts from the last match
      Given "TAB" is bound to old-menu-complete
      And the completion words are "oak{1..5}"
      When I type "o"
      And I press "M-- TAB"
      Then the line is "oak5 ‸"

    @command:old-menu-complete
    Scenario: A single match stays however often it is repeated
      Given "TAB" is bound to old-menu-complete
      And the file "grove/oak"
      When I type "g"
      And I press "TAB TAB TAB"
      Then the line is "grove/‸"
      And the bell does not ring

    @command:old-menu-complete
    Scenario: With no match the bell rings
      Given "TAB" is bound to old-menu-complete
      And the file "maple"
      When I type "yew"
      And I press "TAB"
      Then the line is "yew‸"
      And the bell rings
      When I press "DEL DEL DEL m TAB"
      Then the line is "maple ‸"

    @command:old-menu-complete
    Scenario: It lists with show-all-if-ambiguous, but shows no prefix
      Given the init file has "set show-all-if-ambiguous on"
      And the init file has "set menu-complete-display-prefix on"
      And "TAB" is bound to old-menu-complete
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the screen is:
        """
        > w
        walnut  walrus
        > walnut ‸
        """

    @command:old-menu-complete
    Scenario: menu-complete-backward does not continue it
      Given "TAB" is bound to old-menu-complete
      And "C-o" is bound to menu-complete-backward
      And the completion words are "oak{1..3}"
      When I type "o"
      And I press "TAB TAB C-o"
      Then the line is "oak2 oak3 ‸"
