@section:killing-and-yanking
Feature: Deleting white space

  @req:kill.horizontal-space
  @passage:delete-horizontal-space
  Rule: delete-horizontal-space deletes the spaces and tabs around the cursor

    @command:delete-horizontal-space
    Scenario: Blanks on both sides go
      Given "C-o" is bound to delete-horizontal-space
      When I type "oak    elm asp"
      And I press "C-a C-f C-f C-f C-f C-f"
      And I press "C-o"
      Then the line is "oak‸elm asp"

    @command:delete-horizontal-space
    Scenario: Blanks before the cursor go
      Given "C-o" is bound to delete-horizontal-space
      When I type "oak   elm"
      And I press "C-b C-b C-b"
      And I press "C-o"
      Then the line is "oak‸elm"

    @command:delete-horizontal-space
    Scenario: Blanks after the cursor go
      Given "C-o" is bound to delete-horizontal-space
      When I type "   oak"
      And I press "C-a"
      And I press "C-o"
      Then the line is "‸oak"

    @command:delete-horizontal-space
    Scenario: Tabs go too
      Given "C-o" is bound to delete-horizontal-space
      When I type "oak "
      And I press "C-v TAB"
      And I type " elm"
      And I press "M-b C-o"
      Then the line is "oak‸elm"

    Scenario: Away from blanks nothing goes
      Given "C-o" is bound to delete-horizontal-space
      When I type "oak elm asp"
      And I press "C-b C-b C-b C-b C-b C-b"
      And I press "C-o"
      Then the line is "oak e‸lm asp"
      When I press "C-b C-o"
      Then the line is "oak‸elm asp"

    @command:delete-horizontal-space
    Scenario: The blanks are not saved for yanking
      Given "C-o" is bound to delete-horizontal-space
      When I type "oak   elm"
      And I press "C-w C-b C-o C-y"
      Then the line is "oakelm‸"

  @req:kill.horizontal-space-key @erratum @since:8.2
  @passage:delete-horizontal-space
  Rule: delete-horizontal-space is bound to M-\
    The manual says that delete-horizontal-space has no key by default. GNU Readline binds it to M-\.

    @command:delete-horizontal-space
    Scenario: M-\ deletes the blanks around the cursor
      When I type "oak  elm"
      And I press "C-b C-b C-b C-b"
      And I press "M-Backslash"
      Then the line is "oak‸elm"
