@section:changing-text
Feature: Inserting text

  @req:text.self-insert
  @passage:self-insert @passage:essentials.typing
  Rule: A printing character is inserted at the cursor, which moves past it

    @command:self-insert
    Scenario: Typed characters appear in order
      When I type "oak"
      Then the line is "oak‸"

    @command:self-insert
    Scenario: Text after the cursor is pushed to the right
      When I type "oak ash"
      And I press "C-b C-b C-b"
      And I type "elm "
      Then the line is "oak elm ‸ash"

    @command:self-insert
    Scenario Outline: Every printing ASCII character inserts itself
      When I type "<text>"
      Then the line is "<text>‸"

      Examples:
        | text                       |
        | abcdefghijklmnopqrstuvwxyz |
        | ABCDEFGHIJKLMNOPQRSTUVWXYZ |
        | 0123456789                 |

    @command:self-insert
    Scenario: Punctuation inserts itself
      When I type "# !$%&()*+,-./:;<=>?@[\]^_`{|}~'\"x"
      Then the line is "# !$%&()*+,-./:;<=>?@[\]^_`{|}~'\"x‸"

    @since:6.1 @command:self-insert
    Scenario: Characters of several bytes are inserted whole
      When I type "oak"
      And I press "C-a"
      And I type "é山🌳"
      Then the line is "é山🌳‸oak"

    @command:self-insert
    Scenario: Text that arrives in one write is inserted in order
      When I type "ash"
      And I press "C-a"
      And the terminal sends "oak elm "
      Then the line is "oak elm ‸ash"

  @req:text.insert-count @observed
  Rule: An argument repeats self-insert and tab-insert

    @command:self-insert
    Scenario: An argument repeats the character
      Formerly: text.self-insert: An argument repeats the character

      When I type "oak"
      And I press "C-a"
      And I press "M-3 z"
      Then the line is "zzz‸oak"

    @since:6.1 @command:self-insert
    Scenario: An argument repeats a character of several bytes
      Formerly: text.self-insert: An argument repeats a character of several bytes

      When I press "M-3"
      And I type "山"
      Then the line is "山山山‸"

    @command:tab-insert
    Scenario: An argument repeats the tab
      Formerly: text.tab-insert: An argument repeats the tab

      When I type "oak"
      And I press "M-2 M-TAB"
      And I type "elm"
      And I press "RET"
      Then the accepted line is "oak{TAB}{TAB}elm"

  @req:text.self-insert-no-count @observed @since:8.2
  Rule: A count below one inserts nothing

    Scenario Outline: The character is dropped silently
      When I type "oak"
      And I press "<argument> x"
      Then the line is "oak‸"
      And the bell does not ring

      Examples:
        | argument |
        | M-0      |
        | M--      |
        | M-- 3    |

  @req:text.quoted-insert
  @passage:quoted-insert
  Rule: quoted-insert puts the next character in the line, whatever it is bound to

    @command:quoted-insert
    Scenario Outline: A control character is inserted instead of run
      When I type "oak"
      And I press "<keys>"
      And I type "elm"
      And I press "RET"
      Then the accepted line is "oak<character>elm"

      Examples:
        | keys    | character |
        | C-v C-a | {C-a}     |
        | C-q C-a | {C-a}     |
        | C-v C-q | {C-q}     |
        | C-v C-v | {C-v}     |
        | C-v TAB | {TAB}     |
        | C-v DEL | {DEL}     |
        | C-v ESC | {ESC}     |
        | C-v RET | {RET}     |
        | C-v LFD | {LFD}     |

    @command:quoted-insert
    Scenario: Only one character is quoted
      When I type "oak"
      And I press "C-v C-b C-b"
      And I type "x"
      And I press "RET"
      Then the accepted line is "oakx{C-b}"

    @command:quoted-insert
    Scenario: A quoted C-d does not end the input
      When I press "C-v C-d RET"
      Then the accepted line is "{C-d}"

    @command:quoted-insert
    Scenario: The bytes of an arrow key become text
      When I press "C-v"
      And the terminal sends "{ESC}[D"
      And I press "RET"
      Then the accepted line is "{ESC}[D"

    @since:6.1
    Scenario: A printing character is inserted as usual
      When I type "oak"
      And I press "C-v"
      And I type "é"
      Then the line is "oaké‸"
      When I press "C-v DEL RET"
      Then the accepted line is "oaké{DEL}"

  @req:text.quoted-insert-count @observed
  Rule: An argument to quoted-insert repeats the one character that is quoted

    @command:quoted-insert
    Scenario: An argument repeats the character
      Formerly: text.quoted-insert: An argument repeats the character

      When I press "M-3 C-v C-a RET"
      Then the accepted line is "{C-a}{C-a}{C-a}"

    @command:digit-argument
    Scenario: A digit is repeated by quoting it
      Formerly: argument.digits: A digit is repeated by quoting it

      When I press "M-3 C-v 7"
      Then the line is "777‸"

  @req:text.quoted-insert-details @observed @since:8.2
  Rule: quoted-insert quotes signal keys too, and a negative argument quotes several keys

    @command:quoted-insert
    Scenario Outline: A signal key is inserted
      When I type "oak"
      And I press "C-v <key> RET"
      Then the accepted line is "oak{<key>}"

      Examples:
        | key |
        | C-c |
        | C-z |

    @command:quoted-insert
    Scenario: An argument of minus two quotes the next two characters
      When I type "oak"
      And I press "M-- 2 C-v C-a C-b C-b"
      And I type "x"
      And I press "RET"
      Then the accepted line is "oak{C-a}x{C-b}"

    @command:quoted-insert
    Scenario: An argument of zero drops the next character
      When I type "oak"
      And I press "M-0 C-v C-a"
      Then the line is "oak‸"
      When I press "C-v C-a"
      Then the line is "oak^A‸"

  @req:text.tab-insert
  @passage:tab-insert
  Rule: tab-insert inserts a tab

    @command:tab-insert
    Scenario: M-TAB puts a tab at the cursor
      When I type "oakelm"
      And I press "C-b C-b C-b"
      And I press "M-TAB RET"
      Then the accepted line is "oak{TAB}elm"
