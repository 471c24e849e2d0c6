@section:display
Feature: Double-width and combining characters

  @req:display.wide @since:6.1
  @passage:essentials.typing @passage:previous-history
  Rule: The cursor stays with point among characters that take two columns

    Scenario: An insertion before them
      When I type "山川森"
      And I press "C-a"
      And I type "a"
      Then the line is "a‸山川森"

    Scenario: Rubbing one out clears both of its columns
      When I type "a山川"
      And I press "DEL"
      Then the line is "a山‸"

    Scenario: A narrow line replaces a wide one of as many characters
      Given the history is "oak", "山川森"
      When I press "C-p C-p"
      Then the line is "oak"

    Scenario: Lines whose characters differ only in their last byte
      Given the history is "山あ川", "山い川"
      When I press "C-p C-p"
      Then the line is "山あ川"

    Scenario: An emoji takes two columns
      When I type "a🌲b"
      And I press "C-a C-f C-f"
      And I type "x"
      Then the line is "a🌲x‸b"

    Scenario: Accented letters take one column each when the line wraps
      Given the terminal is 10 columns by 5 rows
      When I type "éèêëáàâäóò"
      And I press "C-b C-b C-b"
      Then the line is "éèêëáàâ‸äóò"

  @req:display.wide.fetched @observed @since:6.1
  Rule: A fetched entry has the cursor at its end, whatever the width of its characters

    Scenario: A narrow line replaces a wide one of as many characters
      Given the history is "oak", "山川森"
      When I press "C-p C-p"
      Then the line is "oak‸"

    Scenario: Lines whose characters differ only in their last byte
      Given the history is "山あ川", "山い川"
      When I press "C-p C-p"
      Then the line is "山あ川‸"

  @req:display.wide.margin @since:6.1
  @passage:horizontal-scroll-mode
  Rule: A double-width character wraps whole

    Scenario: One that ends in the last column stays in its row
      Given the terminal is 10 columns by 5 rows
      When I type "山川森林海"
      And I press "C-b C-b"
      Then the line is "山川森‸林海"

    Scenario: One that would start in the last column goes to the next row
      Given the terminal is 10 columns by 5 rows
      When I type "a山川森林海"
      Then the line is "a山川森林海‸"

    Scenario: An insertion closes the gap at the margin
      Given the terminal is 10 columns by 5 rows
      When I type "a山川森林海"
      And I press "C-a"
      And I type "b"
      Then the line is "b‸a山川森林海"
      When I press "C-e"
      And I type "c"
      Then the line is "ba山川森林海c‸"

    Scenario: An insertion opens a gap at the margin
      Given the terminal is 10 columns by 5 rows
      When I type "山川森林海"
      And I press "C-a"
      And I type "a"
      Then the line is "a‸山川森林海"

    Scenario: A deletion brings the character back up
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefg山"
      And I press "C-a C-d"
      Then the line is "‸bcdefg山"

    Scenario: Each row may have a gap
      Given the terminal is 9 columns by 5 rows
      When I type "山川森林海空雨雪風"
      And I press "C-b"
      Then the line is "山川森林海空雨雪‸風"

    Scenario: The gap is no part of the line
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefg山"
      And I press "RET"
      Then the accepted line is "abcdefg山"

  @req:display.wide.gap @observed @since:8.2
  Rule: The cursor never stands in the gap that a wrapped double-width character leaves

    Scenario: It goes from the character to the one before the gap
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefg山"
      And I press "C-b"
      Then the screen is:
        """
        > abcdefg
        ‸山
        """
      When I press "C-b"
      Then the screen is:
        """
        > abcdef‸g
        山
        """

    Scenario: Rubbing the character out returns the cursor to the last column
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefg山"
      And I press "DEL"
      Then the screen is:
        """
        > abcdefg‸
        """

    Scenario: A narrow character typed before it fills the gap
      Given the terminal is 10 columns by 5 rows
      When I type "abcdefg山"
      And I press "C-b"
      And I type "h"
      Then the screen is:
        """
        > abcdefgh
        ‸山
        """

  @req:display.combining @observed @since:8.2
  Rule: A combining character or a joiner takes no column
    Each accent here is a character of its own, after its letter.

    Scenario: The cursor comes back to the right column
      When I type "oaḱ elḿ"
      And I press "C-a M-f"
      And I type "x"
      Then the line is "oaḱx‸ elḿ"

    Scenario: Accents do not bring the margin nearer
      Given the terminal is 10 columns by 5 rows
      When I type "ab́ćd́efgh"
      And I press "C-b"
      Then the screen is:
        """
        > ab́ćd́efg‸h
        """

    Scenario: Two accents share a letter
      When I type "oạ̈k"
      And I press "C-a"
      Then the terminal shows "> ‸"
      When I press "C-e"
      And I type "x"
      Then the line is "oạ̈kx‸"

    Scenario: Each picture of a joined emoji takes two columns
      Given the terminal is 10 columns by 5 rows
      When I type "👩‍🌾abcde"
      And I press "C-b C-b"
      Then the screen is:
        """
        > 👩‍🌾abc‸d
        e
        """

  @req:display.mark-first @observed @since:8.2
  Rule: A combining mark at the start of the line joins the end of the prompt

    Scenario: It is shown
      Given the prompt is "tree"
      When I type "́"
      Then the terminal shows "treé"
