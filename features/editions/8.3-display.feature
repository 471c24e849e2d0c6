@since:8.3
Feature: The display in 8.3

  @req:display.wrap.tall-cursor @section:display @observed
  @passage:essentials.typing
  Rule: A line that is taller than the screen scrolls only to keep the cursor in view

    Scenario: Text inserted in its second row pushes the end out of sight
      Given the terminal is 10 columns by 3 rows
      When I type "mulberry and beech and elm"
      And I press "M-b M-b M-b"
      And I type "old "
      Then the screen is:
        """
        > mulberry
         and old ‸b
        eech and e
        """
      When I press "C-e"
      Then the screen is:
        """
         and old b
        eech and e
        lm‸
        """

    Scenario: C-a brings the first rows back
      Given the terminal is 10 columns by 3 rows
      When I type "mulberry and beech and elm and oak and ash"
      And I press "C-a"
      Then the screen is:
        """
        > ‸mulberry
         and beech
         and elm a
        """

  @req:display.refresh-argument @section:moving @command:clear-screen
  @passage:clear-screen
  Rule: With an argument, clear-screen does not clear the screen

    Scenario: An earlier line stays
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "M-1 C-l"
      Then the screen is:
        """
        > oak
        > elm‸
        """
      When I press "C-l"
      Then the screen is:
        """
        > elm‸
        """

  @req:display.output-meta.characters @section:display @erratum @variable:output-meta
  @passage:output-meta
  Rule: In a UTF-8 locale, characters are drawn as they are even with output-meta off
    The manual says that they are then shown as escape sequences with a meta prefix. GNU Readline does that only for a
    byte that is no character, and in octal.

    Scenario: An accented letter
      Given the init file has "set output-meta off"
      And the init file has '"\C-o": "caf"'
      When I press "C-o"
      And I type "é"
      Then the line is "café‸"

  @req:display.empty-prompt-row @section:display @observed
  @passage:accept-line
  Rule: Accepting an empty line moves to a new row even when there is no prompt

    Scenario: Two empty lines before a word
      Given the prompt is ""
      When I press "RET RET"
      And I type "oak"
      Then the screen is:
        """


        oak‸
        """

  @req:text.unfinished-character @section:changing-text @observed @command:self-insert
  @passage:self-insert
  Rule: The first byte of a character that is never finished goes into the line

    Scenario: An ASCII key follows it
      When I type "o"
      And the terminal sends "{xC3}"
      And I type "k"
      And I press "RET"
      Then the accepted line is "o{xC3}k"
