@section:moving
Feature: Moving by characters

  @req:move.backward-char
  @passage:backward-char @passage:essentials.moving
  Rule: backward-char moves the cursor one character to the left

    @command:backward-char
    Scenario: C-b steps back over one character
      When I type "oak"
      And I press "C-b"
      Then the line is "oa‸k"

    Scenario: C-b stops at the start of the line
      When I type "oak"
      And I press "C-b C-b C-b C-b C-b"
      And I type "x"
      Then the line is "x‸oak"

  @req:move.forward-char
  @passage:forward-char @passage:essentials.moving @passage:arguments.meaning
  Rule: forward-char moves the cursor one character to the right

    @command:forward-char
    Scenario: C-f steps over one character
      When I type "oak"
      And I press "C-a"
      And I press "C-f"
      Then the line is "o‸ak"

    @command:forward-char
    Scenario: C-f stops at the end of the line
      When I type "oak"
      And I press "C-b"
      Then the line is "oa‸k"
      When I press "C-f C-f C-f"
      And I type "s"
      Then the line is "oaks‸"

    @command:forward-char
    Scenario Outline: A negative argument moves back
      When I type "walnut"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys      | line    |
        | M-- C-f   | walnu‸t |

  @req:move.char-count @observed
  Rule: An argument is the number of characters to move

    @command:backward-char
    Scenario Outline: C-b with a count
      Formerly: move.backward-char: An argument is the number of characters

      When I type "walnut"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line    |
        | M-4 C-b | wa‸lnut |
        | M-9 C-b | ‸walnut |

    @command:forward-char
    Scenario Outline: C-f with a count
      Formerly: move.forward-char: An argument is the number of characters

      When I type "walnut"
      And I press "C-a"
      Then the line is "‸walnut"
      When I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line    |
        | M-4 C-f | waln‸ut |
        | M-9 C-f | walnut‸ |

    @command:forward-char
    Scenario Outline: C-f with a negative count
      Formerly: move.forward-char: A negative argument moves back

      When I type "walnut"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys      | line    |
        | M-- 4 C-f | wa‸lnut |
        | M-- 9 C-f | ‸walnut |

    @since:6.1 @command:backward-char
    Scenario: The count is not of bytes or columns
      Formerly: move.multibyte: An argument counts characters

      When I type "é山🌳oak"
      And I press "M-5 C-b"
      Then the line is "é‸山🌳oak"

  @req:move.char-odd-arguments @observed
  Rule: A count of zero moves by no character, and a negative one turns backward-char round

    @command:backward-char
    Scenario: A negative argument moves forward
      Formerly: move.backward-char: A negative argument moves forward

      When I type "walnut"
      And I press "C-a"
      And I press "M-- 2 C-b"
      Then the line is "wa‸lnut"

    Scenario: C-b with an argument of zero moves nowhere
      Formerly: move.backward-char: An argument of zero moves nowhere

      When I type "walnut"
      And I press "M-0 C-b"
      Then the line is "walnut‸"
      When I press "C-b"
      Then the line is "walnu‸t"

    Scenario: C-f with an argument of zero moves nowhere
      Formerly: move.forward-char: An argument of zero moves nowhere

      When I type "walnut"
      And I press "C-a"
      And I press "M-0 C-f"
      Then the line is "‸walnut"
      When I press "C-f"
      Then the line is "w‸alnut"

  @req:move.char-bell @observed @since:8.2
  Rule: Moving by characters rings the bell at the ends of the line

    Scenario: C-b rings at the start
      When I type "oak"
      And I press "C-b C-b C-b"
      Then the line is "‸oak"
      And the bell does not ring
      When I press "C-b"
      Then the line is "‸oak"
      And the bell rings

    Scenario: C-f rings at the end
      When I type "oak"
      And I press "C-f"
      Then the line is "oak‸"
      And the bell rings
      When I press "C-a C-f"
      Then the line is "o‸ak"
      And the bell does not ring

    @command:backward-char
    Scenario: Reaching the start exactly is silent
      When I type "oak"
      And I press "M-3 C-b"
      Then the line is "‸oak"
      And the bell does not ring

    @command:backward-char
    Scenario: A count that overshoots the start rings
      When I type "oak"
      And I press "M-9 C-b"
      Then the line is "‸oak"
      And the bell rings

    @command:forward-char
    Scenario: A count that overshoots the end is silent
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "M-9 C-f"
      Then the line is "oak‸"
      And the bell does not ring

  @req:move.bytes @observed @since:8.2
  Rule: forward-byte and backward-byte count bytes, not characters

    @command:backward-byte
    Scenario: backward-byte steps over a one-byte character
      Given "C-o" is bound to backward-byte
      When I type "oak"
      And I press "C-o"
      Then the line is "oa‸k"

    @command:forward-byte
    Scenario: forward-byte steps over a one-byte character
      Given "C-o" is bound to forward-byte
      When I type "oak"
      And I press "C-a"
      And I press "C-o"
      Then the line is "o‸ak"

    @command:backward-byte
    Scenario: Two steps back cross a two-byte character
      Given "C-o" is bound to backward-byte
      When I type "café"
      And I press "C-o C-o"
      And I type "x"
      Then the line is "cafx‸é"

    @command:forward-byte
    Scenario: A count of three crosses a three-byte character
      Given "C-o" is bound to forward-byte
      When I type "山川森林"
      And I press "C-a"
      And I press "M-3 C-o"
      Then the line is "山‸川森林"

    @command:forward-byte
    Scenario: A negative argument turns forward-byte round
      Given "C-o" is bound to forward-byte
      When I type "山川森林"
      And I press "M-- 6 C-o"
      Then the line is "山川‸森林"

    @command:backward-byte
    Scenario: A negative argument turns backward-byte round
      Given "C-o" is bound to backward-byte
      When I type "山川森林"
      And I press "C-a"
      And I press "M-- 3 C-o"
      Then the line is "山‸川森林"

    @command:forward-byte
    Scenario: forward-byte stops at the end and rings
      Given "C-o" is bound to forward-byte
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "M-9 C-o"
      Then the line is "oak‸"
      And the bell rings

    @command:backward-byte
    Scenario: backward-byte stops at the start and rings
      Given "C-o" is bound to backward-byte
      When I type "oak"
      And I press "M-9 C-o"
      Then the line is "‸oak"
      And the bell rings

  @req:move.single-byte-bell @observed @since:8.2
  Rule: In a single-byte locale, a move forward that is cut short rings the bell

    Scenario: Five characters forward over three
      Given the locale is "C"
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "M-5 C-f"
      Then the line is "oak‸"
      And the bell rings
