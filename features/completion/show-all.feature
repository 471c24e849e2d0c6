@section:completion
Feature: Listing at the first TAB

  @req:complete.show-all-ambiguous
  @passage:show-all-if-ambiguous
  Rule: With show-all-if-ambiguous on, several matches are listed at once in place of the bell

    @variable:show-all-if-ambiguous
    Scenario: One TAB lists them
      Given the init file has "set show-all-if-ambiguous on"
      And the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB"
      Then the terminal shows "walnut"
      And the terminal shows "walrus"
      And the bell does not ring

    @variable:show-all-if-ambiguous
    Scenario: They are listed even when they share more
      Given the init file has "set show-all-if-ambiguous on"
      And the completion words are "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the terminal shows "walnut"
      And the terminal shows "walrus"

    @command:complete
    Scenario: A single match is simply inserted
      Given the init file has "set show-all-if-ambiguous on"
      And the files "walnut", "oak"
      When I type "w"
      And I press "TAB"
      Then the line is "walnut"

  @req:complete.show-all-order @observed @since:8.2
  Rule: The list is drawn first, and the common prefix goes into the line below it
    A prefix shorter than the word is not inserted.

    @variable:show-all-if-ambiguous
    Scenario: Files and a directory with a common prefix
      Given the init file has "set show-all-if-ambiguous on"
      And the files "tree-ash", "tree-elm", "tree-stumps/", "moss"
      When I type "plant t"
      And I press "TAB"
      Then the screen is:
        """
        > plant t
        tree-ash     tree-elm     tree-stumps/
        > plant tree-‸
        """
      And the bell does not ring

    @variable:show-all-if-ambiguous
    Scenario: The prefix is inserted when the list is declined
      Given the init file has "set show-all-if-ambiguous on"
      And the init file has "set completion-query-items 2"
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB n"
      Then the screen is:
        """
        > w
        Display all 2 possibilities? (y or n)
        > wal‸
        """

    @variable:show-all-if-ambiguous
    Scenario: A shorter prefix leaves the word alone
      Given the init file has "set show-all-if-ambiguous on"
      And the init file has "set completion-ignore-case on"
      And the init file has "set completion-map-case on"
      And the files "red-oak1", "red_oak2"
      When I type "red-o"
      And I press "TAB"
      Then the screen is:
        """
        > red-o
        red-oak1  red_oak2
        > red-o‸
        """

    Scenario: With no match the bell still rings
      Given the init file has "set show-all-if-ambiguous on"
      And the files "oak", "oat"
      When I type "yew"
      And I press "TAB"
      Then the bell rings
      When I press "DEL DEL DEL TAB"
      Then the terminal shows "oat"

  @req:complete.show-all-unmodified @since:6.1
  @passage:show-all-if-unmodified
  Rule: With show-all-if-unmodified on, several matches are listed at once if nothing can be added

    @variable:show-all-if-unmodified
    Scenario: One TAB lists them in place of the bell
      Given the init file has "set show-all-if-unmodified on"
      And the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB"
      Then the terminal shows "walnut"
      And the terminal shows "walrus"
      And the bell does not ring

    @variable:show-all-if-unmodified
    Scenario: A partial completion comes first, and the list at the next TAB
      Given the init file has "set show-all-if-unmodified on"
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the line is "wal‸"
      And the terminal does not show "walnut"
      When I press "TAB"
      Then the terminal shows "walnut"

    @variable:show-all-if-ambiguous
    Scenario: show-all-if-ambiguous lists even so
      Given the init file has "set show-all-if-unmodified on"
      And the init file has "set show-all-if-ambiguous on"
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the terminal shows "walnut"

  @req:complete.show-all-unmodified-change @observed @since:8.2
  Rule: With show-all-if-unmodified on, a TAB that changes the word neither lists nor rings

    @variable:show-all-if-unmodified
    Scenario: A longer word
      Given the init file has "set show-all-if-unmodified on"
      And the files "walnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the line is "wal‸"
      And the bell does not ring

    @variable:show-all-if-unmodified
    Scenario: A change of case alone
      Given the init file has "set show-all-if-unmodified on"
      And the init file has "set completion-ignore-case on"
      And the files "Walnut", "Walrus"
      When I type "wal"
      And I press "TAB"
      Then the screen is:
        """
        > Wal‸
        """
      And the bell does not ring
