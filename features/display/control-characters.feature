@section:display
Feature: Control characters, tabs and newlines in the line

  @req:display.control @observed @since:8.2
  Rule: A control character is drawn in two columns, as a caret and a letter or sign

    Scenario Outline: A quoted key
      When I type "a"
      And I press "C-v <key>"
      And I type "b"
      Then the line is "a<drawn>b‸"

      Examples:
        | key | drawn |
        | C-a | ^A    |
        | RET | ^M    |
        | ESC | ^[    |
        | C-_ | ^_    |
        | DEL | ^?    |

    Scenario: The cursor steps over both columns
      When I type "a"
      And I press "C-v C-a"
      And I type "b"
      And I press "C-b C-b"
      Then the line is "a‸^Ab"

    Scenario: Rubbing it out clears both columns
      When I type "a"
      And I press "C-v C-a DEL"
      Then the line is "a‸"

    Scenario: The margin may split the pair
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefg"
      And I press "C-v C-a"
      And I type "x"
      And I press "C-b C-b"
      Then the screen is:
        """
        > abcdefg‸^
        Ax
        """

    Scenario: An escape sequence in a recalled line is shown, not obeyed
      Given the history is "{ESC}[31moak"
      When I press "C-p"
      Then the line is "^[[31moak‸"
      And the text "oak" is "plain"

  @req:display.tab @observed @since:8.2
  Rule: A tab is drawn as blanks up to the next multiple of eight columns
    Columns are counted in the row where the tab starts, prompt included. Blanks that do not fit go on in the next
    row.

    Scenario: The prompt counts
      When I type "a"
      And I press "C-v TAB"
      And I type "b"
      Then the line is "a     b‸"

    Scenario: At a tab stop it takes eight columns
      When I type "abcdef"
      And I press "C-v TAB"
      And I type "g"
      Then the line is "abcdef        g‸"

    Scenario: It shrinks as text goes in before it
      When I press "C-v TAB"
      And I type "b"
      And I press "C-a"
      And I type "oak"
      Then the line is "oak‸   b"

    Scenario: It is one step for the cursor
      When I type "a"
      And I press "C-v TAB"
      And I type "b"
      And I press "C-b C-b"
      Then the line is "a‸     b"
      When I press "C-d"
      Then the line is "a‸b"

    Scenario: A double-width character before it counts twice
      When I type "山"
      And I press "C-v TAB"
      And I type "b"
      Then the line is "山    b‸"

    Scenario: Its blanks run over the margin
      Given the terminal is 12 columns by 5 rows
      When I type "abcdefg"
      And I press "C-v TAB"
      And I type "x"
      Then the screen is:
        """
        > abcdefg
            x‸
        """

    Scenario: The stops start again in each row
      Given the terminal is 12 columns by 5 rows
      When I type "abcdefghijk"
      And I press "C-v TAB"
      And I type "x"
      Then the screen is:
        """
        > abcdefghij
        k       x‸
        """

  @req:display.newline @observed @since:8.2
  Rule: A newline in the line starts a new row, with no prompt

    Scenario: The text goes on at the left edge
      When I type "oak"
      And I press "C-v LFD"
      And I type "elm"
      Then the screen is:
        """
        > oak
        elm‸
        """

    Scenario: The cursor crosses it in one step
      When I type "oak"
      And I press "C-v LFD"
      And I type "elm"
      And I press "M-b C-b"
      Then the screen is:
        """
        > oak‸
        elm
        """

    Scenario: Inserting one splits the row
      When I type "oakelm"
      And I press "C-b C-b C-b C-v LFD"
      Then the screen is:
        """
        > oak
        ‸elm
        """

    Scenario: Deleting one joins the rows
      When I paste "oak{LFD}elm{LFD}ash"
      And I press "C-a M-f C-d"
      Then the screen is:
        """
        > oak‸elm
        ash
        """

    Scenario: Each part wraps by itself
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefghij"
      And I press "C-v LFD"
      And I type "klmnopqrstuv"
      Then the screen is:
        """
        > abcdefgh
        ij
        klmnopqrst
        uv‸
        """

  @req:display.newline-at-end @observed @since:8.2
  Rule: After a line that ends in a newline, the next prompt takes the empty row

    Scenario: No row is left blank
      When I type "oak"
      And I press "C-v LFD RET"
      Then the screen is:
        """
        > oak
        > ‸
        """
