@section:searching
Feature: The string of an incremental search

  Background:
    Given the history is "reed plum", "green pear", "reed pear", "ripe fin"

  @req:isearch.remembered @since:6.1
  @passage:searching.remembered
  Rule: C-r twice searches for the previous search's string

    @command:reverse-search-history
    Scenario: During a later line
      When I press "C-r"
      And I type "plum"
      And I press "C-e RET"
      And I type "tea"
      And I press "RET C-r C-r C-e"
      Then the line is "reed plum‸"

    @command:reverse-search-history
    Scenario: During the same line
      When I press "C-r"
      And I type "pear"
      And I press "C-e M-> C-r C-r C-e"
      Then the line is "reed pear‸"

    @command:reverse-search-history
    Scenario: A third C-r finds the next match
      When I press "C-r"
      And I type "pear"
      And I press "C-e M-> C-r C-r C-r C-e"
      Then the line is "green pear‸"

    @command:reverse-search-history
    Scenario: The latest string is the one remembered
      When I press "C-r"
      And I type "fin"
      And I press "C-e M-> C-r"
      And I type "plum"
      And I press "C-e M-> C-r C-r C-e"
      Then the line is "reed plum‸"

  @req:isearch.remembered-details @observed @since:8.2
  Rule: Both directions share the string of the last search that was not aborted

    @command:forward-search-history
    Scenario: C-s twice uses it
      When I press "C-r"
      And I type "pear"
      And I press "C-j M-< C-s C-s"
      Then the screen is:
        """
        (i-search)`pear': green ‸pear
        """

    @command:reverse-search-history
    Scenario: An aborted search does not replace it
      When I press "C-r"
      And I type "pear"
      And I press "C-j M-> C-r"
      And I type "fin"
      And I press "C-g C-r C-r"
      Then the screen is:
        """
        (reverse-i-search)`pear': reed ‸pear
        """

    @command:reverse-search-history
    Scenario: A failed search does
      When I press "C-r"
      And I type "zz"
      And I press "C-j C-r C-r"
      Then the screen is:
        """
        (failed reverse-i-search)`zz': ‸
        """

    @command:reverse-search-history
    Scenario: A search ended with no string forgets it
      When I press "C-r"
      And I type "pear"
      And I press "C-j M-> C-r C-j C-r C-r"
      Then the screen is:
        """
        (failed reverse-i-search)`': ‸
        """
      And the bell rings

    @command:reverse-search-history
    Scenario: Before any search the second C-r does nothing
      When I press "C-r C-r"
      Then the screen is:
        """
        (reverse-i-search)`': ‸
        """
      And the bell does not ring

  @req:isearch.deleting @erratum @since:8.2
  @passage:searching.other-keys
  Rule: Rubout shortens the search string
    The manual says that any other key bound to a command ends the search and runs the command. GNU Readline keeps
    searching after backward-delete-char, and takes the last character off the string.

    @command:reverse-search-history
    Scenario Outline: Either rubout key does it
      When I press "C-r"
      And I type "pear"
      And I press "<key>"
      Then the screen is:
        """
        (reverse-i-search)`pea': reed ‸pear
        """

      Examples:
        | key |
        | DEL |
        | C-h |

    @command:reverse-search-history
    Scenario: A character of several bytes goes at once
      When I type "山川"
      And I press "RET C-l C-r"
      And I type "山川"
      And I press "DEL"
      Then the screen is:
        """
        (reverse-i-search)`山': ‸山川
        """

  @req:isearch.deleting-details @observed @since:8.2
  Rule: After a rubout the search goes on from where it is, not from where it was

    @command:reverse-search-history
    Scenario: It does not return to an earlier match
      When I press "C-r"
      And I type "pl"
      And I press "DEL"
      Then the screen is:
        """
        (reverse-i-search)`p': reed ‸plum
        """

    @command:reverse-search-history
    Scenario: Taking back a failing character finds the match after the one shown
      When I press "C-r"
      And I type "pearx"
      And I press "DEL"
      Then the screen is:
        """
        (reverse-i-search)`pear': green ‸pear
        """

    @command:reverse-search-history
    Scenario: It still fails if there is no such match
      When I press "C-r"
      And I type "finx"
      And I press "DEL"
      Then the screen is:
        """
        (failed reverse-i-search)`fin': ripe ‸fin
        """
      And the bell rings

    @command:reverse-search-history
    Scenario: Emptying the string fails and keeps the line found
      When I press "C-r"
      And I type "p"
      And I press "DEL"
      Then the screen is:
        """
        (failed reverse-i-search)`': ri‸pe fin
        """
      And the bell rings

    @command:reverse-search-history
    Scenario: A rubout with no string rings and leaves the search open
      When I press "C-r DEL"
      Then the bell rings
      When I type "pear"
      Then the screen is:
        """
        (reverse-i-search)`pear': reed ‸pear
        """

  @req:isearch.yanking @erratum @since:8.2
  @passage:searching.other-keys
  Rule: C-w and C-y add text from the matched line to the search string
    The manual says that any other key bound to a command ends the search and runs the command. GNU Readline keeps
    searching after C-w, which adds the rest of the matched word to the string, and C-y, which adds the rest of the
    line.

    @command:reverse-search-history
    Scenario: C-w adds the rest of the word
      When I press "C-r"
      And I type "gr"
      And I press "C-w"
      Then the screen is:
        """
        (reverse-i-search)`green': ‸green pear
        """

    @command:reverse-search-history
    Scenario: C-y adds the rest of the line
      When I press "C-r"
      And I type "gr"
      And I press "C-y"
      Then the screen is:
        """
        (reverse-i-search)`green pear': ‸green pear
        """

  @req:isearch.yanking-details @observed @since:8.2
  Rule: The text added starts where the match ends, and a word is letters and digits

    @command:reverse-search-history
    Scenario: C-w rings at the end of a word
      When I press "C-r"
      And I type "green"
      And I press "C-w"
      Then the screen is:
        """
        (reverse-i-search)`green': ‸green pear
        """
      And the bell rings

    @command:reverse-search-history
    Scenario: C-y rings at the end of the line
      When I press "C-r"
      And I type "fin"
      And I press "C-y"
      Then the screen is:
        """
        (reverse-i-search)`fin': ripe ‸fin
        """
      And the bell rings

    @command:reverse-search-history
    Scenario: C-w with no string takes the word at point
      When I type "green tea"
      And I press "C-a C-r C-w C-r"
      Then the screen is:
        """
        (reverse-i-search)`green': ‸green pear
        """

    @command:reverse-search-history
    Scenario: C-w takes accented letters and stops at punctuation
      When I type "café-noir"
      And I press "C-r"
      And I type "ca"
      And I press "C-w"
      Then the terminal shows "café': ‸café-noir"

    @command:reverse-search-history
    Scenario Outline: Other keys bound to the two commands do the same
      Given "C-t" is bound to <command>
      When I press "C-r"
      And I type "gr"
      And I press "C-t"
      Then the screen is:
        """
        (reverse-i-search)`<string>': ‸green pear
        """

      Examples:
        | command          | string     |
        | unix-word-rubout | green      |
        | yank             | green pear |

  @req:isearch.pasting @observed @since:8.2
  Rule: Pasted text joins the search string

    @command:reverse-search-history
    Scenario: A paste extends what was typed
      When I press "C-r"
      And I type "en"
      And I paste " pear"
      Then the screen is:
        """
        (reverse-i-search)`en pear': gre‸en pear
        """

    @command:reverse-search-history
    Scenario: A paste without a match fails once
      When I press "C-r"
      And I paste "pearxy"
      Then the screen is:
        """
        (failed reverse-i-search)`pearxy': ‸
        """
      And the bell has rung 1 time
