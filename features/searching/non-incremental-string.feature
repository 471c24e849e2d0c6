@section:searching
Feature: The string of a non-incremental search

  Background:
    Given the history is "reed plum", "green pear", "reed pear", "ripe fin"

  @req:search.prompt @observed @since:8.2
  Rule: The string is read on an empty line, after the prompt and a colon

    Scenario Outline: The line is hidden meanwhile
      When I type "tea"
      And I press "<key>"
      Then the line is ":‸"
      When I type "pear"
      Then the line is ":pear‸"

      @command:non-incremental-reverse-search-history
      Examples:
        | key |
        | M-p |

      @command:non-incremental-forward-search-history
      Examples:
        | key |
        | M-n |

    @command:non-incremental-reverse-search-history
    Scenario: Earlier lines of the prompt stay
      Given the prompt is "fruit{LFD}$ "
      When I press "M-p"
      And I type "pear"
      Then the screen is:
        """
        fruit
        $ :pear‸
        """

    @command:non-incremental-reverse-search-history
    Scenario: C-j ends the string as Return does
      When I press "M-p"
      And I type "plum"
      And I press "C-j"
      Then the line is "reed ‸plum"
      And no line is accepted

  @req:search.string-editing @observed @since:8.2
  Rule: Only rubout, C-w and C-u edit the string, and other keys are put into it

    @command:non-incremental-reverse-search-history
    Scenario Outline: The key erases from the end
      Formerly ":red plum-ja‸" for ":reed plum-ja‸"
      Formerly ":red ‸" for ":reed ‸"

      When I press "M-p"
      And I type "reed plum-jam"
      And I press "<key>"
      Then the line is "<line>"

      Examples:
        | key | line           |
        | DEL | :reed plum-ja‸ |
        | C-h | :reed plum-ja‸ |
        | C-w | :reed ‸        |
        | C-u | :‸             |

    @command:non-incremental-reverse-search-history
    Scenario: Rubout erases a whole wide character
      When I press "M-p"
      And I type "山川"
      And I press "DEL"
      Then the line is ":山‸"

    @command:non-incremental-reverse-search-history
    Scenario: The corrected string is searched for
      When I press "M-p"
      And I type "pear"
      And I press "DEL DEL DEL"
      And I type "l"
      And I press "RET"
      Then the line is "reed ‸plum"

    @command:non-incremental-reverse-search-history
    Scenario: Text erased by C-w can be yanked afterwards
      When I press "M-p"
      And I type "plum jam"
      And I press "C-w DEL RET C-e SPC C-y"
      Then the line is "reed plum jam‸"

    @command:non-incremental-reverse-search-history
    Scenario Outline: A command's key is taken as text
      When I press "M-p"
      And I type "fin"
      And I press "<key>"
      Then the line is ":fin<shown>‸"

      Examples:
        | key | shown |
        | C-a | ^A    |
        | C-d | ^D    |
        | M-b | ^[b   |

      @until:8.2
      Examples: Before 8.3
        | key | shown |
        | C-v | ^V    |

    @command:non-incremental-reverse-search-history
    Scenario: A paste is added to the string
      When I press "M-p"
      And I type "reed "
      And I paste "plum"
      Then the line is ":reed plum‸"
      When I press "RET"
      Then the line is "‸reed plum"

  @req:search.abort @observed @since:8.2
  Rule: C-g or a rubout with nothing to erase gives up, and brings back the unfinished line with point where it was

    @command:non-incremental-reverse-search-history
    Scenario: C-g rings the bell
      When I type "tea"
      And I press "M-p"
      And I type "plum"
      And I press "C-g"
      Then the line is "tea‸"
      And the bell rings

    @command:non-incremental-reverse-search-history
    Scenario: Rubout does not
      When I type "tea"
      And I press "M-p"
      And I type "p"
      And I press "DEL"
      Then the line is ":‸"
      When I press "DEL"
      Then the line is "tea‸"
      And the bell does not ring

    @command:non-incremental-reverse-search-history
    Scenario: The line keeps its undo list
      When I type "hot tea"
      And I press "C-w M-p"
      Then the line is ":‸"
      When I press "C-g C-_"
      Then the line is "hot tea‸"

  @req:search.empty-string @observed @since:8.2
  Rule: An empty string repeats the last search, from the last match

    @command:non-incremental-reverse-search-history
    Scenario: Backward
      When I press "M-p"
      And I type "pear"
      And I press "RET M-p RET"
      Then the line is "green ‸pear"

    @command:non-incremental-forward-search-history
    Scenario: In the other direction
      When I press "M-p"
      And I type "pear"
      And I press "RET M-p RET M-n RET"
      Then the line is "reed ‸pear"

    @command:non-incremental-reverse-search-history @until:8.2
    Scenario: Past the last match it rings
      When I press "M-p"
      And I type "plum"
      And I press "RET M-p RET"
      Then the line is "‸reed plum"
      And the bell rings

    @command:non-incremental-reverse-search-history
    Scenario: The string of an incremental search is not used
      When I press "C-r"
      And I type "pear"
      And I press "C-j M-> M-p RET"
      Then the line is "‸"
      And the bell rings
      And no line is accepted

  @req:search.again @observed @since:8.2
  Rule: The -again commands repeat the last search without asking for a string

    Background:
      Given "C-t" is bound to non-incremental-reverse-search-history-again
      And "C-o" is bound to non-incremental-forward-search-history-again

    @command:non-incremental-reverse-search-history-again
    Scenario: Backward
      When I press "M-p"
      And I type "pear"
      And I press "RET C-t"
      Then the line is "green ‸pear"
      And the highlighted text is "pear"

    @command:non-incremental-forward-search-history-again
    Scenario: Forward
      When I press "M-< M-n"
      And I type "pear"
      And I press "RET C-o"
      Then the line is "reed ‸pear"

    @command:non-incremental-reverse-search-history-again @command:non-incremental-forward-search-history-again
    Scenario: Each has its own direction
      When I press "M-p"
      And I type "pear"
      And I press "RET C-t"
      Then the line is "green ‸pear"
      When I press "C-o"
      Then the line is "reed ‸pear"

    @command:non-incremental-reverse-search-history-again
    Scenario: Equal lines are not skipped
      When I type "ripe fin"
      And I press "RET M-p"
      And I type "ri"
      And I press "RET C-t"
      Then the line is "‸ripe fin"
      And the bell does not ring
      When I press "C-t"
      Then the bell rings

    @command:non-incremental-reverse-search-history-again
    Scenario: During the next line it goes on from the last match
      When I press "M-p"
      And I type "pear"
      And I press "RET RET C-t"
      Then the line is "green ‸pear"

    Scenario: Before any search it rings
      When I type "tea"
      And I press "C-t"
      Then the line is "tea‸"
      And the bell rings
      When I press "M-p"
      And I type "reed"
      And I press "RET C-t"
      Then the line is "reed plum"
