@section:miscellaneous
Feature: Aborting, prefixes and unbound keys

  @req:misc.abort
  @passage:abort
  Rule: abort gives up the command in hand and rings the bell

    Scenario: C-g rings and leaves the line alone
      When I type "oak"
      And I press "C-b"
      And I press "C-g"
      Then the line is "oa‸k"
      And the bell rings
      And no line is accepted

    @command:abort
    Scenario: Another key can be bound to it
      Given "C-t" is bound to abort
      When I type "oak"
      And I press "C-t"
      Then the line is "oak‸"
      And the bell rings

    @variable:bell-style
    Scenario: The bell obeys bell-style
      Given the init file has "set bell-style none"
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      And I press "C-g"
      Then the line is "oak‸"
      And the bell does not ring

  @req:misc.abort-prefix @observed
  Rule: C-g is abort after C-x and after ESC too

    Scenario: C-g gives up a sequence begun with C-x
      Formerly: misc.abort: C-g gives up a sequence begun with C-x

      When I type "oak"
      And I press "C-x C-g"
      Then the line is "oak‸"
      And the bell rings
      When I type "e"
      Then the line is "oake‸"

    Scenario: C-g gives up a sequence begun with ESC
      Formerly: misc.abort: C-g gives up a sequence begun with ESC

      When I type "oak"
      And I press "M-C-g"
      Then the line is "oak‸"
      And the bell rings
      When I type "b"
      Then the line is "oakb‸"

  @req:misc.prefix-meta
  @passage:prefix-meta @passage:notation.meta
  Rule: ESC makes the next key a meta key

    Scenario: ESC b is M-b
      When I type "oak elm"
      And I press "ESC b"
      Then the line is "oak ‸elm"

    Scenario: ESC DEL is M-DEL
      When I type "oak elm"
      And I press "ESC DEL"
      Then the line is "oak ‸"

    Scenario: ESC and a digit start an argument
      When I type "walnut"
      And I press "C-a"
      And I press "ESC 3 C-d"
      Then the line is "‸nut"

    Scenario: Only one key is affected
      When I type "oak elm"
      And I press "ESC b b"
      Then the line is "oak b‸elm"

  @req:misc.prefix-meta-waits @observed @since:8.2
  Rule: ESC and C-x wait for the next key without a time limit

    Scenario: ESC still counts after keyseq-timeout
      Given the init file has "set keyseq-timeout 20"
      When I type "oak elm"
      And I press "ESC"
      And I wait 100 ms
      And I press "b"
      Then the line is "oak ‸elm"

    Scenario: C-x still counts after keyseq-timeout
      Given the init file has "set keyseq-timeout 20"
      When I type "oak"
      And I press "C-x"
      And I wait 100 ms
      And I press "DEL"
      Then the line is "‸"

  @req:misc.prefix-meta-name @erratum @since:8.2
  @passage:prefix-meta
  Rule: There is no command named prefix-meta
    The manual says that prefix-meta is a bindable command. GNU Readline builds the prefix into its keymaps and does
    not know the name, so no other key can be given the role of ESC.

    Scenario: A key bound to the name does not make the next key a meta key
      Given "C-o" is bound to prefix-meta
      When I type "oak elm"
      And I press "C-o b"
      Then the line is "oak elmb‸"

  @req:misc.do-lowercase-version @since:8.2
  @passage:do-lowercase-version
  Rule: A meta key with a capital runs the command of its lower-case letter

    @command:do-lowercase-version
    Scenario: M-B moves back a word
      When I type "oak elm"
      And I press "M-B"
      Then the line is "oak ‸elm"

    @command:do-lowercase-version
    Scenario: M-U raises a word
      When I type "oak elm"
      And I press "C-a"
      And I press "M-U"
      Then the line is "OAK elm"

    @command:do-lowercase-version
    Scenario: The argument is passed on
      When I type "oak elm"
      And I press "M-- M-U"
      Then the line is "oak ELM‸"

    @command:do-lowercase-version
    Scenario: It follows a new binding of the lower-case key
      Given "M-q" is bound to beginning-of-line
      When I type "oak"
      And I press "M-Q"
      Then the line is "‸oak"

  @req:misc.do-lowercase-version-details @observed @since:8.2
  Rule: do-lowercase-version works in any keymap

    @command:do-lowercase-version
    Scenario: C-x E replays the keyboard macro
      When I press "C-x ("
      And I type "oak"
      And I press "C-x ) C-x E"
      Then the line is "oakoak‸"

    @command:do-lowercase-version
    Scenario: A plain capital bound to it types the small letter
      Given "K" is bound to do-lowercase-version
      When I type "OAK"
      Then the line is "OAk‸"

  @req:misc.skip-csi-sequence @since:6.1
  @passage:skip-csi-sequence
  Rule: Bound to ESC [, skip-csi-sequence swallows control sequences that have no binding

    @command:skip-csi-sequence
    Scenario Outline: The sequence leaves nothing in the line
      Given "M-[" is bound to skip-csi-sequence
      And "C-o" is bound to skip-csi-sequence
      When I type "oak"
      And the terminal sends "<sequence>"
      And I type "s"
      Then the line is "oaks‸"
      When the terminal sends "{C-o}15~"
      Then the line is "oaks‸"

      Examples:
        | sequence      |
        | {ESC}[15~     |
        | {ESC}[1;2P    |
        | {ESC}[27;5;9~ |
        | {ESC}[?1;2$y  |

    @command:skip-csi-sequence
    Scenario: Text right behind the sequence is kept
      Given "M-[" is bound to skip-csi-sequence
      And "C-o" is bound to skip-csi-sequence
      When the terminal sends "{ESC}[15~oak"
      Then the line is "oak‸"
      When the terminal sends "{C-o}15~"
      Then the line is "oak‸"

    Scenario: A sequence that has a binding still works
      Given "M-[" is bound to skip-csi-sequence
      And "F6" is bound to beginning-of-line
      When I type "oak"
      And the terminal sends "{ESC}[17~"
      Then the line is "‸oak"

  @req:misc.skip-csi-sequence-details @observed @since:8.2
  Rule: skip-csi-sequence is silent, and leaves the default keys alone

    @command:skip-csi-sequence
    Scenario: No bell rings
      Given "M-[" is bound to skip-csi-sequence
      And "C-o" is bound to skip-csi-sequence
      When I type "oak"
      And I press "F5"
      Then the line is "oak‸"
      And the bell does not ring
      When the terminal sends "{C-o}15~"
      Then the line is "oak‸"

    Scenario: The arrow keys still work
      Given "M-[" is bound to skip-csi-sequence
      When I type "oak"
      And I press "Left"
      Then the line is "oa‸k"

  @req:misc.unbound-key @observed
  Rule: A key with no binding rings the bell and changes nothing

    Scenario Outline: The line stays as it was
      When I type "oak"
      And I press "C-b"
      And I press "<keys>"
      Then the line is "oa‸k"
      And the bell rings

      Examples:
        | keys  |
        | C-^   |
        | M-z   |
        | M-Z   |
        | C-x z |

  @req:misc.unbound-sequence @observed @since:8.2
  Rule: An unknown sequence is dropped up to the first byte that no binding has, and the rest is typed

    Scenario Outline: The tail of the sequence lands in the line
      When I type "oak"
      And the terminal sends "<sequence>"
      Then the line is "<line>"
      And the bell rings

      Examples:
        | sequence    | line     |
        | {ESC}[15~   | oak~‸    |
        | {ESC}[17~   | oak~‸    |
        | {ESC}[1;2D  | oakD‸    |
        | {ESC}[42;5u | oak2;5u‸ |
        | {ESC}[Z     | oak‸     |
        | {ESC}OP     | oak‸     |

  @req:misc.tty-status @observed @since:8.2
  Rule: tty-status only rings the bell on a system without a status request

    Scenario: The line stays as it was
      Given "C-o" is bound to tty-status
      When I type "oak"
      And I press "C-b"
      And I press "C-o"
      Then the line is "oa‸k"
      And the bell rings
