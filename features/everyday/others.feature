@since:6.1
Feature: Everyday keys that undo and clear

  @req:everyday.undo @section:miscellaneous
  @passage:essentials.undo @passage:undo
  Rule: C-_ takes back the latest change

    @probe:C-_ @command:undo
    Scenario: C-_ brings back killed text
      When I type "walnut"
      And I press a key that kills the word
      Then the line is "‸"
      When I press "C-_"
      Then the line is "walnut"

    @probe:C-_ @command:undo
    Scenario: C-_ often enough empties the line
      Otherwise: does not take back typing

      When I type "oak"
      Then the line is "oak‸"
      When I press "C-_" 3 times
      Then the line is "‸"

  @req:everyday.clear @section:display
  @passage:movement.clear @passage:clear-screen
  Rule: C-l clears the screen and keeps the line

    @probe:C-l @command:clear-screen
    Scenario: C-l wipes other text
      Otherwise: does not erase the other text and draw the line again

      When I type "oak"
      And the application prints "{LFD}walnut{LFD}"
      Then the terminal shows "walnut"
      When I press "C-l"
      Then the terminal does not show "walnut"
      And the line is "oak‸"
