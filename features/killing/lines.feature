@section:killing-and-yanking
Feature: Killing to the ends of the line

  @req:kill.line
  @passage:kill-line @passage:killing.keys
  Rule: kill-line kills from the cursor to the end of the line

    @command:kill-line
    Scenario: C-k removes the rest of the line
      When I type "oak elm ash"
      And I press "C-a C-f C-f C-f C-f"
      And I press "C-k"
      Then the line is "oak ‸"

    @command:kill-line
    Scenario: The text can be yanked back
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-k C-a C-y"
      Then the line is "elm‸oak"

    @command:kill-line
    Scenario: C-k reaches the last row of a wrapped line
      Given the terminal is 12 columns by 5 rows
      When I type "oak elm ash fir"
      And I press "C-a C-f"
      And I press "C-k"
      Then the line is "o‸"

    Scenario: At the end of the line there is nothing to kill
      When I type "oak"
      And I press "C-k"
      Then the line is "oak‸"
      When I press "C-b C-k"
      Then the line is "oa‸"

    @command:kill-line
    Scenario: A negative argument kills back to the start
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "M-- C-k"
      Then the line is "‸elm"
      When I press "C-e C-y"
      Then the line is "elmoak ‸"

  @req:kill.backward-line
  @passage:backward-kill-line
  Rule: backward-kill-line kills from the cursor back to the start of the line

    @command:backward-kill-line
    Scenario: C-x DEL leaves the text after the cursor
      When I type "oak elm ash"
      And I press "C-b C-b C-b"
      And I press "C-x DEL"
      Then the line is "‸ash"

    @command:backward-kill-line
    Scenario: The text can be yanked back
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-x DEL C-e C-y"
      Then the line is "elmoak ‸"

    Scenario: At the start of the line there is nothing to kill
      When I type "oak"
      And I press "C-a"
      And I press "C-x DEL"
      Then the line is "‸oak"
      When I press "C-f C-x DEL"
      Then the line is "‸ak"

    @since:8.2 @command:backward-kill-line
    Scenario: A negative argument kills to the end
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "M-- C-x DEL"
      Then the line is "oak ‸"
      When I press "C-a C-y"
      Then the line is "elm‸oak"

  @req:kill.unix-line-discard
  @passage:unix-line-discard
  Rule: unix-line-discard kills from the cursor back to the start of the line

    @command:unix-line-discard
    Scenario: C-u at the end empties the line
      When I type "oak elm"
      And I press "C-u"
      Then the line is "‸"

    @command:unix-line-discard
    Scenario: C-u leaves the text after the cursor
      When I type "oak elm ash"
      And I press "C-b C-b C-b"
      And I press "C-u"
      Then the line is "‸ash"

    @command:unix-line-discard
    Scenario: The text can be yanked back
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-u C-e C-y"
      Then the line is "elmoak ‸"

    Scenario: At the start of the line there is nothing to kill
      When I type "oak"
      And I press "C-a"
      And I press "C-u"
      Then the line is "‸oak"
      When I press "C-e C-u"
      Then the line is "‸"

  @req:kill.whole-line
  @passage:kill-whole-line
  Rule: kill-whole-line kills all of the line, wherever the cursor is

    @command:kill-whole-line
    Scenario: The line is emptied from the middle
      Given "C-o" is bound to kill-whole-line
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-o"
      Then the line is "‸"

    @command:kill-whole-line
    Scenario: The line is emptied from the start
      Given "C-o" is bound to kill-whole-line
      When I type "oak elm"
      And I press "C-a"
      And I press "C-o"
      Then the line is "‸"

    @command:kill-whole-line
    Scenario: The text is yanked back in one piece
      Given "C-o" is bound to kill-whole-line
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "C-o"
      And I type "asp "
      And I press "C-y"
      Then the line is "asp oak elm‸"

  @req:kill.line-details @observed @since:8.2
  Rule: The line kills heed at most the sign of an argument, and pass over newlines

    @command:kill-line
    Scenario: C-k kills forward with an argument of zero
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "M-0 C-k"
      Then the line is "oak ‸"

    @command:unix-line-discard
    Scenario: C-u kills backward with a negative argument
      When I type "oak elm"
      And I press "C-b C-b C-b"
      And I press "M-- C-u"
      Then the line is "‸elm"

    @command:kill-line
    Scenario: C-k kills past a newline inside the line
      When I type "oak"
      And I press "C-v C-j"
      And I type "elm"
      And I press "C-a C-f C-k"
      Then the line is "o‸"

  @req:kill.line-bell @observed @since:8.2
  Rule: A backward line kill rings at the start, and a forward one is silent at the end

    Scenario Outline: The bell rings at the start of the line
      When I type "oak"
      And I press "C-a"
      And I press "<keys>"
      Then the line is "‸oak"
      And the bell rings
      When I press "C-e <keys>"
      Then the line is "‸"
      And the bell does not ring

      Examples:
        | keys    |
        | C-u     |
        | C-x DEL |
        | M-- C-k |

    @command:kill-line
    Scenario: C-k is silent at the end of the line
      When I type "oak"
      And I press "C-k"
      Then the line is "oak‸"
      And the bell does not ring
      When I press "C-b C-k"
      Then the line is "oa‸"
