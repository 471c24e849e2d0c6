@section:completion
Feature: Long lists

  @req:complete.query
  @passage:completion-query-items
  Rule: A list of more than completion-query-items matches is not shown without asking

    @variable:completion-query-items
    Scenario: A short list is shown and a long one is held back
      Given the init file has "set completion-query-items 3"
      And the completion words are "elm", "elder", "oak{1..4}"
      When I type "e"
      And I press "M-?"
      Then the terminal shows "elder"
      When I press "DEL o"
      Then the terminal shows "> o‸"
      When I press "M-?"
      Then the terminal does not show "oak1"

    @command:possible-completions
    Scenario: By default 99 are shown and 101 are not
      Given the completion words are "e{01..99}", "o{001..101}"
      When I type "e"
      And I press "M-?"
      Then the terminal shows "e99"
      When I press "DEL o M-?"
      Then the terminal does not show "o001"

    @variable:completion-query-items
    Scenario: A higher limit lets more through
      Given the init file has "set completion-query-items 150"
      And the completion words are "o{001..120}"
      When I press "M-?"
      Then the terminal shows "o120"

  @req:complete.query-limit @since:8.2
  @passage:completion-query-items
  Rule: A list of exactly completion-query-items matches is held back too

    @variable:completion-query-items
    Scenario: One fewer is shown
      Given the init file has "set completion-query-items 3"
      And the completion words are "elm", "elder", "oak{1..3}"
      When I type "e"
      And I press "M-?"
      Then the terminal shows "elder"
      When I press "DEL o"
      Then the terminal shows "> o‸"
      When I press "M-?"
      Then the terminal does not show "oak1"

    @command:possible-completions
    Scenario: The default is 100
      Given the completion words are "e{01..99}", "o{001..100}"
      When I type "e"
      And I press "M-?"
      Then the terminal shows "e99"
      When I press "DEL o M-?"
      Then the terminal does not show "o001"

  @req:complete.query-never @since:6.1
  @passage:completion-query-items
  Rule: With completion-query-items zero or negative the question is never asked

    @variable:completion-query-items @since:8.2
    Scenario: Zero
      Given the init file has "set completion-query-items 0"
      And the completion words are "o{001..120}"
      When I press "M-?"
      Then the terminal shows "o120"

    @variable:completion-query-items
    Scenario: A negative value
      Given the init file has "set completion-query-items -1"
      And the completion words are "o{001..120}"
      When I press "M-?"
      Then the terminal shows "o120"

  @req:complete.question @observed @since:8.2
  Rule: The question gives the number of matches, and waits for yes or no
    y, Y and SPC mean yes; n, N and DEL mean no. The answer is not echoed. C-g rings the bell and goes back to
    editing. Any other key rings the bell and is dropped.

    @variable:completion-query-items
    Scenario: The question stands below the line
      Given the init file has "set completion-query-items 2"
      And the completion words are "elm", "oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        Display all 2 possibilities? (y or n)‸
        """

    @variable:completion-query-items
    Scenario Outline: <key> shows the list
      Given the init file has "set completion-query-items 2"
      And the completion words are "oak", "oat"
      When I type "o"
      And I press "M-? <key>"
      Then the terminal shows these rows:
        """
        Display all 2 possibilities? (y or n)
        oak  oat
        """
      And the line is "o‸"

      Examples:
        | key |
        | y   |
        | Y   |
        | SPC |

    @variable:completion-query-items
    Scenario Outline: <key> declines it
      Given the init file has "set completion-query-items 2"
      And the completion words are "oak", "oat"
      When I type "o"
      And I press "M-? <key>"
      Then the terminal shows these rows:
        """
        Display all 2 possibilities? (y or n)
        > o
        """
      And the line is "o‸"

      Examples:
        | key |
        | n   |
        | N   |
        | DEL |

    @variable:completion-query-items
    Scenario Outline: <key> is no answer
      Given the init file has "set completion-query-items 2"
      And the completion words are "oak", "oat"
      When I type "o"
      And I press "M-? <key>"
      Then the bell rings
      And the terminal does not show "oak"
      When I press "y"
      Then the terminal shows "oak"
      And the line is "o‸"

      Examples:
        | key |
        | q   |
        | RET |
        | C-d |

    @variable:completion-query-items
    Scenario: C-g goes back to editing
      Given the init file has "set completion-query-items 2"
      And the completion words are "oak", "oat"
      When I type "o"
      And I press "M-?"
      Then the terminal shows "(y or n)"
      When I press "C-g"
      Then the bell rings
      When I press "y RET"
      Then the accepted line is "oy"
      And the terminal does not show "oak"

    @variable:completion-query-items
    Scenario: The second TAB asks too
      Given the init file has "set completion-query-items 2"
      And the completion words are "oak", "oat"
      When I type "oa"
      And I press "TAB TAB"
      Then the screen is:
        """
        > oa
        Display all 2 possibilities? (y or n)‸
        """

    @variable:completion-query-items
    Scenario: Repeats are not counted
      Given the init file has "set completion-query-items 2"
      And the completion words are "oak", "oat", "oak"
      When I press "M-?"
      Then the terminal shows "Display all 2 possibilities?"

    Scenario: A single match is listed without asking
      Given the init file has "set completion-query-items 1"
      And the completion words are "oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        oak
        > ‸
        """

  @req:complete.pager @since:6.1
  @passage:page-completions
  Rule: A list taller than the screen is shown a screenful at a time unless page-completions is off

    @command:possible-completions
    Scenario: The list stops, and SPC goes on as in more
      Given the terminal is 12 columns by 6 rows
      And the completion words are "walnut{01..08}"
      When I press "M-?"
      Then the terminal shows "walnut01"
      And the terminal does not show "walnut08"
      When I press "SPC"
      Then the terminal shows "walnut08"

    @variable:page-completions
    Scenario: When it is off the whole list is shown at once
      Given the init file has "set page-completions off"
      And the terminal is 12 columns by 6 rows
      And the completion words are "walnut{01..12}"
      When I type "w"
      And I press "M-?"
      Then the terminal shows "walnut01"
      And the terminal shows "walnut12"
      And the terminal shows "w‸"

  @req:complete.pager-stops @observed @since:8.2
  Rule: The pager stops at --More-- after one row fewer than the screen has, if any are left
    It counts rows of the list, so a name that wraps counts once.

    @command:possible-completions
    Scenario: The first screenful
      Given the terminal is 12 columns by 4 rows
      And the completion words are "walnut{01..09}"
      When I press "M-?"
      Then the screen is:
        """
        walnut01
        walnut02
        walnut03
        --More--‸
        """

    @command:possible-completions
    Scenario: A list that just fits does not stop
      Given the terminal is 12 columns by 4 rows
      And the completion words are "walnut{01..03}"
      When I press "M-?"
      Then the screen is:
        """
        walnut01
        walnut02
        walnut03
        > ‸
        """

    @command:possible-completions
    Scenario: The line comes back after the last screenful
      Given the terminal is 12 columns by 4 rows
      And the completion words are "walnut{01..04}"
      When I type "w"
      And I press "M-? SPC"
      Then the screen is:
        """
        walnut02
        walnut03
        walnut04
        > w‸
        """

    @command:possible-completions
    Scenario: Columns run down the whole list, not each screenful
      Given the terminal is 12 columns by 4 rows
      And the completion words are "w{01..10}"
      When I press "M-?"
      Then the screen is:
        """
        w01  w06
        w02  w07
        w03  w08
        --More--‸
        """

    @command:possible-completions @variable:print-completions-horizontally
    Scenario: A list across the screen stops too
      Given the init file has "set print-completions-horizontally on"
      And the terminal is 12 columns by 4 rows
      And the completion words are "w{01..10}"
      When I press "M-?"
      Then the screen is:
        """
        w01  w02
        w03  w04
        w05  w06
        --More--‸
        """

    @command:possible-completions
    Scenario: A name that wraps counts once
      Given the terminal is 12 columns by 4 rows
      And the completion words are "black-walnut-{01..04}"
      When I press "M-?"
      Then the screen is:
        """
        -02
        black-walnut
        -03
        --More--‸
        """

    @command:possible-completions
    Scenario: The pager follows the question
      Given the init file has "set completion-query-items 2"
      And the init file has "set completion-display-width 0"
      And the terminal is 40 columns by 4 rows
      And the completion words are "walnut{01..04}"
      When I press "M-? y"
      Then the screen is:
        """
        walnut01
        walnut02
        walnut03
        --More--‸
        """

  @req:complete.pager-keys @observed @since:8.2
  Rule: At --More-- a key shows a screenful or a row, or ends the list
    SPC, y and Y show a screenful; RET and LFD show a row; q, Q, n, N and DEL end the list. --More-- is erased each
    time. C-g rings the bell and goes back to editing. Any other key rings the bell and is dropped.

    @command:possible-completions
    Scenario Outline: <key> shows a screenful
      Given the terminal is 12 columns by 4 rows
      And the completion words are "walnut{01..09}"
      When I press "M-? <key>"
      Then the terminal shows these rows:
        """
        walnut03
        walnut04
        walnut05
        walnut06
        --More--
        """

      Examples:
        | key |
        | SPC |
        | y   |
        | Y   |

    @command:possible-completions
    Scenario Outline: <key> shows a row
      Given the terminal is 12 columns by 4 rows
      And the completion words are "walnut{01..09}"
      When I press "M-? <key>"
      Then the terminal shows these rows:
        """
        walnut03
        walnut04
        --More--
        """

      Examples:
        | key |
        | RET |
        | LFD |

    @command:possible-completions
    Scenario Outline: <key> ends the list
      Given the terminal is 12 columns by 4 rows
      And the completion words are "walnut{01..09}"
      When I type "w"
      And I press "M-? <key>"
      Then the terminal shows these rows:
        """
        walnut03
        > w
        """
      And the line is "w‸"

      Examples:
        | key |
        | q   |
        | Q   |
        | n   |
        | N   |
        | DEL |

    @command:possible-completions
    Scenario: Another key is dropped
      Given the terminal is 12 columns by 4 rows
      And the completion words are "walnut{01..09}"
      When I type "w"
      And I press "M-? x"
      Then the bell rings
      And the screen is:
        """
        walnut01
        walnut02
        walnut03
        --More--‸
        """
      When I press "q"
      Then the line is "w‸"

    @command:possible-completions
    Scenario: C-g goes back to editing
      Given the terminal is 12 columns by 4 rows
      And the completion words are "walnut{01..09}"
      When I type "w"
      And I press "M-?"
      Then the terminal shows "walnut01"
      When I press "C-g"
      Then the bell rings
      When I press "y RET"
      Then the accepted line is "wy"
      And the terminal does not show "walnut04"
