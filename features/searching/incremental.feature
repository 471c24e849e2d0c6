@section:searching
Feature: Incremental search

  Background:
    Given the history is "reed plum", "green pear", "reed pear", "ripe fin"

  @req:isearch.backward
  @passage:reverse-search-history @passage:searching.incremental
  Rule: reverse-search-history shows the nearest earlier line that contains what has been typed so far

    @command:reverse-search-history
    Scenario: The match is shown before the search ends
      When I press "C-r"
      And I type "plum"
      Then the terminal shows "reed plum"
      And no line is accepted

    @command:reverse-search-history
    Scenario: Each character narrows the search
      When I press "C-r"
      And I type "p"
      Then the terminal shows "ripe fin"
      When I type "ea"
      Then the terminal shows "reed pear"

    @command:reverse-search-history
    Scenario: The string may lie anywhere in the line and span words
      When I press "C-r"
      And I type "en pe"
      Then the terminal shows "green pear"
      And the terminal does not show "reed pear"

    @command:reverse-search-history
    Scenario: The search starts from the current entry
      When I press "C-p C-p C-p C-r"
      And I type "reed"
      Then the terminal shows "reed plum"
      And the terminal does not show "reed pear"

    @command:reverse-search-history @since:6.1
    Scenario: The current line is searched first
      When I type "pear tea"
      And I press "C-r"
      And I type "pear"
      Then the terminal shows "pear tea"
      And the terminal does not show "reed pear"
      When I press "C-r"
      Then the terminal shows "reed pear"

  @req:isearch.forward
  @passage:forward-search-history @passage:searching.incremental @passage:arguments.meaning
  Rule: forward-search-history shows the nearest later line that contains what has been typed so far

    @command:forward-search-history
    Scenario: The nearest later line is found
      When I press "M-< C-s"
      And I type "pear"
      Then the terminal shows "green pear"
      And the terminal does not show "reed pear"

    @command:forward-search-history
    Scenario: Earlier lines are not searched
      When I press "M-< C-n C-s"
      And I type "reed"
      Then the terminal shows "reed pear"
      And the terminal does not show "reed plum"

    @command:forward-search-history
    Scenario: A negative argument searches backward
      When I press "M-- C-s"
      And I type "pear"
      Then the terminal shows "reed pear"
      And the terminal does not show "green pear"

  @req:isearch.next-match @since:6.1
  @passage:searching.next
  Rule: C-r and C-s during a search go to the next match in their direction

    @command:reverse-search-history
    Scenario: C-r finds an earlier match
      When I press "C-r"
      And I type "pear"
      And I press "C-r"
      Then the terminal shows "green pear"
      And the terminal does not show "reed pear"

    @command:forward-search-history
    Scenario: C-s finds a later match
      When I press "M-< C-s"
      And I type "pear"
      And I press "C-s"
      Then the terminal shows "reed pear"
      And the terminal does not show "green pear"

    @command:reverse-search-history
    Scenario: More can be typed after a repeat
      When I press "C-r"
      And I type "eed"
      And I press "C-r"
      And I type " p"
      Then the terminal shows "reed plum"
      And the terminal does not show "reed pear"

    @command:reverse-search-history @command:forward-search-history
    Scenario: A backward search can be turned round
      When I press "C-r"
      And I type "pear"
      And I press "C-r"
      Then the terminal shows "green pear"
      When I press "C-s C-s"
      Then the terminal shows "reed pear"
      And the terminal does not show "green pear"

    @command:reverse-search-history @command:forward-search-history
    Scenario: A forward search can be turned round
      When I press "M-< C-s"
      And I type "pear"
      And I press "C-s"
      Then the terminal shows "reed pear"
      When I press "C-r C-r"
      Then the terminal shows "green pear"
      And the terminal does not show "reed pear"

  @req:isearch.turning-round @erratum @since:8.2
  @passage:searching.next
  Rule: The first key in the other direction only turns the search round
    The manual says that C-r or C-s during a search finds the next matching entry in its direction. GNU Readline stays
    on the current match when the direction changes, and moves at the next key.

    @command:reverse-search-history @command:forward-search-history
    Scenario: From backward to forward
      When I press "C-r"
      And I type "pear"
      And I press "C-r C-s"
      Then the screen is:
        """
        (i-search)`pear': green ‸pear
        """

    @command:reverse-search-history @command:forward-search-history
    Scenario: From forward to backward
      When I press "M-< C-s"
      And I type "pear"
      And I press "C-s C-r"
      Then the screen is:
        """
        (reverse-i-search)`pear': reed ‸pear
        """

  @req:isearch.prompt @observed @since:8.2
  Rule: The search replaces the prompt with its direction and string, and puts the cursor at the start of the match

    @command:reverse-search-history
    Scenario: At first the line and point are unchanged
      When I type "tea"
      And I press "C-b C-r"
      Then the screen is:
        """
        (reverse-i-search)`': te‸a
        """

    @command:reverse-search-history
    Scenario: Backward
      When I press "C-r"
      And I type "pear"
      Then the screen is:
        """
        (reverse-i-search)`pear': reed ‸pear
        """

    @command:forward-search-history
    Scenario: Forward
      When I press "M-< C-s"
      And I type "pear"
      Then the screen is:
        """
        (i-search)`pear': green ‸pear
        """

    @command:reverse-search-history
    Scenario: Only the last line of the prompt is replaced
      Given the prompt is "fruit{LFD}> "
      When I press "C-r"
      And I type "fin"
      Then the screen is:
        """
        fruit
        (reverse-i-search)`fin': ripe ‸fin
        """
      When I press "C-j"
      Then the screen is:
        """
        fruit
        > ripe ‸fin
        """

    @command:reverse-search-history
    Scenario: A search that wraps leaves nothing behind
      Given the terminal is 20 columns by 5 rows
      When I press "C-r"
      And I type "pear"
      Then the screen is:
        """
        (reverse-i-search)`p
        ear': reed ‸pear
        """
      When I press "C-j"
      Then the screen is:
        """
        > reed ‸pear
        """

  @req:isearch.arguments @observed @since:8.2
  Rule: Only the sign of an argument matters

    @command:reverse-search-history
    Scenario: A negative argument makes C-r search forward
      When I press "M-< M-- C-r"
      And I type "pear"
      Then the screen is:
        """
        (i-search)`pear': green ‸pear
        """

    @command:reverse-search-history
    Scenario: Zero does too
      When I press "M-< M-0 C-r"
      And I type "pear"
      Then the screen is:
        """
        (i-search)`pear': green ‸pear
        """

    @command:reverse-search-history
    Scenario: A count skips no matches
      When I press "M-2 C-r"
      And I type "pear"
      Then the screen is:
        """
        (reverse-i-search)`pear': reed ‸pear
        """

  @req:isearch.rebound @observed @since:8.2
  Rule: A search is repeated by whatever key is bound to the command

    @command:reverse-search-history
    Scenario Outline: The key that started it repeats it
      Given "<keys>" is bound to reverse-search-history
      When I press "<keys>"
      And I type "pear"
      And I press "<keys>"
      Then the screen is:
        """
        (reverse-i-search)`pear': green ‸pear
        """

      Examples:
        | keys  |
        | C-t   |
        | C-x r |

  @req:isearch.multibyte-key @observed @since:8.2
  Rule: A multibyte character that is bound to the search repeats it

    Scenario: It is not added to the string
      Given the history is "oak", "oats"
      And "ß" is bound to reverse-search-history
      When I type "ßoaß"
      And I press "C-e"
      Then the line is "oak‸"
