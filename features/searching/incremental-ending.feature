@section:searching @since:6.1
Feature: Ending an incremental search

  Background:
    Given the history is "reed plum", "green pear", "reed pear", "ripe fin"

  @req:isearch.terminators
  @passage:searching.ending @passage:isearch-terminators
  Rule: ESC and C-j end a search and leave the line found for editing

    @command:reverse-search-history
    Scenario: C-j does not accept the line
      When I press "C-r"
      And I type "plum"
      And I press "C-j"
      Then the line is "reed plum"
      And no line is accepted

    @command:reverse-search-history
    Scenario: ESC alone is not taken as a prefix
      When I press "C-r"
      And I type "plum"
      And I press "ESC"
      And I wait 700 ms
      Then the line is "reed plum"
      When I press "C-e"
      And I type "s"
      Then the line is "reed plums‸"

    @command:forward-search-history
    Scenario: A forward search ends the same way
      When I press "M-< C-s"
      And I type "fin"
      And I press "C-j C-e"
      And I type "s"
      Then the line is "ripe fins‸"

  @req:isearch.custom-terminators
  @passage:isearch-terminators
  Rule: The characters of isearch-terminators end a search without being run

    @variable:isearch-terminators
    Scenario Outline: Each printing character ends it and is not inserted
      Given the init file has "set isearch-terminators ;!"
      When I press "C-r"
      And I type "plum<character>"
      Then the line is "reed plum"

      Examples:
        | character |
        | ;         |
        | !         |

    @variable:isearch-terminators
    Scenario: C-j is an ordinary command when it is not among them
      Given the init file has "set isearch-terminators ;"
      When I press "C-r"
      And I type "plum"
      And I press "C-j"
      Then the accepted line is "reed plum"

  @req:isearch.quoted-terminators @observed
  Rule: Double quotes around the value of isearch-terminators are no part of it

    @variable:isearch-terminators
    Scenario Outline: Each printing character ends it and is not inserted
      Given the init file has 'set isearch-terminators ";!"'
      When I press "C-r"
      And I type "plum<character>"
      Then the line is "reed plum"

      Examples:
        | character |
        | ;         |
        | !         |

    @variable:isearch-terminators
    Scenario: C-j is an ordinary command when it is not among them
      Given the init file has 'set isearch-terminators ";"'
      When I press "C-r"
      And I type "plum"
      And I press "C-j"
      Then the accepted line is "reed plum"

  @req:isearch.custom-terminators-syntax @observed @since:8.2
  Rule: The value of isearch-terminators takes key escapes, and unquoted it ends at a blank

    @variable:isearch-terminators
    Scenario: Return as a terminator does not accept the line
      Given the init file has 'set isearch-terminators "\r"'
      When I press "C-r"
      And I type "plum"
      And I press "RET"
      Then the line is "reed ‸plum"
      And no line is accepted

    @variable:isearch-terminators
    Scenario: A control key as a terminator does not run its command
      Given the init file has 'set isearch-terminators "\C-f"'
      When I press "C-r"
      And I type "plum"
      And I press "C-f"
      Then the line is "reed ‸plum"

    @variable:isearch-terminators
    Scenario: Only the first word of an unquoted value counts
      Given the init file has "set isearch-terminators ; m"
      When I press "C-r"
      And I type "plum"
      Then the screen is:
        """
        (reverse-i-search)`plum': reed ‸plum
        """
      When I type ";"
      Then the line is "reed ‸plum"

  @req:isearch.abort
  @passage:searching.ending
  Rule: C-g abandons a search and brings back the original line

    @command:reverse-search-history
    Scenario: The unfinished line comes back
      When I type "tea"
      And I press "C-r"
      And I type "plum"
      Then the terminal shows "reed plum"
      When I press "C-g"
      Then the line is "tea"

    @command:reverse-search-history
    Scenario: After a failure too
      When I type "tea"
      And I press "C-r"
      And I type "plumx"
      And I press "C-g"
      Then the line is "tea"

    @command:reverse-search-history
    Scenario: An edited entry comes back with its edit
      When I press "C-p C-e"
      And I type "s"
      And I press "C-r"
      And I type "plum"
      And I press "C-g"
      Then the line is "ripe fins"

    @command:reverse-search-history
    Scenario: The next search starts from the original line
      When I press "C-r"
      And I type "pear"
      And I press "C-r C-r C-g C-r"
      And I type "pear"
      Then the terminal shows "reed pear"
      And the terminal does not show "green pear"

  @req:isearch.abort-details @observed @since:8.2
  Rule: Aborting is silent and restores point, the mark, the undo list and the history position

    @command:reverse-search-history
    Scenario: Point and the mark
      When I type "hot tea"
      And I press "M-b C-@ C-f C-r"
      And I type "plum"
      And I press "C-g"
      Then the line is "hot t‸ea"
      And the bell does not ring
      When I press "C-x C-x"
      Then the line is "hot ‸tea"

    @command:reverse-search-history @until:8.2
    Scenario: The undo list and the position
      When I press "C-p C-p"
      And I type "s"
      And I press "C-r"
      And I type "plum"
      Then the terminal shows "reed plum"
      When I press "C-g C-_"
      Then the line is "reed pear‸"
      When I press "C-n"
      Then the line is "ripe fin‸"

    @command:reverse-search-history
    Scenario: Any key bound to abort does it
      When I type "tea"
      And I press "C-r"
      And I type "plum"
      And I press "C-x C-g"
      Then the line is "tea‸"

  @req:isearch.other-commands
  @passage:searching.other-keys
  Rule: Any other command ends the search and acts on the line found

    @command:reverse-search-history @command:accept-line
    Scenario: Return accepts it
      When I press "C-r"
      And I type "plum"
      And I press "RET"
      Then the accepted line is "reed plum"

    @command:reverse-search-history
    Scenario: A movement begins editing
      When I press "C-r"
      And I type "plum"
      And I press "C-a"
      And I type "a "
      Then the line is "a ‸reed plum"

    @command:reverse-search-history
    Scenario Outline: History movement goes on from the line found
      Formerly "red plum" for "reed plum"
      Formerly "red pear" for "reed pear"

      When I press "C-r"
      And I type "green"
      And I press "<key>"
      Then the line is "<line>"

      Examples:
        | key | line      |
        | C-p | reed plum |
        | C-n | reed pear |

    @command:reverse-search-history
    Scenario: A command on two keys is run
      Given "C-x z" is bound to end-of-line
      When I press "C-r"
      And I type "plum"
      And I press "C-x z"
      And I type "s"
      Then the line is "reed plums‸"

    @command:reverse-search-history
    Scenario: Typeahead is divided between the search and the line
      When the terminal sends "{C-r}pear{C-r}{C-e}s{RET}"
      Then the accepted line is "green pears"

  @req:isearch.point-after @observed @since:8.2
  Rule: The command that ends a search finds point at the start of the match

    @command:reverse-search-history
    Scenario Outline: The key acts from there
      Formerly "red ‸pear" for "reed ‸pear"
      Formerly "red p‸ear" for "reed p‸ear"
      Formerly "red ‸ear" for "reed ‸ear"
      Formerly "red ‸" for "reed ‸"
      Formerly "red x‸pear" for "reed x‸pear"

      When I press "C-r"
      And I type "pear"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line       |
        | C-j     | reed ‸pear |
        | C-f     | reed p‸ear |
        | C-d     | reed ‸ear  |
        | C-k     | reed ‸     |
        | C-x DEL | ‸pear      |

      @until:8.2
      Examples: Before 8.3
        | keys  | line        |
        | C-v x | reed x‸pear |

    @command:forward-search-history
    Scenario: Also after a forward search
      When I press "M-< C-s"
      And I type "pear"
      And I press "C-j"
      Then the line is "green ‸pear"

    @command:reverse-search-history
    Scenario: With no string, point stays where it was
      When I type "tea"
      And I press "C-b C-r C-j"
      Then the line is "te‸a"

  @req:isearch.escape-sequences @observed @since:8.2
  Rule: An ESC with more input behind it starts a key sequence, which ends the search and is run

    @command:reverse-search-history
    Scenario Outline: The whole sequence is one key
      Formerly "red pear‸" for "reed pear‸"
      Formerly "red pe‸ar" for "reed pe‸ar"
      Formerly "red‸ pear" for "reed‸ pear"
      Formerly "red ‸ear" for "reed ‸ear"

      When I press "C-r"
      And I type "pear"
      And I press "<keys>"
      Then the line is "<line>"

      Examples:
        | keys    | line        |
        | M-f     | reed pear‸  |
        | M-2 C-f | reed pe‸ar  |
        | Left    | reed‸ pear  |
        | Up      | green pear‸ |
        | Delete  | reed ‸ear   |

  @req:isearch.odd-keys @observed @since:8.2
  Rule: Unbound keys and macros end a search, but a printing key joins the string whatever it is bound to

    @command:reverse-search-history
    Scenario: An unbound key rings the bell
      When I press "C-r"
      And I type "pear"
      And I press "C-x z"
      Then the line is "reed ‸pear"
      And the bell rings

    @command:reverse-search-history
    Scenario: A macro's text goes into the line
      Given the init file has '"\C-t": "ripe "'
      When I press "C-r"
      And I type "pear"
      And I press "C-t"
      Then the line is "reed ripe ‸pear"

    @command:reverse-search-history
    Scenario: A printing key bound to a command is searched for
      Given "m" is bound to end-of-line
      When I press "C-r"
      And I type "plum"
      Then the screen is:
        """
        (reverse-i-search)`plum': reed ‸plum
        """

    @command:reverse-search-history
    Scenario: C-d on an empty line ends the input
      When I press "C-r"
      Then the screen is:
        """
        (reverse-i-search)`': ‸
        """
      When I press "C-d"
      Then the input ends

  @req:isearch.becomes-current
  @passage:searching.ending
  Rule: The entry found becomes the current line, as if it had been reached by moving

    @command:reverse-search-history @command:end-of-history
    Scenario: The unfinished line is kept
      When I type "tea"
      And I press "C-r"
      And I type "plum"
      And I press "C-e"
      Then the line is "reed plum"
      When I press "M->"
      Then the line is "tea"

    @command:reverse-search-history
    Scenario: The entry left behind keeps its edit
      When I press "C-p C-e"
      And I type "s"
      And I press "C-r"
      And I type "plum"
      And I press "C-e"
      Then the line is "reed plum"
      When I press "M-> C-p"
      Then the line is "ripe fins"

    @command:reverse-search-history @command:undo
    Scenario: An edited entry is found by its new text, with its undo list
      When I press "C-p C-e"
      And I type "s"
      And I press "C-n C-r"
      And I type "fins"
      And I press "C-e"
      Then the line is "ripe fins"
      When I press "C-_"
      Then the line is "ripe fin"

    @command:reverse-search-history @command:accept-line
    Scenario: An entry found, edited and accepted is restored
      When I press "C-r"
      And I type "plum"
      And I press "C-e"
      And I type "s"
      And I press "RET M-<"
      Then the accepted line is "reed plums"
      And the line is "reed plum"

  @req:isearch.terminator-overruled @observed @since:8.2
  Rule: A key with a meaning of its own in a search is no terminator

    Scenario: C-j, when it is bound to the search
      Given the history is "oak", "oats"
      And "C-j" is bound to reverse-search-history
      When I press "C-j"
      And I type "oa"
      And I press "C-j C-e"
      Then the line is "oak‸"

    Scenario: C-g, when it is among the isearch-terminators
      Given the history is "oak"
      And the init file:
        """
        set isearch-terminators "\C-g"
        """
      When I type "elm"
      And I press "C-r"
      And I type "oa"
      And I press "C-g"
      Then the line is "elm‸"
