@section:display
Feature: Lines longer than the screen is wide

  @req:display.wrap
  @passage:horizontal-scroll-mode
  Rule: A line that is longer than the screen is wide goes on in the next row

    Scenario: Typing runs over the margin
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghijkl"
      Then the line is "abcdefghijkl‸"

    Scenario: A line may take several rows
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      Then the line is "abcdefghijklmnopqrstuvwxyz‸"

    Scenario: The break is no part of the accepted line
      Given the terminal is 10 columns by 5 rows
      When I type "oak elm ash fir"
      And I press "RET"
      Then the accepted line is "oak elm ash fir"

    Scenario: A recalled line wraps
      Given the terminal is 10 columns by 5 rows
      And the history is "abcdefghijklmnopqrstuvwxyz"
      When I press "C-p"
      Then the line is "abcdefghijklmnopqrstuvwxyz"

    Scenario: Wrapping in the bottom row scrolls the screen
      Given the terminal is 10 columns by 3 rows
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "RET"
      And I type "abcdefghijkl"
      And I press "C-a"
      Then the line is "‸abcdefghijkl"
      And the terminal shows "> elm"

  @req:display.wrap.cursor
  @passage:horizontal-scroll-mode @passage:forward-char @passage:backward-char
  Rule: The cursor follows point from row to row

    Scenario: Back and forward over the break
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghij"
      And I press "C-b C-b"
      Then the line is "abcdefgh‸ij"
      When I press "C-b"
      Then the line is "abcdefg‸hij"
      When I press "C-f C-f"
      Then the line is "abcdefghi‸j"

    Scenario: Over a word that the margin splits
      Given the terminal is 10 columns by 5 rows
      When I type "oak willow ash"
      And I press "M-b M-b"
      Then the line is "oak ‸willow ash"
      When I press "M-f"
      Then the line is "oak willow‸ ash"

    Scenario: Off and back onto the end of an exactly full row
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefgh"
      And I press "C-b"
      Then the line is "abcdefg‸h"
      When I press "C-f"
      And I type "i"
      Then the line is "abcdefghi‸"

  @req:display.wrap.editing
  @passage:horizontal-scroll-mode @passage:essentials.typing
  Rule: An edit moves the text of every later row

    Scenario: An insertion pushes a character over each break
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a"
      And I type "1"
      Then the line is "1‸abcdefghijklmnopqrstuvwxyz"

    Scenario: An insertion opens a new row
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefgh"
      And I press "C-a"
      And I type "12"
      Then the line is "12‸abcdefgh"

    Scenario: A deletion pulls a character back over each break
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a C-d"
      Then the line is "‸bcdefghijklmnopqrstuvwxyz"

    Scenario: Rubbing out goes back over the break
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghi"
      And I press "DEL DEL"
      Then the line is "abcdefg‸"

    Scenario: A kill clears the rows that it empties
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a C-f C-k"
      Then the line is "a‸"

    Scenario: A yank of more than a row goes in before the rest
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghijkl"
      And I press "C-u"
      And I type "oak"
      And I press "C-a C-y"
      Then the line is "abcdefghijkl‸oak"

    Scenario: A short entry leaves nothing of a long one
      Given the terminal is 10 columns by 5 rows
      And the history is "oak", "abcdefghijklmnopqrstuvwxyz"
      When I press "C-p C-p"
      Then the line is "oak"

    Scenario: Two characters change places across the break
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghij"
      And I press "C-b C-b C-t"
      Then the line is "abcdefgih‸j"

  @req:display.wrap.fetched @observed
  Rule: A fetched entry has the cursor at its end, whatever rows it takes or replaces

    Scenario: A recalled line wraps
      Given the terminal is 10 columns by 5 rows
      And the history is "abcdefghijklmnopqrstuvwxyz"
      When I press "C-p"
      Then the line is "abcdefghijklmnopqrstuvwxyz‸"

    Scenario: A short entry leaves nothing of a long one
      Given the terminal is 10 columns by 5 rows
      And the history is "oak", "abcdefghijklmnopqrstuvwxyz"
      When I press "C-p C-p"
      Then the line is "oak‸"

  @req:display.wrap.full-row @observed @since:8.2
  Rule: After text that ends in the last column, the cursor stands at the start of the next row

    Scenario: The row is filled by typing
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefgh"
      Then the screen is:
        """
        > abcdefgh
        ‸
        """

    Scenario: The row is filled by a recalled line
      Given the terminal is 10 columns by 5 rows
      And the history is "abcdefgh"
      When I press "C-p"
      Then the screen is:
        """
        > abcdefgh
        ‸
        """

    Scenario: The cursor steps back and forward again
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefgh"
      And I press "C-b"
      Then the screen is:
        """
        > abcdefg‸h
        """
      When I press "C-f"
      Then the screen is:
        """
        > abcdefgh
        ‸
        """

    Scenario: The only character of a row is rubbed out
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghi"
      And I press "DEL"
      Then the screen is:
        """
        > abcdefgh
        ‸
        """

    Scenario: The next prompt takes that empty row
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefgh"
      And I press "RET"
      Then the screen is:
        """
        > abcdefgh
        > ‸
        """

  @req:display.wrap.tall @observed @since:8.2
  Rule: A line that is taller than the screen scrolls its first rows off the top

    Scenario: The last rows are in view
      Given the terminal is 10 columns by 2 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      Then the screen is:
        """
        ijklmnopqr
        stuvwxyz‸
        """
      And the terminal shows these rows:
        """
        > abcdefgh
        ijklmnopqr
        stuvwxyz
        """

    Scenario: The rows in view can be edited
      Given the terminal is 10 columns by 2 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-b C-b DEL"
      Then the screen is:
        """
        ijklmnopqr
        stuvw‸yz
        """

    Scenario: An edit in a row out of view reaches the line
      Given the terminal is 10 columns by 2 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a"
      And I type "1"
      And I press "RET"
      Then the accepted line is "1abcdefghijklmnopqrstuvwxyz"

  @req:display.wrap.next-row @observed @since:8.2
  Rule: A line that just fills its row takes the next row too, wherever the cursor is

    Scenario: The screen scrolls
      Given the terminal is 10 columns by 2 rows
      When I type "elm"
      And I press "RET"
      And I type "ulberry"
      And I press "C-a m"
      Then the screen is:
        """
        > m‸ulberry
        """

    Scenario: A dump starts on that row
      Given the terminal is 20 columns by 6 rows
      And the init file has '"\C-o": dump-macros', '"x": "oak"'
      When I type "mulberry and beech"
      And I press "C-a C-o"
      Then the screen is:
        """
        > mulberry and beech
        x outputs oak
        > ‸mulberry and beech
        """

  @req:display.wrap.tall-end @observed @since:8.2 @until:8.2
  Rule: A line that outgrows the screen scrolls to show its end, as long as the cursor stays on the screen

    Scenario: Text is inserted in its second row
      Given the terminal is 10 columns by 3 rows
      When I type "mulberry and beech and elm"
      And I press "M-b M-b M-b"
      And I type "old "
      Then the screen is:
        """
         and old ‸b
        eech and e
        lm
        """

  @req:display.wrap.tall-replaced @observed @since:8.2 @until:8.2
  Rule: When a line that is taller than the screen gives way to a short one, that is shown from its second row

    Scenario: A history entry of three rows
      Given the terminal is 10 columns by 4 rows
      And the history is "mulberry and hawthorn"
      When I paste "pine pine pine pine pine pine pine pine pine pine pine pine "
      And I press "C-p"
      Then the screen is:
        """
         and hawth
        orn‸
        """
