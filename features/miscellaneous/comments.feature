@section:miscellaneous
Feature: Commenting out the line

  @req:misc.insert-comment @since:6.1
  @passage:insert-comment
  Rule: insert-comment puts the comment string at the start of the line and accepts it

    @command:insert-comment
    Scenario: M-# accepts the line with a # before it
      When I type "oak elm"
      And I press "M-#"
      Then the line is "‸"
      And the accepted line is "#oak elm"

    @command:insert-comment
    Scenario: The cursor may be anywhere
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "M-#"
      Then the accepted line is "#oak elm"

    @command:insert-comment
    Scenario: The string goes before leading blanks
      When I type "  oak"
      And I press "M-#"
      Then the accepted line is "#  oak"

    @command:insert-comment
    Scenario: An empty line becomes the string alone
      When I press "M-#"
      Then the accepted line is "#"

    @command:insert-comment
    Scenario: A comment gets a second string
      When I type "#oak"
      And I press "M-#"
      Then the accepted line is "##oak"

  @req:misc.insert-comment-drawn @observed @since:6.1
  Rule: insert-comment draws the commented line before it accepts it

    @command:insert-comment
    Scenario: The screen shows what was accepted
      Formerly: misc.insert-comment: The screen shows what was accepted

      When I type "oak"
      And I press "M-#"
      Then the terminal shows "> #oak"

  @req:misc.insert-comment-toggle @since:6.1
  @passage:insert-comment
  Rule: With an argument, insert-comment removes the string if it is there, and still accepts the line

    @command:insert-comment
    Scenario: A line without the string gets it
      When I type "oak"
      And I press "M-1 M-#"
      Then the accepted line is "#oak"

    @command:insert-comment
    Scenario: A line with the string loses it
      When I type "#oak"
      And I press "M-1 M-#"
      Then the accepted line is "oak"

    @command:insert-comment
    Scenario Outline: Any number will do, and removes one string
      When I type "##oak"
      And I press "<argument> M-#"
      Then the accepted line is "#oak"

      Examples:
        | argument |
        | M-0      |
        | M-2      |
        | M-- 1    |

    @command:insert-comment
    Scenario: The string counts only at the very start
      When I type " #oak"
      And I press "M-1 M-#"
      Then the accepted line is "# #oak"

  @req:misc.comment-begin @since:6.1
  @passage:comment-begin
  Rule: comment-begin is the string that insert-comment uses

    @command:insert-comment @variable:comment-begin
    Scenario: The string may be several characters
      Given the init file has "set comment-begin //"
      When I type "oak"
      And I press "M-#"
      Then the accepted line is "//oak"

    @command:insert-comment @variable:comment-begin
    Scenario: The toggle removes all of the string
      Given the init file has "set comment-begin //"
      When I type "//oak"
      And I press "M-1 M-#"
      Then the accepted line is "oak"

    @command:insert-comment @variable:comment-begin
    Scenario: Part of the string is no match
      Given the init file has "set comment-begin --"
      When I type "-oak"
      And I press "M-1 M-#"
      Then the accepted line is "---oak"

    @command:insert-comment @variable:comment-begin
    Scenario: A # is then ordinary text
      Given the init file has "set comment-begin //"
      When I type "#oak"
      And I press "M-1 M-#"
      Then the accepted line is "//#oak"

  @req:misc.comment-begin-quoted @observed @since:8.2
  Rule: Quotes around the value of comment-begin keep its blanks

    @command:insert-comment @variable:comment-begin
    Scenario: The string ends in a blank
      Given the init file has 'set comment-begin "# "'
      When I type "oak"
      And I press "M-#"
      Then the accepted line is "# oak"

  @req:misc.insert-comment-bare-minus @observed @since:8.2
  Rule: A minus without digits is an argument to insert-comment too

    @command:insert-comment
    Scenario: M-- M-# removes the string
      When I type "#oak"
      And I press "M-- M-#"
      Then the accepted line is "oak"
