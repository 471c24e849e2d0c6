@section:completion @since:6.1
Feature: The everyday completion

  @req:everyday.complete
  @passage:complete
  Rule: TAB completes the word before the cursor

    @probe:TAB @command:complete
    Scenario: TAB completes the only file that fits
      Given the files "walnut", "plum"
      When I type "oak wal"
      Then the line is "oak wal‸"
      When I press "TAB"
      Then the line is "oak walnut"

    @probe:TAB @command:complete
    Scenario: TAB completes the only word that fits
      Given the completion words are "walnut", "plum"
      When I type "oak wal"
      Then the line is "oak wal‸"
      When I press "TAB"
      Then the line is "oak walnut"

  @req:everyday.complete-several @observed @since:8.2
  @passage:complete
  Rule: With several matches TAB adds what they share, and then lists them

    @probe:TAB @command:complete
    Scenario: TAB adds the start that the matches share
      Otherwise: with several matches, does not add just the start that they share

      Given the files "walnut-pie", "walnut-tart"
      When I type "oak wal"
      Then the line is "oak wal‸"
      When I press "TAB"
      Then the line is "oak walnut-‸"

    @probe:TAB @command:complete
    Scenario: A second TAB lists the matches
      Otherwise: a second TAB does not list the matches

      Given the files "walnut-pie", "walnut-tart"
      When I type "oak walnut-"
      And I press "TAB TAB"
      Then the terminal shows "walnut-pie"
      And the terminal shows "walnut-tart"
