@section:display
Feature: Horizontal scrolling

  @req:display.scroll
  @passage:horizontal-scroll-mode
  Rule: With horizontal-scroll-mode on, a long line scrolls sideways in one row

    @variable:horizontal-scroll-mode
    Scenario: The start goes out of view as the end is typed
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqrstuvwxyz"
      Then the terminal shows "wxyz‸"
      And the terminal does not show "abc"

    @variable:horizontal-scroll-mode
    Scenario: The end goes out of view when the cursor returns to the start
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a"
      Then the terminal shows "‸abcd"
      And the terminal does not show "xyz"

    @variable:horizontal-scroll-mode
    Scenario: The text out of view is accepted too
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqrstuvwxyz"
      Then the terminal does not show "abc"
      When I press "RET"
      Then the accepted line is "abcdefghijklmnopqrstuvwxyz"

    Scenario: A line that fits is shown whole
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "oak elm"
      Then the line is "oak elm‸"

  @req:display.scroll.one-row @since:8.2
  @passage:horizontal-scroll-mode
  Rule: A terminal of one row scrolls sideways without being asked

    Scenario: The cursor can return to a start that was out of view
      Given the terminal is 20 columns by 1 row
      When I type "abcdefghijklmnopqrstuvwxyz"
      Then the terminal shows "wxyz‸"
      When I press "C-a"
      Then the terminal shows "‸abcd"
      And the scrollback is empty

  @req:display.scroll.window @observed @since:8.2
  Rule: The view moves by thirds of the width, and < and > mark the sides where text is hidden
    Let W be the number of columns less one, T a third of W rounded down, C the cursor's offset from the start of the
    prompt, and M the first offset in view. When C is more than M + W - 2, M becomes C - 2T. Otherwise, when C is less
    than W - 2, M becomes 0. Otherwise, when C is M or less, M becomes the greatest multiple of T below C. W columns
    are drawn. The first is replaced by < when M is not 0, and the last by > when more text follows it.

    @variable:horizontal-scroll-mode
    Scenario: The first move comes two columns before the margin
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmno"
      Then the screen is:
        """
        > abcdefghijklmno‸
        """
      When I type "p"
      Then the screen is:
        """
        <fghijklmnop‸
        """

    @variable:horizontal-scroll-mode
    Scenario: The view then rests until the cursor is there again
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqrstu"
      Then the screen is:
        """
        <fghijklmnopqrstu‸
        """
      When I type "v"
      Then the screen is:
        """
        <lmnopqrstuv‸
        """

    @variable:horizontal-scroll-mode
    Scenario: The move depends on the width
      Given the terminal is 22 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqr"
      Then the screen is:
        """
        <fghijklmnopqr‸
        """

    @variable:horizontal-scroll-mode
    Scenario: A jump to the end leaves two thirds before the cursor
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a C-e"
      Then the screen is:
        """
        <pqrstuvwxyz‸
        """

    @variable:horizontal-scroll-mode
    Scenario: The right mark comes when the text no longer fits
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmno"
      And I press "C-a"
      And I type "12"
      Then the screen is:
        """
        > 12‸abcdefghijklmno
        """
      When I type "3"
      Then the screen is:
        """
        > 123‸abcdefghijklm>
        """

    @variable:horizontal-scroll-mode
    Scenario: A move to the left may leave text hidden on both sides
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
      And I press "M-C-] A"
      Then the screen is:
        """
        <xyz‸ABCDEFGHIJKLMN>
        """

    @variable:horizontal-scroll-mode
    Scenario: The prompt returns as soon as the cursor fits beside it
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnopqrstuv"
      And I press "M-C-] p"
      Then the screen is:
        """
        <lmno‸pqrstuv
        """
      When I press "C-b"
      Then the screen is:
        """
        > abcdefghijklmn‸op>
        """

    @variable:horizontal-scroll-mode
    Scenario: An accepted line stays as it was shown
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "abcdefghijklmnop"
      And I press "RET"
      Then the screen is:
        """
        <fghijklmnop
        > ‸
        """

    @variable:horizontal-scroll-mode
    Scenario: A coloured prompt comes back into view
      Given the terminal is 20 columns by 5 rows
      And the init file has "set horizontal-scroll-mode on"
      And the prompt is "{C-a}{ESC}[32m{C-b}tree>{C-a}{ESC}[0m{C-b} "
      When I type "abcdefghijklmnopqrstuvwxyz"
      And I press "C-a"
      Then the screen is:
        """
        tree> ‸abcdefghijkl>
        """
      And the text "tree>" is "green"

  @req:display.scroll.newline @observed @since:8.2
  Rule: A line that scrolls sideways shows a newline as ^J

    @variable:horizontal-scroll-mode
    Scenario: The line keeps to one row
      Given the init file has "set horizontal-scroll-mode on"
      When I type "oak"
      And I press "C-v LFD"
      And I type "elm"
      Then the screen is:
        """
        > oak^Jelm‸
        """

  @req:display.scroll.one-row-window @observed @since:8.2
  Rule: A terminal scrolls sideways for as long as it has one row, and there W is the whole width

    Scenario: The init file cannot turn it off
      Given the terminal is 20 columns by 1 row
      And the init file has "set horizontal-scroll-mode off"
      When I type "abcdefghijklmnopq"
      Then the screen is:
        """
        <ghijklmnopq‸
        """

    Scenario: Shrinking to one row turns it on, and growing turns it off
      Given the terminal is 20 columns by 5 rows
      When I type "oak"
      And I resize the terminal to 20 columns by 1 row
      And I type "abcdefghijklmn"
      Then the screen is:
        """
        <defghijklmn‸
        """
      When I resize the terminal to 20 columns by 5 rows
      And I type "opq"
      Then the line is "oakabcdefghijklmnopq‸"

  @req:display.scroll.history @observed @since:8.2
  Rule: How far a line is scrolled depends on what was drawn before

    Scenario: An argument that scrolled the line leaves it unscrolled
      Given the terminal is 8 columns by 4 rows
      And the init file has "set horizontal-scroll-mode on"
      When I press "M-3 o"
      Then the screen is:
        """
        > ooo‸
        """

    Scenario: After a resize the last column is no longer spared
      Given the init file has "set horizontal-scroll-mode on"
      When I type "mulberry"
      And I resize the terminal to 12 columns by 4 rows
      Then the screen is:
        """
        > mulberry‸
        """

  @req:display.scroll.bytes @observed @since:8.2
  Rule: The view is measured in bytes

    Scenario: Accented letters scroll before they fill the row
      Given the terminal is 16 columns by 24 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "áéíóúà"
      Then the screen is:
        """
        <íóúà‸
        """

    Scenario: The right mark comes early after wide characters
      Given the terminal is 16 columns by 24 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "一二三四五六"
      And I press "C-a"
      Then the screen is:
        """
        > ‸一二三四>
        """

    Scenario: A coloured prompt leaves the view all at once
      Given the terminal is 16 columns by 24 rows
      And the init file has "set horizontal-scroll-mode on"
      And the prompt is "{C-a}{ESC}[1;32m{C-b}oak{C-a}{ESC}[0m{C-b}> "
      When I type "abcdefghi"
      Then the screen is:
        """
        <bcdefghi‸
        """

  @req:display.scroll.as-wrapped @observed @since:8.2
  Rule: A line that scrolls sideways is spaced as if it wrapped

    @command:bracketed-paste-begin
    Scenario: Tab stops start again at each width
      Given the terminal is 21 columns by 24 rows
      And the init file has "set horizontal-scroll-mode on"
      When I paste "abcdefghijklmnopqrs{TAB}t"
      And I press "C-e"
      Then the screen is:
        """
        <qrs       t‸
        """

    Scenario: A wide character that would not have fitted gets a blank
      Given the terminal is 16 columns by 24 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "一二三四五六七"
      Then the screen is:
        """
        <六 七‸
        """

  @req:display.scroll.each-command @observed @since:8.2
  Rule: The view moves after each command, even when more keys are waiting

    Scenario: A quoted arrow key is three commands
      Given the terminal is 19 columns by 24 rows
      And the init file has "set horizontal-scroll-mode on"
      When I type "mulberry tree"
      And I press "C-v Up"
      Then the screen is:
        """
        <erry tree^[[A‸
        """
