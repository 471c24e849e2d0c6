@section:moving
Feature: Moving over characters of several bytes

  @req:move.multibyte @since:6.1
  @passage:forward-char @passage:backward-char
  Rule: A character is one step, whatever its size in bytes or columns

    @command:backward-char
    Scenario Outline: C-b steps over the whole character
      When I type "<text>"
      And I press "C-b C-b"
      And I type "x"
      Then the line is "<line>"

      Examples:
        | text   | line     |
        | cafés  | cafx‸és  |
        | 山川森 | 山x‸川森 |
        | a🌳b   | ax‸🌳b   |

    @command:forward-char
    Scenario Outline: C-f steps over the whole character
      When I type "<text>"
      And I press "C-a"
      And I press "C-f"
      And I type "x"
      Then the line is "<line>"

      Examples:
        | text   | line     |
        | été    | éx‸té    |
        | 山川森 | 山x‸川森 |
        | 🌳🌲   | 🌳x‸🌲   |

  @req:move.combining @observed @since:8.2
  Rule: A character and the zero-width characters after it are one step

    @command:backward-char
    Scenario: C-b steps over a letter and its accent
      When I type "café"
      And I press "C-b"
      And I type "x"
      Then the line is "cafx‸é"

    @command:forward-char
    Scenario: C-f steps over a letter and its accent
      When I type "été"
      And I press "C-a"
      And I press "C-f"
      And I type "x"
      Then the line is "éx‸té"

    @command:backward-char
    Scenario: C-b steps over several accents
      When I type "phở"
      And I press "C-b"
      And I type "x"
      Then the line is "phx‸ở"

  @req:move.joined-emoji @observed @since:8.2
  Rule: Each picture of a joined emoji is a step of its own

    @command:backward-char
    Scenario: C-b stops after the joiner
      When I type "👩‍🌾"
      And I press "C-b"
      And I type "x"
      And I press "RET"
      Then the accepted line is "👩‍x🌾"

    @command:forward-char
    Scenario: C-f stops after the joiner
      When I type "👩‍🌾"
      And I press "C-a"
      And I press "C-f"
      And I type "x"
      And I press "RET"
      Then the accepted line is "👩‍x🌾"

    @command:backward-char
    Scenario: The halves of a flag are two steps
      When I type "🇮🇸"
      And I press "C-b"
      And I type "x"
      And I press "RET"
      Then the accepted line is "🇮x🇸"

  @req:move.inside-character @observed @since:8.2
  Rule: With point inside a character, the cursor is shown at the end of the line

    Scenario: After backward-byte
      Given "C-x b" is bound to backward-byte
      When I type "café au lait"
      And I press "M-b M-b C-b"
      Then the line is "café‸ au lait"
      When I press "C-x b"
      Then the line is "café au lait‸"

    Scenario: After going to a mark that an insertion has overtaken
      When I type "a"
      And I press "M-SPC C-a"
      And I type "木"
      And I press "C-x C-x"
      Then the line is "木a‸"

  @req:move.out-of-character @observed @since:8.2
  Rule: From inside a character, forward-char goes to its end

    Scenario: After forward-byte
      Given "C-x f" is bound to forward-byte
      When I type "木 oak"
      And I press "C-a C-x f C-f"
      Then the line is "木‸ oak"
      When I press "C-x f"
      Then the line is "木 ‸oak"
