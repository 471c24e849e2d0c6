@section:display
Feature: The mode string in emacs mode

  @req:display.mode-string @since:7.0
  @passage:show-mode-in-prompt @passage:emacs-mode-string
  Rule: The mode string stays before the last line of the prompt, and counts as part of it

    @variable:show-mode-in-prompt
    Scenario: It counts towards the margin
      Given the terminal is 10 columns by 5 rows
      And the init file has "set show-mode-in-prompt on"
      When I type "abcdefghij"
      And I press "C-a"
      Then the screen is:
        """
        @> ‸abcdefg
        hij
        """

    @variable:show-mode-in-prompt
    Scenario: Each new prompt has it once
      Given the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "RET"
      Then the screen is:
        """
        @> oak
        @> ‸
        """

    @variable:emacs-mode-string
    Scenario: It may have double-width characters
      Given the terminal is 10 columns by 5 rows
      And the init file:
        """
        set show-mode-in-prompt on
        set emacs-mode-string 森
        """
      When I type "abcdefgh"
      And I press "C-a"
      Then the screen is:
        """
        森> ‸abcdef
        gh
        """

    @variable:emacs-mode-string
    Scenario: Its colour takes no columns
      Given the terminal is 10 columns by 5 rows
      And the init file has "set show-mode-in-prompt on", "set emacs-mode-string \1\e[31m\2E\1\e[0m\2"
      When I type "abcdefghij"
      And I press "C-a"
      Then the screen is:
        """
        E> ‸abcdefg
        hij
        """
      And the text "E" is "red"

    @variable:show-mode-in-prompt
    Scenario: Clearing the screen keeps it
      Given the init file has "set show-mode-in-prompt on"
      When I type "oak"
      And I press "RET C-l"
      Then the screen is:
        """
        @> ‸
        """

  @req:display.mode-string.coloured-prompt @observed @since:7.0
  Rule: The mode string and the prompt may both have invisible text

    @variable:emacs-mode-string
    Scenario: Its colour takes no columns before a coloured prompt
      Formerly: display.mode-string: Its colour takes no columns before a coloured prompt

      Given the terminal is 10 columns by 5 rows
      And the prompt is "{C-a}{ESC}[32m{C-b}>{C-a}{ESC}[0m{C-b} "
      And the init file:
        """
        set show-mode-in-prompt on
        set emacs-mode-string \1\e[31m\2E\1\e[0m\2
        """
      When I type "abcdefghij"
      And I press "C-a"
      Then the screen is:
        """
        E> ‸abcdefg
        hij
        """
      And the text "E" is "red"
      And the text ">" is "green"

  @req:display.mode-string.modified @observed @since:8.2
  Rule: The mark of a modified history line goes before the mode string

    @variable:show-mode-in-prompt @variable:mark-modified-lines
    Scenario: An edited entry
      Given the init file:
        """
        set show-mode-in-prompt on
        set mark-modified-lines on
        """
      And the history is "oak"
      When I press "C-p"
      And I type "s"
      Then the screen is:
        """
        *@> oaks‸
        """
