@section:vi-mode
Feature: Moving through the history in vi

  Background:
    Given the editor is in vi mode
    And the history is "oak one", "elm two", "asp three"

  @req:vi.history.previous
  @passage:posix.history @passage:vi.modes
  Rule: k and minus recall an earlier line, with the cursor on its first character

    @command:previous-history
    Scenario Outline: Going back
      Formerly "‸ash three" for "‸asp three"

      When I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result     |
        | k    | ‸asp three |
        | -    | ‸asp three |
        | kk   | ‸elm two   |
        | 3k   | ‸oak one   |
        | 2-   | ‸elm two   |

    Scenario: k on the oldest line alerts the terminal
      When I press "ESC"
      And I type "3k"
      And I type "k"
      Then the bell rings
      And the line is "‸oak one"

    @command:previous-history
    Scenario: A recalled line is edited and accepted
      When I press "ESC"
      And I type "kdw"
      And I press "RET"
      Then the accepted line is "three"

    @command:previous-history
    Scenario: An accepted line is the next to be recalled
      When I type "fir"
      And I press "RET"
      And I press "ESC"
      And I type "k"
      Then the line is "‸fir"

  @req:vi.history.next
  @passage:posix.history @passage:vi.modes
  Rule: j and plus recall a later line, with the cursor on its first character

    @command:next-history
    Scenario Outline: Going forward
      Formerly "‸ash three" for "‸asp three"

      When I press "ESC"
      And I type "3k"
      Then the line is "‸oak one"
      When I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result     |
        | j    | ‸elm two   |
        | +    | ‸elm two   |
        | 2j   | ‸asp three |
        | $j   | ‸elm two   |

    @command:next-history
    Scenario: After the newest line comes the line that was being typed
      When I type "fir"
      And I press "ESC"
      And I type "k"
      Then the line is "‸asp three"
      When I type "j"
      Then the line is "fir"

    Scenario: j on the line being typed alerts the terminal
      When I type "fir"
      And I press "ESC"
      And I type "j"
      Then the bell rings
      And the line is "fir"
      When I type "k"
      Then the line is "‸asp three"
      When I type "j"
      Then the line is "fir"

  @req:vi.history.overshoot @erratum @since:8.2
  @passage:posix.history
  Rule: A count that passes either end of the history stops there silently
    The manual says that vi mode follows POSIX, where k with too large a count alerts the terminal and has no effect,
    and j restores the line being typed and alerts the terminal. GNU Readline goes as far as it can, with no bell.

    @command:previous-history
    Scenario: k with too large a count
      When I type "fir"
      And I press "ESC"
      And I type "9k"
      Then the bell does not ring
      And the line is "‸oak one"

    @command:next-history
    Scenario: j with too large a count
      When I type "fir"
      And I press "ESC"
      And I type "k"
      Then the line is "‸asp three"
      When I type "9j"
      Then the bell does not ring
      And the line is "fir"

  @req:vi.history.number @since:6.1
  @passage:posix.history-number
  Rule: G recalls the oldest line, or the line whose number is the count

    @command:vi-fetch-history
    Scenario Outline: Going to a line
      Formerly "ash three" for "asp three"

      When I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result    |
        | G    | oak one   |
        | 1G   | oak one   |
        | 2G   | elm two   |
        | 3G   | asp three |
        | Gj   | elm two   |

    Scenario: There is no line of that number
      When I type "fir"
      And I press "ESC"
      And I type "9G"
      Then the bell rings
      And the line is "fir"
      When I type "2G"
      Then the line is "elm two"

  @req:vi.history.number-forward @erratum @since:8.2
  @passage:posix.history-number
  Rule: G cannot go to a later line
    The manual says that vi mode follows POSIX, where G with a number recalls that line. GNU Readline rings the bell
    when the line is newer than the one on show.

    Scenario: G from the oldest line
      When I press "ESC"
      And I type "G3G"
      Then the bell rings
      And the line is "‸oak one"

  @req:vi.history.other-keys @observed
  Rule: Control keys and arrows also reach the history from command mode

    @command:previous-history
    Scenario: C-p goes back
      When I press "ESC"
      And I type "0"
      And I press "C-p C-p"
      Then the line is "elm two"
      When I type "0"
      Then the line is "‸elm two"

    @command:next-history
    Scenario: C-n goes forward
      When I press "ESC"
      And I type "3k"
      And I press "C-n"
      Then the line is "elm two"

    @since:6.1 @command:previous-history
    Scenario: Up and Down
      When I press "ESC"
      And I type "0"
      And I press "Up Up Up Down"
      Then the line is "elm two"
      When I type "0"
      Then the line is "‸elm two"

    @command:reverse-search-history
    Scenario: C-r searches backward
      When I press "ESC"
      And I type "0"
      And I press "C-r"
      And I type "elm"
      And I press "RET"
      Then the accepted line is "elm two"

    @command:forward-search-history
    Scenario: C-s searches forward
      When I press "ESC"
      And I type "3k"
      And I press "C-s"
      And I type "asp"
      And I press "RET"
      Then the accepted line is "asp three"

  @req:vi.history.details @observed @since:8.2
  Rule: Lines keep their state while others are visited

    @command:next-history
    Scenario: The line being typed comes back with the cursor on its last character
      When I type "fir"
      And I press "ESC"
      And I type "0kj"
      Then the line is "fi‸r"

    @command:previous-history
    Scenario: An edit to a history line is still there
      When I press "ESC"
      And I type "kxjk"
      Then the line is "‸sp three"

    Scenario: An incremental search ends in command mode
      When I press "ESC"
      And I type "0"
      And I press "C-r"
      And I type "two"
      And I press "C-j"
      And I type "x"
      Then the line is "elm ‸wo"

  @req:vi.history.last-word
  @passage:posix.last-word
  Rule: Underscore appends a blank and the last bigword of the previous line, and enters insert mode

    @command:vi-yank-arg
    Scenario Outline: Appending a word
      Formerly "fir ashs‸" for "fir asps‸"

      When I type "fir"
      And I press "ESC"
      And I type "<keys>"
      And I type "s"
      Then the line is "<result>"

      Examples:
        | keys | result      |
        | _    | fir threes‸ |
        | 0_   | f threes‸ir |
        | 1_   | fir asps‸   |
        | 2_   | fir threes‸ |

    @command:vi-yank-arg
    Scenario: The word may have punctuation
      When I type "yew reed-oak.elm"
      And I press "RET"
      And I type "fir"
      And I press "ESC"
      And I type "_"
      Then the line is "fir reed-oak.elm‸"

    Scenario: The previous line has too few words
      When I type "fir"
      And I press "ESC"
      And I type "5_"
      Then the bell rings
      And the line is "fi‸r"
      When I type "2_"
      Then the line is "fir three‸"

  @req:vi.history.last-word-quoted @erratum @since:8.2
  @passage:posix.last-word
  Rule: Underscore takes a quoted string as one word
    The manual says that vi mode follows POSIX, where underscore appends a bigword, which ends at any blank. GNU
    Readline splits the previous line as a shell would.

    @command:vi-yank-arg
    Scenario: The previous line ends with a quoted string
      When I type "yew 'reed oak'"
      And I press "RET"
      And I type "fir"
      And I press "ESC"
      And I type "_"
      Then the line is "fir 'reed oak'‸"
