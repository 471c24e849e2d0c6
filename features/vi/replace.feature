@section:vi-mode
Feature: Replacing characters in vi

  Background:
    Given the editor is in vi mode

  @req:vi.replace.character
  @passage:posix.replace
  Rule: r replaces the character under the cursor, and stays in command mode

    @command:vi-change-char
    Scenario Outline: Replacing
      When I type "maple"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result |
        | 0rX  | ‸Xaple |
        | rX   | mapl‸X |
        | 0r3  | ‸3aple |
        | 0rXl | X‸aple |
        | 03rX | XX‸Xle |

      @since:6.1
      Examples:
        | keys | result |
        | h9rX | mapX‸X |

  @req:vi.replace.character-details @observed @since:8.2
  Rule: r takes any key but ESC as the new character

    Scenario: ESC cancels r
      When I type "oak"
      And I press "ESC"
      And I type "0r"
      And I press "ESC"
      And I type "l"
      Then the line is "o‸ak"
      When I type "rx"
      Then the line is "o‸xk"

    @command:vi-change-char
    Scenario Outline: A control key is the replacement
      When I type "oak"
      And I press "ESC"
      And I type "0r"
      And I press "<key>"
      Then the line is "<result>"

      Examples:
        | key | result |
        | RET | ‸^Mak  |
        | C-v | ‸^Vak  |

    Scenario: r on an empty line inserts nothing
      When I press "ESC"
      And I type "rz"
      Then the line is "‸"
      When I type "ioak"
      And I press "ESC"
      And I type "rz"
      Then the line is "oa‸z"

  @req:vi.replace.mode
  @passage:posix.replace-mode
  Rule: R enters a mode in which typing replaces the text

    @command:vi-replace
    Scenario Outline: Typing over the text
      When I type "oak elm"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys    | result     |
        | 0Rfir   | fir‸ elm   |
        | bRmaple | oak maple‸ |

    @command:vi-replace
    Scenario: R on an empty line
      When I press "ESC"
      And I type "Roak"
      Then the line is "oak‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

    @command:vi-replace
    Scenario: ESC returns to command mode
      When I type "oak elm"
      And I press "ESC"
      And I type "0Rfir"
      And I press "ESC"
      And I type "$"
      Then the line is "fir el‸m"

    @command:vi-replace
    Scenario: A newline accepts the line
      When I type "oak elm"
      And I press "ESC"
      And I type "0Rfir"
      And I press "RET"
      Then the accepted line is "fir elm"

    Scenario: The next insertion does not replace
      When I type "oak"
      And I press "ESC"
      And I type "0Rs"
      And I press "ESC"
      And I type "Ia "
      Then the line is "a ‸sak"

    Scenario: The next line does not replace
      When I type "oak"
      And I press "ESC"
      And I type "0Rs"
      Then the line is "s‸ak"
      When I press "RET"
      And I type "elm"
      And I press "ESC"
      And I type "Ian "
      Then the line is "an ‸elm"

  @req:vi.replace.erase @observed @since:8.2
  Rule: Erasing after R brings the replaced characters back

    @command:vi-replace
    Scenario Outline: One character comes back
      When I type "oak elm"
      And I press "ESC"
      And I type "0Rfir"
      And I press "<key>"
      Then the line is "fi‸k elm"

      Examples:
        | key |
        | DEL |
        | C-h |

    @command:vi-replace
    Scenario: Characters past the old end are removed
      When I type "oak"
      And I press "ESC"
      And I type "RXYZ"
      Then the line is "oaXYZ‸"
      When I press "DEL DEL DEL"
      Then the line is "oa‸k"

    Scenario: Erasing stops where R began
      When I type "oak elm"
      And I press "ESC"
      And I type "bRX"
      Then the line is "oak X‸lm"
      When I press "DEL DEL"
      Then the bell rings
      And the line is "oak ‸elm"

  @req:vi.replace.mode-details @observed @since:8.2
  Rule: R ignores a count, and other control keys act as in insert mode

    @command:vi-replace
    Scenario: The text is typed once
      When I type "maple"
      And I press "ESC"
      And I type "03RX"
      And I press "ESC"
      And I type "0"
      Then the line is "‸Xaple"

    @command:vi-replace
    Scenario: C-u kills without restoring
      When I type "maple"
      And I press "ESC"
      And I type "0RXY"
      And I press "C-u"
      Then the line is "‸ple"
