@section:vi-mode
Feature: Searching the history in vi

  Background:
    Given the editor is in vi mode
    And the history is "oak one", "elm two", "oak three", "reed oak", "asp four"

  @req:vi.search.backward
  @passage:posix.search
  Rule: A slash, a pattern and a newline recall the nearest earlier line that matches, with the cursor at its start

    @command:vi-search
    Scenario Outline: Searching backward
      Formerly "‸red oak" for "‸reed oak"
      Formerly "‸ash four" for "‸asp four"

      When I press "ESC"
      And I type "/<pattern>"
      And I press "RET"
      Then the line is "<result>"

      Examples:
        | pattern | result     |
        | oak     | ‸reed oak  |
        | two     | ‸elm two   |
        | four    | ‸asp four  |
        | k t     | ‸oak three |

    @command:vi-search
    Scenario: The search starts before the line on show
      When I press "ESC"
      And I type "2k/oak"
      And I press "RET"
      Then the line is "‸oak three"

    @command:vi-search
    Scenario: The line found is not accepted, and is edited in command mode
      When I press "ESC"
      And I type "/elm"
      And I press "RET"
      And I type "dw"
      Then the line is "two"
      And no line is accepted

    @command:vi-search
    Scenario: A second newline accepts it
      When I press "ESC"
      And I type "/elm"
      And I press "RET RET"
      Then the accepted line is "elm two"

    @command:vi-search
    Scenario: A leading ^ ties the pattern to the start of the line
      When I press "ESC"
      And I type "/^oak"
      And I press "RET"
      Then the line is "‸oak three"

    @command:vi-search @since:8.2
    Scenario Outline: The pattern may have wildcards
      When I press "ESC"
      And I type "/<pattern>"
      And I press "RET"
      Then the line is "<result>"

      Examples:
        | pattern | result   |
        | e*wo    | ‸elm two |
        | o?e     | ‸oak one |
        | t[vw]   | ‸elm two |

    @command:vi-search
    Scenario: An empty pattern stands for the last one
      When I press "ESC"
      And I type "/oak"
      And I press "RET"
      And I type "/"
      And I press "RET"
      Then the line is "‸oak three"

    Scenario Outline: No line matches
      When I type "fir"
      And I press "ESC"
      And I type "/<pattern>"
      And I press "RET"
      Then the bell rings
      And the line is "fir"

      Examples:
        | pattern |
        | yew     |
        | OAK     |
        | ^two    |

  @req:vi.search.forward
  @passage:posix.search
  Rule: A question mark searches toward newer lines

    @command:vi-search
    Scenario: Searching forward
      When I press "ESC"
      And I type "5k?oak"
      And I press "RET"
      Then the line is "‸oak three"

    @command:vi-search
    Scenario: An empty pattern stands for that of a backward search
      When I press "ESC"
      And I type "/oak"
      And I press "RET"
      And I type "nn?"
      And I press "RET"
      Then the line is "‸oak three"

    @since:6.1
    Scenario: Only older lines match
      When I press "ESC"
      And I type "k?oak"
      And I press "RET"
      Then the bell rings
      And the line is "asp four"

  @req:vi.search.again
  @passage:posix.search-again
  Rule: n repeats the last search, and N repeats it in the other direction

    @command:vi-search-again
    Scenario Outline: Repeating a backward search
      When I press "ESC"
      And I type "/oak"
      And I press "RET"
      And I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result     |
        | n    | ‸oak three |
        | nn   | ‸oak one   |
        | nnN  | ‸oak three |

    Scenario: There is no further match
      When I press "ESC"
      And I type "/elm"
      And I press "RET"
      And I type "n"
      Then the bell rings
      And the line is "elm two"
      When I type "3j/oak"
      And I press "RET"
      And I type "n"
      Then the line is "‸oak three"

    Scenario Outline: There has been no search
      When I type "fir"
      And I press "ESC"
      And I type "<key>"
      Then the bell rings
      And the line is "fir"
      When I type "/oak"
      And I press "RET"
      And I type "nnN"
      Then the line is "‸oak three"

      Examples:
        | key |
        | n   |
        | N   |

  @req:vi.search.again-direction @erratum @since:8.2
  @passage:posix.search-again
  Rule: n always searches backward, and N forward
    The manual says that vi mode follows POSIX, where n repeats the last search and N reverses it. GNU Readline
    ignores the direction of that search.

    @command:vi-search-again
    Scenario Outline: Repeating a forward search
      Formerly "‸red oak" for "‸reed oak"

      When I press "ESC"
      And I type "5k?oak"
      And I press "RET"
      And I type "<key>"
      Then the line is "<result>"

      Examples:
        | key | result    |
        | n   | ‸oak one  |
        | N   | ‸reed oak |

  @req:vi.search.typing @observed @since:8.2
  Rule: The pattern is typed in place of the line, and can be corrected

    @command:vi-search
    Scenario Outline: The key that began the search stays before the pattern
      When I type "fir"
      And I press "ESC"
      And I type "<key>oak"
      Then the line is "<key>oak‸"

      Examples:
        | key |
        | /   |
        | ?   |

    @command:vi-search
    Scenario Outline: Correcting the pattern
      Formerly "/red oa‸" for "/reed oa‸"
      Formerly "/red ‸" for "/reed ‸"

      When I type "fir"
      And I press "ESC"
      And I type "/reed oak"
      And I press "<key>"
      Then the line is "<result>"

      Examples:
        | key | result    |
        | DEL | /reed oa‸ |
        | C-w | /reed ‸   |
        | C-u | /‸        |

    Scenario: Erasing past the start of the pattern gives the line back
      When I type "fir"
      And I press "ESC"
      And I type "/o"
      Then the terminal shows "/o‸"
      When I press "DEL DEL"
      Then the line is "fi‸r"

    Scenario: C-g gives the line back
      When I type "fir"
      And I press "ESC"
      And I type "/oak"
      And I press "C-g"
      Then the bell rings
      And the line is "fi‸r"

    @command:vi-search
    Scenario: ESC is part of the pattern
      When I press "ESC"
      And I type "/oak"
      And I press "ESC"
      And I type "h"
      Then the line is "/oak^[h‸"

  @req:vi.search.details @observed @since:8.2
  Rule: A search moves the place in the history

    @command:vi-search
    Scenario Outline: k and j go on from the line found
      Formerly "‸red oak" for "‸reed oak"

      When I press "ESC"
      And I type "/three"
      And I press "RET"
      And I type "<key>"
      Then the line is "<result>"

      Examples:
        | key | result    |
        | k   | ‸elm two  |
        | j   | ‸reed oak |

    @command:vi-search @until:8.2
    Scenario: A failed search leaves the cursor at the start of the line
      When I type "fir"
      And I press "ESC"
      And I type "/yew"
      And I press "RET"
      Then the line is "‸fir"

    @command:vi-search-again
    Scenario: n ignores a count
      When I press "ESC"
      And I type "/oak"
      And I press "RET"
      And I type "2n"
      Then the line is "‸oak three"

    @command:vi-search-again
    Scenario: The pattern and the last match are remembered on the next line
      When I press "ESC"
      And I type "/oak"
      And I press "RET"
      And I type "Sfir"
      And I press "RET"
      And I press "ESC"
      And I type "n"
      Then the line is "‸oak three"
