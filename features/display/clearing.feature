@section:display
Feature: Clearing and redrawing

  @req:display.clear-screen
  @passage:clear-screen @passage:movement.clear
  Rule: clear-screen wipes the screen and draws the line at the top

    @command:clear-screen
    Scenario: Earlier lines go
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "C-l"
      Then the screen is:
        """
        > elm‸
        """

    @command:clear-screen
    Scenario: An empty line leaves only the prompt
      When I type "oak"
      And I press "RET C-l"
      Then the screen is:
        """
        > ‸
        """

    @command:clear-screen
    Scenario: A wrapped line is drawn whole, with the cursor in its place
      Given the terminal is 10 columns by 5 rows
      When I type "oak"
      And I press "RET"
      And I type "abcdefghijkl"
      And I press "C-a C-f C-l"
      Then the screen is:
        """
        > a‸bcdefgh
        ijkl
        """

    @command:clear-screen
    Scenario: Another key may be bound to it
      Given "C-o" is bound to clear-screen
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "C-o"
      Then the screen is:
        """
        > elm‸
        """

  @req:display.clear-screen.coloured @observed
  Rule: clear-screen draws the prompt in its colours

    @command:clear-screen @since:6.1
    Scenario: Every line of a coloured prompt is drawn
      Formerly: display.clear-screen: Every line of a coloured prompt is drawn

      Given the prompt is "{C-a}{ESC}[32m{C-b}trees{C-a}{ESC}[0m{C-b}{LFD}> "
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "C-l"
      Then the screen is:
        """
        trees
        > elm‸
        """
      And the text "trees" is "green"

  @req:display.clear-screen.scrollback @observed @since:8.2
  Rule: clear-screen keeps the scrollback

    @command:clear-screen
    Scenario: A line that has scrolled off is still there
      Given the terminal is 20 columns by 2 rows
      When I type "oak"
      And I press "RET RET RET C-l"
      Then the screen is:
        """
        > ‸
        """
      And the terminal shows "> oak"

  @req:display.clear-screen.argument @observed @since:8.2
  Rule: With an argument, clear-screen only redraws the line where it is

    @command:clear-screen
    Scenario: Earlier lines stay
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "M-1 C-l"
      Then the screen is:
        """
        > oak
        > elm‸
        """
      And the bell does not ring
      When I press "C-l"
      Then the screen is:
        """
        > elm‸
        """

  @req:display.clear-display @since:8.2
  @passage:clear-display
  Rule: clear-display wipes the scrollback as well as the screen

    @command:clear-display
    Scenario: M-C-l leaves nothing but the line
      Given the terminal is 20 columns by 2 rows
      When I type "oak"
      And I press "RET RET RET"
      And I type "elm"
      And I press "M-C-l"
      Then the screen is:
        """
        > elm‸
        """
      And the scrollback is empty

    @command:clear-display
    Scenario: A wrapped line is drawn whole
      Given the terminal is 10 columns by 5 rows
      When I type "oak"
      And I press "RET"
      And I type "abcdefghijkl"
      And I press "C-b M-C-l"
      Then the screen is:
        """
        > abcdefgh
        ijk‸l
        """

  @req:display.clear.prompt-lines @observed
  Rule: After the screen is cleared, every line of the prompt is drawn

    @command:clear-screen @since:7.0
    Scenario: After C-l
      Formerly: display.clear-screen: Every line of the prompt is drawn

      Given the prompt is "trees{LFD}> "
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "C-l"
      Then the screen is:
        """
        trees
        > elm‸
        """

    @since:8.2 @command:clear-display
    Scenario: After M-C-l, with a wrapped line
      Formerly: display.clear-display: A prompt of two lines and a wrapped line are drawn whole

      Given the terminal is 10 columns by 5 rows
      And the prompt is "trees{LFD}> "
      When I type "oak"
      And I press "RET"
      And I type "abcdefghijkl"
      And I press "C-b M-C-l"
      Then the screen is:
        """
        trees
        > abcdefgh
        ijk‸l
        """

    @since:7.0 @variable:show-mode-in-prompt
    Scenario: With a mode string
      Formerly: display.mode-string: Clearing the screen draws it again

      Given the prompt is "trees{LFD}> "
      And the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "RET C-l"
      Then the screen is:
        """
        trees
        @> ‸
        """

  @req:display.clear-display.argument @observed @since:8.2
  Rule: clear-display ignores an argument

    @command:clear-display
    Scenario: It clears all the same
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "M-1 M-C-l"
      Then the screen is:
        """
        > elm‸
        """

  @req:display.redraw
  @passage:redraw-current-line
  Rule: redraw-current-line draws the line again where it is

    @command:redraw-current-line
    Scenario: The line and the cursor are as they were
      Given "z" is bound to redraw-current-line
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "C-b"
      And the application prints "{RET}{ESC}[K"
      Then the terminal does not show "elm"
      When I press "z"
      Then the screen is:
        """
        > oak
        > el‸m
        """

    @command:redraw-current-line
    Scenario: A wrapped line is not repeated
      Given the terminal is 10 columns by 5 rows
      And "z" is bound to redraw-current-line
      When I type "abcdefghijkl"
      And I press "C-b"
      And the application prints "{RET}{ESC}[K"
      Then the terminal does not show "ijkl"
      When I press "z"
      Then the screen is:
        """
        > abcdefgh
        ijk‸l
        """

  @req:display.redraw.extent @observed @since:8.2
  Rule: redraw-current-line clears the rows of the line, and draws only the last line of the prompt

    @command:redraw-current-line
    Scenario: The first line of the prompt is not repeated
      Given the prompt is "trees{LFD}> "
      And "C-o" is bound to redraw-current-line
      When I type "oak"
      And I press "C-b"
      And the application prints "{RET}{ESC}[K"
      And I press "C-o"
      Then the screen is:
        """
        trees
        > oa‸k
        """
      And the bell does not ring

    @command:redraw-current-line
    Scenario: The echo of a signal key is wiped
      Given "C-o" is bound to redraw-current-line
      When I type "oak"
      And I press "C-z"
      Then the terminal shows "> oak^Z"
      When I press "C-o"
      Then the screen is:
        """
        > oak‸
        """
