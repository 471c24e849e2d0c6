@section:vi-mode
Feature: Matching brackets and marks in vi

  Background:
    Given the editor is in vi mode

  @req:vi.match.bracket @observed
  Rule: % moves to the bracket that pairs with the one under the cursor

    @command:vi-match
    Scenario Outline: Jumping to the other bracket
      When I type "<text>"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | text        | keys | result       |
        | (oak) elm   | 0%   | (oak‸) elm   |
        | [oak] elm   | 0%   | [oak‸] elm   |
        | { oak } elm | 0%   | { oak ‸} elm |
        | elm (oak)   | %    | elm ‸(oak)   |
        | elm [oak]   | %    | elm ‸[oak]   |
        | elm { oak } | %    | elm ‸{ oak } |
        | (a (b) c) d | 0%   | (a (b) c‸) d |
        | a (b (c) d) | %    | a ‸(b (c) d) |

    @command:vi-match
    Scenario: Off a bracket, % uses the next one on the line
      When I type "oak (elm) ash"
      And I press "ESC"
      And I type "0%"
      Then the line is "oak (elm‸) ash"

  @req:vi.match.details @observed @since:8.2
  Rule: % counts only brackets of one kind, and rings the bell when it finds no pair

    @command:vi-match
    Scenario Outline: Other brackets and quotes are not heeded
      When I type "<text>"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | text      | keys | result     |
        | (a [b) c] | 0%   | (a [b‸) c] |
        | (a ')' b) | 0%   | (a '‸)' b) |

    @command:vi-match
    Scenario: From between brackets it does not go to the closing one
      When I type "(oak) elm"
      And I press "ESC"
      And I type "0l%"
      Then the line is "(‸oak) elm"
      And the bell rings
      When I type "0%"
      Then the line is "(oak‸) elm"

    Scenario Outline: There is no pair
      When I type "<text>"
      And I press "ESC"
      And I type "0%"
      Then the bell rings
      And the line is "‸<text>"
      When I type "cc[elm]"
      And I press "ESC"
      And I type "%"
      Then the line is "‸[elm]"

      Examples:
        | text  |
        | oak   |
        | (oak  |
        | ) oak |

    Scenario Outline: An operator takes both brackets when % goes forward
      When I type "oak (elm) ash"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      @command:vi-delete-to
      Examples:
        | keys  | result    |
        | 0f(d% | oak ‸ ash |
        | 0ld%  | o‸ ash    |

      @command:vi-change-to
      Examples:
        | keys     | result       |
        | 0f(c%fir | oak fir‸ ash |

    @command:vi-yank-to
    Scenario: y leaves the closing bracket out
      When I type "oak (elm) ash"
      And I press "ESC"
      And I type "0f(y%$p"
      Then the line is "oak (elm) ash(el‸m"

    @command:vi-delete-to
    Scenario: An operator leaves the closing bracket when % goes backward
      When I type "oak (elm) ash"
      And I press "ESC"
      And I type "F)d%"
      Then the line is "oak ‸) ash"

  @req:vi.mark.set-and-go @observed @since:6.1
  Rule: m and a lower-case letter set a mark, and a backquote with that letter goes to it

    @command:vi-set-mark @command:vi-goto-mark
    Scenario Outline: Going back to a mark
      When I type "oak elm ash"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak elm ash"
      When I type "$<keys>"
      Then the line is "<result>"

      Examples:
        | keys      | result       |
        | bma0`a    | oak elm ‸ash |
        | bmabmz0`a | oak elm ‸ash |
        | bmabmz0`z | oak ‸elm ash |
        | bmabma0`a | oak ‸elm ash |

  @req:vi.mark.details @observed @since:8.2
  Rule: A mark is an offset into the current line

    @command:vi-set-mark @command:vi-goto-mark
    Scenario: A mark does not follow its text
      When I type "oak elm ash"
      And I press "ESC"
      And I type "bma0x`a"
      Then the line is "ak elm a‸sh"

    @command:vi-set-mark @command:vi-goto-mark
    Scenario: A mark past the end of a shortened line goes to the last character
      When I type "oak elm ash"
      And I press "ESC"
      And I type "mabbD0`a"
      Then the line is "oak‸"

    Scenario: Marks are forgotten on the next line
      When I type "oak elm"
      And I press "ESC"
      And I type "bma"
      And I press "RET"
      And I type "asp fir"
      And I press "ESC"
      And I type "0`a"
      Then the bell rings
      And the line is "‸asp fir"
      When I type "wma0"
      Then the line is "‸asp fir"
      When I type "`a"
      Then the line is "asp ‸fir"

    Scenario Outline: A bad or unset mark rings the bell
      When I type "oak"
      And I press "ESC"
      And I type "0<keys>"
      Then the bell rings
      And the line is "‸oak"

      Examples:
        | keys |
        | `a   |
        | mA   |
        | m1   |
        | `A   |

    @command:vi-goto-mark
    Scenario: Two backquotes go to the mark of emacs mode, at first the start of the line
      When I type "oak elm"
      And I press "ESC"
      And I type "``"
      Then the line is "‸oak elm"

    @command:vi-goto-mark
    Scenario Outline: A mark is a motion for an operator
      When I type "oak elm ash"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys       | result  |
        | bma0d`a    | ‸ash    |
        | 0wma$d`a   | oak ‸h  |
        | bma0c`ared | red‸ash |
