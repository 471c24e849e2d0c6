@since:8.3
Feature: Searching the history in 8.3

  @req:search.ignore-case @section:searching @variable:search-ignore-case
  @passage:search-ignore-case
  Rule: With search-ignore-case on, searches take no heed of case

    Scenario: An incremental search
      Given the history is "Red Oak", "green ÉLM", "fig"
      And the init file has "set search-ignore-case on"
      When I press "C-r"
      And I type "oak"
      And I press "RET"
      Then the accepted line is "Red Oak"

    Scenario: Capitals in the string
      Given the history is "Red Oak", "green ÉLM", "fig"
      And the init file has "set search-ignore-case on"
      When I press "C-r"
      And I type "GREEN"
      And I press "RET"
      Then the accepted line is "green ÉLM"

    Scenario: A letter outside ASCII
      Given the history is "Red Oak", "green ÉLM", "fig"
      And the init file has "set search-ignore-case on"
      When I press "C-r"
      And I type "élm"
      And I press "RET"
      Then the accepted line is "green ÉLM"

    Scenario: A non-incremental search
      Given the history is "Reed Oak", "green ÉLM", "fin"
      And the init file has "set search-ignore-case on"
      When I press "M-p"
      And I type "oak"
      And I press "RET C-e"
      Then the line is "Reed Oak‸"

    Scenario: A prefix search
      Given the history is "Reed Oak", "green ÉLM", "fin"
      And the init file has "set search-ignore-case on"
      And "C-o" is bound to history-search-backward
      When I type "reed"
      And I press "C-o C-e"
      Then the line is "Reed Oak‸"

    Scenario: A substring search
      Given the history is "Reed Oak", "green ÉLM", "fin"
      And the init file has "set search-ignore-case on"
      And "C-o" is bound to history-substring-search-backward
      When I type "élm"
      And I press "C-o C-e"
      Then the line is "green ÉLM‸"

  @req:search.heed-case @section:searching
  @passage:search-ignore-case
  Rule: By default a search passes over a match in another case

    Scenario: An incremental search
      Given the history is "reed oak", "Reed Oak"
      When I press "C-r"
      And I type "oak"
      And I press "RET"
      Then the accepted line is "reed oak"

  @req:search.ignore-case-vi @section:vi-mode @erratum
  @passage:search-ignore-case @passage:posix.search
  Rule: vi's searches heed case whatever search-ignore-case says
    The manual says that the variable applies to non-incremental searches. GNU Readline does not apply it to the
    patterns of / and ?.

    Scenario: A match in another case is passed over
      Given the editor is in vi mode
      And the history is "reed oak", "Reed Oak"
      And the init file has "set search-ignore-case on"
      When I press "ESC"
      And I type "/oak"
      And I press "RET"
      Then the line is "‸reed oak"

  @req:search.quoting @section:searching @observed @command:quoted-insert
  @passage:quoted-insert @passage:searching.incremental @passage:searching.non-incremental
  Rule: C-v and C-q quote a character of a search string

    Scenario: C-v in an incremental search
      Given the history is "oak{TAB}elm", "oak ash"
      When I press "C-r"
      And I type "k"
      And I press "C-v TAB RET"
      Then the accepted line is "oak{TAB}elm"

    Scenario: Any key that is bound to quoted-insert does it there
      Given the history is "oak{TAB}elm", "oak ash"
      And "C-o" is bound to quoted-insert
      When I press "C-r"
      And I type "k"
      And I press "C-o TAB RET"
      Then the accepted line is "oak{TAB}elm"

    Scenario: C-v in a non-incremental search
      When I press "M-p"
      And I type "fig"
      And I press "C-v C-w"
      Then the line is ":fig^W‸"

    Scenario: C-q in a non-incremental search
      When I press "M-p"
      And I type "fig"
      And I press "C-q C-u"
      Then the line is ":fig^U‸"

  @req:search.moves @section:searching @observed
  @passage:searching.non-incremental
  Rule: A non-incremental search goes to the entry that it finds

    @command:non-incremental-reverse-search-history
    Scenario: C-p goes on from there
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "M-p"
      And I type "plum"
      And I press "RET C-p"
      Then the line is "green elm‸"

    @command:non-incremental-reverse-search-history
    Scenario: So does C-n
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "M-p"
      And I type "elm"
      And I press "RET C-n"
      Then the line is "reed plum‸"

    @command:non-incremental-reverse-search-history
    Scenario: The unfinished line is kept
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I type "tea"
      And I press "M-p"
      And I type "plum"
      And I press "RET"
      Then the line is "reed ‸plum"
      When I press "M->"
      Then the line is "tea‸"

    @command:non-incremental-reverse-search-history
    Scenario: A new string is sought from there
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "M-p"
      And I type "plum"
      And I press "RET M-p"
      And I type "reed"
      And I press "RET"
      Then the line is "‸reed oak"

    @command:non-incremental-reverse-search-history
    Scenario: Editing the text found edits its entry
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "M-p"
      And I type "oak"
      And I press "RET C-e"
      And I type "s"
      And I press "M-> M-<"
      Then the line is "reed oaks‸"

    @command:non-incremental-forward-search-history
    Scenario: Searching forward
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "M-< M-n"
      And I type "plum"
      And I press "RET C-n"
      Then the line is "ripe fin‸"

    @command:vi-search
    Scenario: After vi's slash the unfinished line is kept too
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      And the editor is in vi mode
      When I type "tea"
      And I press "ESC"
      And I type "/fin"
      And I press "RET"
      And I type "j"
      Then the line is "te‸a"

  @req:search.prefix-moves @section:searching @observed
  @passage:history-search-backward @passage:history-substring-search-backward
  Rule: A prefix or substring search goes to the entry that it finds

    @command:history-search-backward
    Scenario: C-p goes on from the match
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      And "C-o" is bound to history-search-backward
      When I type "gr"
      And I press "C-o C-p"
      Then the line is "reed oak‸"

    @command:history-search-backward
    Scenario: What was typed is kept as the unfinished line
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      And "C-o" is bound to history-search-backward
      When I type "gr"
      And I press "C-o"
      Then the line is "gr‸een elm"
      When I press "M->"
      Then the line is "gr‸"

    @command:history-search-backward
    Scenario: The match is no edit that could be undone
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      And "C-o" is bound to history-search-backward
      When I type "re"
      And I press "C-o C-_"
      Then the line is "re‸ed plum"
      And the bell rings

    @command:history-search-backward
    Scenario: A new search starts from the match
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      And "C-o" is bound to history-search-backward
      When I type "re"
      And I press "C-o C-b C-f C-o"
      Then the line is "re‸ed oak"

    @command:history-substring-search-backward
    Scenario: A substring search
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      And "C-o" is bound to history-substring-search-backward
      When I type "plum"
      And I press "C-o C-p"
      Then the line is "green elm‸"

  @req:search.failure-keeps-line @section:searching @observed
  @passage:searching.non-incremental
  Rule: A non-incremental search that fails or is given up leaves the line and point as they were

    Scenario: On the new line
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I type "tea"
      And I press "C-b M-p"
      And I type "yew"
      And I press "RET"
      Then the line is "te‸a"
      And the bell rings

    Scenario: On an entry
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I type "tea"
      And I press "C-p M-b M-p"
      And I type "yew"
      And I press "RET"
      Then the line is "ripe ‸fin"
      And the bell rings

    Scenario: Given up on an entry
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I type "tea"
      And I press "C-p M-b M-p"
      And I type "reed"
      And I press "C-g"
      Then the line is "ripe ‸fin"
      And the bell rings

    Scenario: In vi mode
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      And the editor is in vi mode
      When I type "tea"
      And I press "ESC"
      And I type "/yew"
      And I press "RET"
      Then the line is "te‸a"
      And the bell rings

  @req:search.highlight-start @section:searching @variable:enable-active-region
  @passage:enable-active-region
  Rule: A match at the start of a line is highlighted too

    Scenario: After M-p
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "M-p"
      And I type "green"
      And I press "RET"
      Then the highlighted text is "green"

  @req:isearch.short-line @section:searching @observed
  @passage:searching.ending
  Rule: After a forward search has failed at an empty new line, point is at the start of the entry

    Scenario: The search is ended there
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      And "C-o" is bound to forward-search-history
      When I press "C-p M-b C-o"
      And I type "y"
      And I press "LFD"
      Then the line is "‸ripe fin"

  @req:history.undo-lost @section:history @erratum
  @passage:undo
  Rule: An entry's edits cannot be undone after an incremental search or a move that fails
    The manual says that undo is remembered for each line. GNU Readline forgets the edits of the entry on show when an
    incremental search starts, and when C-p finds no older entry.

    Scenario: After a search that is given up
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "C-p"
      And I type "s"
      And I press "C-r"
      And I type "oak"
      And I press "C-g C-_"
      Then the line is "ripe fins‸"
      And the bell rings
      When I type "!"
      And I press "C-_"
      Then the line is "ripe fins‸"

    Scenario: After C-p at the oldest entry
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I press "M-<"
      And I type "s"
      And I press "C-p C-_"
      Then the line is "reed oaks‸"
      And the bell rings
      When I type "!"
      And I press "C-_"
      Then the line is "reed oaks‸"

  @req:search.page-keys @section:searching @erratum
  @passage:history-search-backward @passage:history-search-forward
  Rule: Page Up searches backward, and Page Down forward
    The 8.3 manual names Page Down for history-search-backward and Page Up for history-search-forward. GNU Readline
    binds them the other way round.

    Scenario: Back twice and forward once
      Given the history is "reed oak", "green elm", "reed plum", "ripe fin"
      When I type "re"
      And I press "PageUp PageUp"
      Then the line is "re‸ed oak"
      When I press "PageDown"
      Then the line is "re‸ed plum"
