@section:changing-text @since:6.1
Feature: Everyday keys that change text

  @req:everyday.delete
  @passage:essentials.deleting @passage:backward-delete-char @passage:delete-char
  Rule: DEL and C-d delete a character

    @probe:DEL @command:backward-delete-char
    Scenario: DEL deletes the last character
      When I type "oak elm"
      Then the line is "oak elm‸"
      When I press "DEL"
      Then the line is "oak el‸"

    @probe:DEL @command:backward-delete-char
    Scenario: DEL deletes the character before the cursor
      When I type "oak elm yew"
      And I press a key that moves back 4 times
      Then the line is "oak elm‸ yew"
      When I press "DEL"
      Then the line is "oak el‸ yew"

    @probe:C-d @command:delete-char
    Scenario: C-d deletes the character under the cursor
      When I type "oak elm yew"
      And I press a key that moves back 7 times
      Then the line is "oak ‸elm yew"
      When I press "C-d"
      Then the line is "oak ‸lm yew"

  @req:everyday.delete-keys @observed @since:8.2
  @passage:backward-delete-char @passage:delete-char
  Rule: C-h and Delete delete a character

    @probe:C-h @command:backward-delete-char
    Scenario: C-h deletes the last character
      When I type "oak elm"
      Then the line is "oak elm‸"
      When I press "C-h"
      Then the line is "oak el‸"

    @probe:C-h @command:backward-delete-char
    Scenario: C-h deletes the character before the cursor
      When I type "oak elm yew"
      And I press a key that moves back 4 times
      Then the line is "oak elm‸ yew"
      When I press "C-h"
      Then the line is "oak el‸ yew"

    @probe:Delete @command:delete-char
    Scenario: Delete deletes the character under the cursor
      When I type "oak elm yew"
      And I press a key that moves back 7 times
      Then the line is "oak ‸elm yew"
      When I press "Delete"
      Then the line is "oak ‸lm yew"

    @probe:Delete @command:delete-char
    Scenario: Delete leaves an empty line as it is
      Otherwise: ends the input on an empty line, as C-d does

      When I type "o"
      And I press a key that moves back
      Then the line is "‸o"
      When I press "Delete"
      Then the line is "‸"
      When I press "Delete"
      Then the editor is still running

  @req:everyday.end-of-file
  @passage:end-of-file
  Rule: C-d on an empty line ends the input

    @probe:C-d
    Scenario: C-d ends the input
      Otherwise: does not end the input on an empty line

      When I press "C-d"
      Then the input ends

  @req:everyday.transpose
  @passage:transpose-chars
  Rule: C-t swaps two characters

    @probe:C-t @command:transpose-chars
    Scenario: C-t drags a character forward
      When I type "wlanut"
      And I press a key that moves back 4 times
      Then the line is "wl‸anut"
      When I press "C-t"
      Then the line is "wal‸nut"

    @probe:C-t @command:transpose-chars
    Scenario: C-t swaps the last two characters at the end of the line
      When I type "walntu"
      Then the line is "walntu‸"
      When I press "C-t"
      Then the line is "walnut‸"
