@section:display
Feature: Moving by screen lines

  @req:display.screen-line.previous @since:8.2
  @passage:previous-screen-line
  Rule: previous-screen-line moves to the same column of the row above

    @command:previous-screen-line
    Scenario: One row at a time
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "abcdefghijklmnopqrstuvw"
      And I press "C-p"
      Then the line is "abcdefghijklm‸nopqrstuvw"
      When I press "C-p"
      Then the line is "abc‸defghijklmnopqrstuvw"

  @req:display.screen-line.next @since:8.2
  @passage:next-screen-line
  Rule: next-screen-line moves to the same column of the row below

    @command:next-screen-line
    Scenario: One row at a time
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "abcdefghijklmnopqrstuvw"
      And I press "C-a C-n"
      Then the line is "abcdefghij‸klmnopqrstuvw"
      When I press "C-n"
      Then the line is "abcdefghijklmnopqrst‸uvw"

    @command:next-screen-line
    Scenario: From the last column
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "abcdefghijklmnopqrstuvw"
      And I press "C-a"
      And I press "C-f" 7 times
      And I press "C-n"
      Then the line is "abcdefghijklmnopq‸rstuvw"

  @req:display.screen-line.coloured @observed @since:8.2
  Rule: The invisible text of a prompt does not shift a move by screen lines

    @command:previous-screen-line
    Scenario: Under a coloured prompt
      Formerly: display.screen-line.previous: Under a coloured prompt

      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      And the prompt is "{C-a}{ESC}[32m{C-b}>{C-a}{ESC}[0m{C-b} "
      When I type "abcdefghijklm"
      And I press "C-p"
      Then the line is "abc‸defghijklm"

  @req:display.screen-line.characters @observed @since:8.2
  Rule: The two commands are backward-char and forward-char, counted by the screen's width, and ignore an argument

    @command:previous-screen-line
    Scenario: To the column just after the prompt
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "abcdefghij"
      And I press "C-p"
      Then the line is "‸abcdefghij"

    @command:previous-screen-line
    Scenario: With no row above, the cursor goes to the start and the bell rings
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "oak"
      And I press "C-p"
      Then the line is "‸oak"
      And the bell rings

    @command:next-screen-line
    Scenario: With no row below, the cursor goes to the end
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "C-n"
      Then the line is "oak‸"
      And the bell does not ring

    @command:next-screen-line
    Scenario: At the end the bell rings
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "C-n C-n"
      Then the line is "oak‸"
      And the bell rings

    @command:next-screen-line
    Scenario Outline: An argument changes nothing
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "abcdefghijklmnopqrstuvw"
      And I press "C-a <argument> C-n"
      Then the line is "abcdefghij‸klmnopqrstuvw"

      Examples:
        | argument |
        | M-2      |
        | M--      |

    @command:previous-screen-line
    Scenario: Double-width characters make it two rows
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "山川森林海空雨雪風花山川森"
      And I press "C-p"
      Then the line is "山川森‸林海空雨雪風花山川森"

    @command:previous-screen-line
    Scenario: A newline is a character like any other
      Given the terminal is 10 columns by 5 rows
      And "C-p" is bound to previous-screen-line
      And "C-n" is bound to next-screen-line
      When I type "oak elm"
      And I press "C-v LFD"
      And I type "asp fir"
      And I press "C-p"
      Then the line is "oak e‸lm{LFD}asp fir"
