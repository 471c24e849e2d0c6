@section:vi-mode
Feature: Changing text in vi

  Background:
    Given the editor is in vi mode

  @req:vi.change.motion
  @passage:posix.change
  Rule: c deletes from the cursor to where a motion would go, and enters insert mode

    @command:vi-change-to
    Scenario Outline: Changing forward
      When I type "oak red-elm ash"
      And I press "ESC"
      And I type "0wlc<motion>"
      And I type "XY"
      Then the line is "<result>"

      Examples:
        | motion | result            |
        | l      | oak rXY‸d-elm ash |
        | w      | oak rXY‸-elm ash  |
        | e      | oak rXY‸-elm ash  |
        | E      | oak rXY‸ ash      |
        | $      | oak rXY‸          |
        | fa     | oak rXY‸sh        |
        | ta     | oak rXY‸ash       |
        | 9\|    | oak rXY‸elm ash   |

    @command:vi-change-to
    Scenario Outline: Changing backward
      When I type "oak red-elm ash"
      And I press "ESC"
      And I type "0fmc<motion>"
      And I type "XY"
      Then the line is "<result>"

      Examples:
        | motion | result            |
        | h      | oak red-eXY‸m ash |
        | b      | oak red-XY‸m ash  |
        | B      | oak XY‸m ash      |
        | 0      | XY‸m ash          |

      @since:6.1
      Examples:
        | motion | result        |
        | Fr     | oak XY‸m ash  |
        | Tr     | oak rXY‸m ash |

    @command:vi-change-to
    Scenario: c^ keeps leading blanks
      When I type "  oak elm"
      And I press "ESC"
      And I type "bc^red "
      Then the line is "  red ‸elm"

    @command:vi-change-to
    Scenario: Changing the last word
      When I type "oak elm"
      And I press "ESC"
      And I type "bcwash"
      Then the line is "oak ash‸"

    @command:vi-change-to
    Scenario Outline: Changing with a count
      When I type "oak elm ash"
      And I press "ESC"
      And I type "<keys>"
      And I type "fir"
      Then the line is "<result>"

      Examples:
        | keys  | result       |
        | 02ce  | fir‸ ash     |
        | 0c2e  | fir‸ ash     |
        | 0w9cw | oak fir‸     |
        | b9cb  | fir‸ash      |
        | b2c$  | oak elm fir‸ |
        | b2c0  | fir‸ash      |

  @req:vi.change.line
  @passage:posix.change
  Rule: cc and S change the whole line, and C the rest of it

    Scenario Outline: Changing to the end or all
      When I type "oak elm ash"
      And I press "ESC"
      And I type "bb<keys>"
      And I type "fir"
      Then the line is "<result>"

      @command:vi-change-to
      Examples:
        | keys | result   |
        | cc   | fir‸     |
        | 3cc  | fir‸     |
        | C    | oak fir‸ |

      @command:vi-subst
      Examples:
        | keys | result |
        | S    | fir‸   |

  @req:vi.change.word @observed @since:8.2
  Rule: cw and cW keep the blanks after the word, as the vi editor does

    @command:vi-change-to
    Scenario Outline: The blanks stay
      When I type "<text>"
      And I press "ESC"
      And I type "<keys>"
      And I type "XY"
      Then the line is "<result>"

      Examples:
        | text        | keys  | result    |
        | oak   elm   | 0cw   | XY‸   elm |
        | oak.elm ash | 0cW   | XY‸ ash   |
        | oak elm ash | 0c2w  | XY‸ ash   |
        | oak elm     | 0llcw | oaXY‸ elm |
        | a b c       | 0cw   | XY‸ b c   |

    @command:vi-change-to
    Scenario: On a blank, cw changes that blank alone
      When I type "oak   elm"
      And I press "ESC"
      And I type "03lcwX"
      Then the line is "oakX‸  elm"

  @req:vi.change.failed-motion @erratum @since:8.2
  @passage:posix.change
  Rule: c enters insert mode even when its motion fails
    The manual says that vi mode follows POSIX, where c with an invalid motion alerts the terminal and deletes
    nothing. GNU Readline rings the bell and enters insert mode, and after a failed f it has deleted the character
    under the cursor.

    @command:vi-change-to @until:8.2
    Scenario: The character is not found
      When I type "oak"
      And I press "ESC"
      And I type "0cfz"
      Then the bell rings
      When I type "X"
      Then the line is "X‸ak"

    @command:vi-change-to
    Scenario: There is nothing to the left
      When I type "oak"
      And I press "ESC"
      And I type "0ch"
      Then the bell rings
      When I type "X"
      Then the line is "X‸oak"

  @req:vi.change.substitute @observed
  Rule: s deletes characters under the cursor and enters insert mode

    @command:vi-subst
    Scenario Outline: Substituting
      When I type "maple"
      And I press "ESC"
      And I type "<keys>"
      And I type "XY"
      Then the line is "<result>"

      Examples:
        | keys | result  |
        | 0s   | XY‸aple |
        | 03s  | XY‸le   |
        | s    | maplXY‸ |

      @since:6.1
      Examples:
        | keys | result |
        | h9s  | mapXY‸ |

  @req:vi.change.empty @observed @since:8.2
  Rule: A change on an empty line enters insert mode

    Scenario Outline: There is nothing to delete
      When I press "ESC"
      And I type "<keys>"
      And I type "oak"
      Then the line is "oak‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

      Examples:
        | keys |
        | cw   |
        | s    |
        | S    |

  @req:vi.change.case
  @passage:posix.case
  Rule: The tilde switches the case of the character under the cursor and moves on

    @command:vi-change-case
    Scenario Outline: Switching case
      When I type "<text>"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | text    | keys | result   |
        | oak     | 0~   | O‸ak     |
        | OAK     | 0~   | o‸AK     |
        | oak     | ~    | oa‸K     |
        | oAk elm | 05~  | OaK E‸lm |
        | 4 oaks  | 0~   | 4‸ oaks  |

      @since:6.1
      Examples:
        | text | keys | result |
        | oak  | 09~  | OA‸K   |
