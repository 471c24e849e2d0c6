@section:moving
Feature: The cursor keys

  @req:move.arrow-keys @observed @since:6.1
  Rule: Left and Right move by characters, in both of the terminal's encodings

    @command:backward-char
    Scenario Outline: Left moves back
      When I type "oak"
      And the terminal sends "<sequence>"
      Then the line is "oa‸k"

      Examples:
        | sequence |
        | {ESC}[D  |
        | {ESC}OD  |

    @command:forward-char
    Scenario Outline: Right moves forward
      When I type "oak"
      And I press "C-a"
      And the terminal sends "<sequence>"
      Then the line is "o‸ak"

      Examples:
        | sequence |
        | {ESC}[C  |
        | {ESC}OC  |

    @since:8.2 @command:backward-char
    Scenario: An arrow key takes an argument
      When I type "walnut"
      And I press "M-3 Left"
      Then the line is "wal‸nut"

  @req:move.home-and-end @observed @since:6.1
  Rule: Home and End move to the ends of the line, in both of the terminal's encodings

    @command:beginning-of-line
    Scenario Outline: Home moves to the start
      When I type "oak"
      And the terminal sends "<sequence>"
      Then the line is "‸oak"

      Examples:
        | sequence |
        | {ESC}[H  |
        | {ESC}OH  |

    @command:end-of-line
    Scenario Outline: End moves to the end
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When the terminal sends "<sequence>"
      Then the line is "oak‸"

      Examples:
        | sequence |
        | {ESC}[F  |
        | {ESC}OF  |

  @req:move.modified-arrows @observed @since:8.2
  Rule: Left and Right move by words with Control or Meta

    @command:backward-word
    Scenario Outline: Left moves back a word
      When I type "oak elm"
      And I press "<key>"
      Then the line is "oak ‸elm"

      Examples:
        | key    |
        | C-Left |
        | M-Left |

    @command:forward-word
    Scenario Outline: Right moves forward a word
      When I type "oak elm"
      And I press "C-a"
      And I press "<key>"
      Then the line is "oak‸ elm"

      Examples:
        | key     |
        | C-Right |
        | M-Right |

  @req:move.arrow-key-prefix @observed @since:8.2
  Rule: arrow-key-prefix reads a letter and acts as the arrow key that ends in it

    @command:arrow-key-prefix
    Scenario: D moves back and C forward
      Given "C-o" is bound to arrow-key-prefix
      When I type "oak"
      And I press "C-o D C-o D"
      Then the line is "o‸ak"
      When I press "C-o C"
      Then the line is "oa‸k"

    @command:arrow-key-prefix
    Scenario: A and B move through the history
      Given "C-o" is bound to arrow-key-prefix
      And the history is "elm"
      When I type "oak"
      And I press "C-o A"
      Then the line is "elm‸"
      When I press "C-o B"
      Then the line is "oak‸"

    @command:arrow-key-prefix
    Scenario: The letter may be lower case
      Given "C-o" is bound to arrow-key-prefix
      When I type "oak"
      And I press "C-o d"
      Then the line is "oa‸k"

    @command:arrow-key-prefix
    Scenario: The argument is passed on
      Given "C-o" is bound to arrow-key-prefix
      When I type "walnut"
      And I press "M-3 C-o D"
      Then the line is "wal‸nut"

    @command:arrow-key-prefix
    Scenario: Any other letter is dropped with a bell
      Given "C-o" is bound to arrow-key-prefix
      When I type "oak"
      And I press "C-o x"
      Then the line is "oak‸"
      And the bell rings
