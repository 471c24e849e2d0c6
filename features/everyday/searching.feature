@section:searching @since:6.1
Feature: The everyday search

  @req:everyday.search
  @passage:searching.incremental @passage:searching.next @passage:searching.other-keys @passage:reverse-search-history
  Rule: C-r searches the history while the text is typed

    @probe:C-r @command:reverse-search-history
    Scenario: C-r finds the latest line that has the text
      Otherwise: does not show the latest match while the text is typed

      Given the history is "walnut pie", "oak elm", "plum pie", "yew"
      When I press "C-r"
      And I type "pie"
      Then the terminal shows "plum pie"

    @probe:C-r @command:reverse-search-history
    Scenario: C-r again finds an older line
      Otherwise: a second C-r does not find an older match

      Given the history is "walnut pie", "oak elm", "plum pie", "yew"
      When I press "C-r"
      And I type "pie"
      Then the terminal shows "plum pie"
      And the terminal does not show "walnut pie"
      When I press "C-r"
      Then the terminal shows "walnut pie"

    @probe:C-r @command:reverse-search-history
    Scenario: A key that moves ends the search on the line found
      Otherwise: moving the cursor does not end the search on the line found

      Given the history is "walnut pie", "oak elm", "plum pie", "yew"
      When I press "C-r"
      And I type "pie"
      Then the terminal shows "plum pie"
      When I press a key that moves back
      Then the line is "plum pie"

  @req:everyday.search-one @observed @since:8.2
  @passage:searching.incremental
  Rule: C-r shows one match at a time

    @probe:C-r @command:reverse-search-history
    Scenario: The older match is not shown
      Otherwise: opens a list of matches

      Given the history is "walnut pie", "oak elm", "plum pie", "yew"
      When I press "C-r"
      And I type "pi"
      Then the terminal shows "plum pie"
      When I type "e"
      Then the terminal does not show "walnut pie"
