@section:display
Feature: Resizing the terminal

  @req:display.resize @observed @since:8.2
  Rule: After a resize, the last line of the prompt and the text are drawn again for the new width
    The rows that they took at the old width are cleared first. Rows above them are not the editor's to change.

    Scenario: A line that fitted now wraps
      Given the terminal is 20 columns by 5 rows
      When I type "abcdefghijklmn"
      And I resize the terminal to 10 columns by 5 rows
      Then the screen is:
        """
        > abcdefgh
        ijklmn‸
        """

    Scenario: A wrapped line now fits
      Given the terminal is 20 columns by 5 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I resize the terminal to 40 columns by 5 rows
      Then the screen is:
        """
        > abcdefghijklmnopqrstuvwxyz‸
        """

    Scenario: A wrapped line takes more rows
      Given the terminal is 20 columns by 5 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I resize the terminal to 10 columns by 5 rows
      Then the screen is:
        """
        > abcdefgh
        ijklmnopqr
        stuvwxyz‸
        """

    Scenario: The cursor keeps its place in the text
      Given the terminal is 20 columns by 5 rows
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a C-f"
      And I resize the terminal to 30 columns by 5 rows
      Then the screen is:
        """
        > a‸bcdefghijklmnopqrstuvwxyz
        """

    Scenario: An earlier line is left alone
      Given the terminal is 20 columns by 5 rows
      When I type "oak"
      And I press "RET"
      And I type "abcdefghijklmnopqrstuvwxyz"
      And I resize the terminal to 40 columns by 5 rows
      Then the screen is:
        """
        > oak
        > abcdefghijklmnopqrstuvwxyz‸
        """

    Scenario: The first line of the prompt is not repeated
      Given the terminal is 20 columns by 5 rows
      And the prompt is "trees{LFD}> "
      When I type "abcdefghijklmn"
      And I resize the terminal to 10 columns by 5 rows
      Then the screen is:
        """
        trees
        > abcdefgh
        ijklmn‸
        """

    Scenario: A coloured prompt
      Given the terminal is 20 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "abcdefghij"
      And I resize the terminal to 12 columns by 5 rows
      And I press "C-a"
      Then the screen is:
        """
        tree> ‸abcdef
        ghij
        """
      And the text "tree>" is "green"

    Scenario: Double-width characters wrap whole at the new margin
      Given the terminal is 20 columns by 5 rows
      When I type "山川森林海空"
      And I resize the terminal to 9 columns by 5 rows
      Then the screen is:
        """
        > 山川森
        林海空‸
        """

    Scenario: A search goes on
      Given the terminal is 30 columns by 5 rows
      And the history is "oak elm", "old asp fir"
      When I press "C-r o"
      And I resize the terminal to 50 columns by 5 rows
      And I type "a"
      Then the screen is:
        """
        (reverse-i-search)`oa': ‸oak elm
        """

  @req:display.resize.later @observed @since:8.2
  Rule: Editing after a resize uses the new width

    Scenario: The cursor crosses the new margin
      Given the terminal is 20 columns by 5 rows
      When I type "oak"
      And I resize the terminal to 10 columns by 5 rows
      And I type "abcdefghi"
      And I press "C-a"
      And I type "1"
      Then the line is "1‸oakabcdefghi"

    Scenario: The old margin is gone
      Given the terminal is 10 columns by 5 rows
      When I type "oak"
      And I resize the terminal to 20 columns by 5 rows
      And I type "abcdefghi"
      And I press "C-a"
      And I type "1"
      Then the line is "1‸oakabcdefghi"

    Scenario: The next line has the new width too
      Given the terminal is 20 columns by 5 rows
      When I type "oak"
      And I resize the terminal to 10 columns by 5 rows
      And I press "RET"
      And I type "abcdefghijkl"
      And I press "C-a"
      Then the line is "‸abcdefghijkl"

    @variable:horizontal-scroll-mode
    Scenario: A line that scrolled sideways comes into view
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqrstuvwxyz"
      Then the terminal does not show "abc"
      When I resize the terminal to 40 columns by 5 rows
      Then the screen is:
        """
        > abcdefghijklmnopqrstuvwxyz‸
        """

  @req:display.resize.accepted @observed @since:8.2
  Rule: An accepted line that fills its row stays apart from the next prompt

    Scenario: The terminal gets wider
      Given the terminal is 10 columns by 24 rows
      When I type "mulberry"
      And I press "RET"
      And I resize the terminal to 30 columns by 24 rows
      Then the screen is:
        """
        > mulberry
        > ‸
        """

  @req:display.resize.left-rows @observed @since:8.2
  Rule: Rows that the line has left play no part in a resize

    Scenario: The line ended at the margin of its second row
      Given the terminal is 10 columns by 24 rows
      When I type "mulberry tree"
      And I press "RET"
      And I type "mulberry and cedar"
      And I press "C-u"
      And I resize the terminal to 30 columns by 24 rows
      Then the screen is:
        """
        > mulberry tree
        > ‸
        """
