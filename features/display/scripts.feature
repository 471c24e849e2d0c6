@section:display
Feature: Writing systems and newer characters

  @req:display.new-emoji @observed @since:8.2
  Rule: An emoji of Unicode 13 or 14 takes two columns

    Scenario Outline: Text is inserted before it
      When I type "a<face>b"
      And I press "C-b C-b"
      And I type "x"
      Then the line is "ax‸<face>b"

      Examples:
        | face |
        | 🥲   |
        | 🫠   |

  @req:display.variation-selector @observed @since:8.2
  Rule: A variation selector goes with the character before it, and takes no column

    Scenario: It is one step
      When I type "a☂️b"
      And I press "C-b C-b"
      Then the line is "a‸☂️b"

    Scenario: It is rubbed out with its character
      When I type "a☂️"
      And I press "DEL RET"
      Then the accepted line is "a"

  @req:display.thai @observed @since:8.2
  Rule: The vowel and tone marks of Thai take no column

    Scenario: A consonant and its marks are one step
      When I type "ที่ดี"
      And I press "C-b"
      Then the line is "ที่‸ดี"
      When I press "C-b"
      And I type "x"
      Then the line is "x‸ที่ดี"

    Scenario: The marks do not count towards the margin
      Given the terminal is 9 columns by 5 rows
      When I type "ดีดีดีดีดี"
      And I press "C-a"
      Then the line is "‸ดีดีดีดีดี"

  @req:display.hangul @observed @since:8.2
  Rule: A Hangul syllable takes two columns, whether it is one character or made of its letters

    Scenario: One character a syllable
      When I type "나무"
      And I press "C-b"
      And I type "x"
      Then the line is "나x‸무"

    Scenario: A syllable made of its letters
      When I type "나무"
      And I press "C-b"
      And I type "x"
      Then the line is "나x‸무"
