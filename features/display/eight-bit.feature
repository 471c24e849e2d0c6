@section:display
Feature: Eight-bit input and output

  @req:display.convert-meta
  @passage:convert-meta
  Rule: With convert-meta on, a byte with the eighth bit set is ESC and the key without that bit

    Scenario Outline: It is on by default in the C locale
      Given the locale is "C"
      And the init file has "set meta-flag on"
      When I type "oak elm"
      And the terminal sends "<byte>"
      Then the line is "<line>"

      Examples:
        | byte  | line     |
        | {xE2} | oak ‸elm |
        | {xFF} | oak ‸    |

    @variable:convert-meta
    Scenario: Off, the byte is text
      Given the locale is "C"
      And the init file:
        """
        set meta-flag on
        set convert-meta off
        """
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      And the terminal sends "{xE2}"
      And I press "RET"
      Then the accepted line is "oak{xE2}"

    @variable:convert-meta @since:6.1
    Scenario: It can be turned on in a UTF-8 locale
      Given the init file has "set convert-meta on"
      When I type "oak elm"
      And the terminal sends "{xE2}"
      Then the line is "oak ‸elm"

  @req:display.eight-bit.locale @since:8.2
  @passage:convert-meta @passage:input-meta @passage:output-meta
  Rule: The LC_CTYPE category of the locale sets the defaults for eight-bit characters

    Scenario: LC_CTYPE=C brings conversion back
      Given the environment variable LC_CTYPE is "C"
      When I type "oak elm"
      And the terminal sends "{xE2}"
      Then the line is "oak ‸elm"

    Scenario: A UTF-8 LC_CTYPE lets them in and out
      Given the locale is "C"
      And the environment variable LC_CTYPE is "C.UTF-8"
      When I type "café"
      Then the line is "café‸"
      When I press "RET"
      Then the accepted line is "café"

  @req:display.input-meta
  @passage:input-meta
  Rule: With eight-bit input on, the eighth bit of a byte is kept

    Scenario: The variable is named meta-flag
      Given the locale is "C"
      And the init file:
        """
        set meta-flag on
        set convert-meta off
        """
      When the terminal sends "caf{xE9}"
      And I press "RET"
      Then the accepted line is "caf{xE9}"

    @since:6.1
    Scenario: The variable is named input-meta
      Given the locale is "C"
      And the init file:
        """
        set input-meta on
        set convert-meta off
        """
      When the terminal sends "caf{xE9}"
      And I press "RET"
      Then the accepted line is "caf{xE9}"

  @req:display.input-meta.synonym @observed @since:6.1
  Rule: dump-variables shows input-meta and meta-flag as one variable

    @variable:input-meta
    Scenario: The later of the two names wins
      Given the locale is "C"
      And the init file:
        """
        set meta-flag off
        set input-meta on
        """
      And "C-o" is bound to dump-variables
      When I press "M-1 C-o"
      Then the terminal shows "set input-meta on"

    @variable:meta-flag
    Scenario: Setting meta-flag sets input-meta
      Given the locale is "C"
      And the init file has "set meta-flag on"
      And "C-o" is bound to dump-variables
      When I press "M-1 C-o"
      Then the terminal shows "set input-meta on"

  @req:display.input-meta.off @observed @since:8.2
  Rule: A terminal that is set for eight bits keeps them with input-meta off too

    Scenario: The byte reaches the line whole
      Given the locale is "C"
      And the init file:
        """
        set input-meta off
        set convert-meta off
        """
      When the terminal sends "caf{xE9}"
      And I press "RET"
      Then the accepted line is "caf{xE9}"

  @req:display.output-meta
  @passage:output-meta
  Rule: With output-meta on, bytes with the eighth bit set go to the terminal as they are

    @variable:output-meta
    Scenario: The terminal puts the bytes together
      Given the locale is "C"
      And the init file:
        """
        set meta-flag on
        set convert-meta off
        set output-meta on
        """
      And the init file has '"\C-o": "oak "'
      When I press "C-o"
      Then the line is "oak ‸"
      When I type "café"
      Then the terminal shows "> oak café"

    Scenario: It is off by default in the C locale
      Given the locale is "C"
      And the init file:
        """
        set meta-flag on
        set convert-meta off
        """
      When I type "café"
      Then the terminal shows "> caf"
      And the terminal does not show "é"

  @req:display.output-meta.octal @erratum @since:8.2
  @passage:output-meta
  Rule: With output-meta off, such a byte is drawn as a backslash and three octal digits
    The manual says that it is shown as an escape sequence with a meta prefix. GNU Readline shows its value in octal.

    Scenario: Each byte takes four columns
      Given the locale is "C"
      And the init file has "set convert-meta off"
      When I type "café"
      Then the line is "caf\303\251‸"
      When I press "C-b"
      Then the line is "caf\303‸\251"

    Scenario: Rubbing one out clears all four
      Given the locale is "C"
      And the init file has "set convert-meta off"
      When the terminal sends "oak{x80}{xFF}"
      And I press "DEL"
      Then the line is "oak\200‸"

    Scenario: The margin may split the digits
      Given the locale is "C"
      And the terminal is 10 columns by 5 rows
      And the init file has "set convert-meta off"
      When the terminal sends "abcdef{xE9}g"
      Then the screen is:
        """
        > abcdef\3
        51g‸
        """

    @variable:output-meta @until:8.2
    Scenario: In a UTF-8 locale only a character's first byte is drawn
      Given the init file has "set output-meta off"
      When I type "café"
      Then the line is "caf\303‸"
      When I press "RET"
      Then the accepted line is "café"

  @req:display.convert-meta.text @observed @since:8.2
  Rule: A byte that is quoted or pasted is not converted

    Scenario: A quoted byte
      Given the locale is "C"
      When I type "oak"
      And I press "C-v"
      And the terminal sends "{xE2}"
      And I press "RET"
      Then the accepted line is "oak{xE2}"

    Scenario: Pasted bytes
      Given the locale is "C"
      When I paste "café"
      And I press "RET"
      Then the accepted line is "café"

  @req:display.byte-oriented @observed @since:8.2
  Rule: With byte-oriented on, commands work on bytes in a UTF-8 locale too

    @variable:byte-oriented
    Scenario: Rubbing out takes one byte
      Given the init file has "set byte-oriented on"
      When I type "café"
      And I press "DEL RET"
      Then the accepted line is "caf{xC3}"

    @variable:byte-oriented
    Scenario: The cursor can stop inside a character
      Given the init file has "set byte-oriented on"
      When I type "é"
      And I press "C-b x RET"
      Then the accepted line is "{xC3}x{xA9}"

  @req:display.invalid-bytes @observed @since:8.2
  Rule: A byte that can start no UTF-8 character is inserted as it is

    Scenario: It stays between its neighbours
      When I type "oak"
      And the terminal sends "{xFF}"
      And I type "elm"
      And I press "RET"
      Then the accepted line is "oak{xFF}elm"

  @req:display.bytewise-cursor @observed @since:8.2
  Rule: With byte-oriented on, the cursor still finds the end of multibyte text
    After a short prompt GNU Readline gets there by writing the row again, so it does not have to count columns.

    Scenario: After a move to the start and back
      Given the init file has "set byte-oriented on"
      And the prompt is "> "
      And the history is "über"
      When I press "C-p C-a"
      Then the line is "‸über"
      When I press "C-e"
      Then the screen is:
        """
        > über‸
        """
