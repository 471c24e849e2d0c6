@section:searching @since:8.2
Feature: The active region in searches

  Background:
    Given the history is "reed plum", "green pear", "reed pear", "ripe fin"

  @req:search.highlight
  @passage:enable-active-region @passage:reverse-search-history @passage:forward-search-history
  Rule: The text that a search matches is highlighted

    @command:reverse-search-history
    Scenario: It grows with the string of a backward search
      When I press "C-r"
      And I type "pl"
      Then the highlighted text is "pl"
      When I type "um"
      Then the highlighted text is "plum"

    @command:forward-search-history
    Scenario: In a forward search
      When I press "M-< C-s"
      And I type "fin"
      Then the highlighted text is "fin"

    @command:reverse-search-history
    Scenario: Wide characters are highlighted whole
      When I type "山川森林"
      And I press "RET C-r"
      And I type "川森"
      Then the highlighted text is "川森"

    @command:non-incremental-reverse-search-history
    Scenario: After a non-incremental backward search
      When I press "M-p"
      And I type "plum"
      And I press "RET"
      Then the highlighted text is "plum"

    @command:non-incremental-forward-search-history
    Scenario: After a non-incremental forward search
      When I press "M-< M-n"
      And I type "fin"
      And I press "RET"
      Then the highlighted text is "fin"

  @req:search.highlight-off
  @passage:enable-active-region
  Rule: With enable-active-region off, a match is not highlighted

    Background:
      Given the init file has "set enable-active-region off"

    @variable:enable-active-region
    Scenario: In an incremental search
      When I press "C-r"
      And I type "plum"
      Then the terminal shows "reed plum"
      And nothing is highlighted

    @variable:enable-active-region
    Scenario: After a non-incremental search
      When I press "M-p"
      And I type "plum"
      And I press "RET"
      Then the line is "reed plum"
      And nothing is highlighted

  @req:search.highlight-ends @observed @since:8.2
  Rule: The highlight goes when the search fails or ends

    @command:reverse-search-history
    Scenario: A failing search has none
      When I press "C-r"
      And I type "plum"
      Then the highlighted text is "plum"
      When I type "x"
      Then nothing is highlighted

    @command:reverse-search-history
    Scenario: Ending an incremental search removes it
      When I press "C-r"
      And I type "plum"
      Then the highlighted text is "plum"
      When I press "C-j"
      Then nothing is highlighted

    @command:non-incremental-reverse-search-history
    Scenario: The next command removes that of a non-incremental search
      When I press "M-p"
      And I type "plum"
      And I press "RET C-f"
      Then the line is "reed p‸lum"
      And nothing is highlighted

  @req:search.highlight-follows-paste @observed @since:8.2
  Rule: Setting enable-bracketed-paste sets enable-active-region too

    @variable:enable-bracketed-paste
    Scenario: Turning pasting off turns the highlight off
      Given the init file has "set enable-bracketed-paste off"
      When I press "C-r"
      And I type "plum"
      Then the terminal shows "reed plum"
      And nothing is highlighted

    @variable:enable-active-region
    Scenario: A later line turns it on again
      Given the init file has "set enable-bracketed-paste off", "set enable-active-region on"
      And the init file has '"\C-o": "\C-r"'
      When I press "C-o"
      And I type "plum"
      Then the highlighted text is "plum"

  @req:isearch.region @erratum @since:8.2
  @passage:reverse-search-history
  Rule: The region of an incremental search does not outlast the search
    The manual says that an incremental search sets the region to the matched text. GNU Readline shows it so during
    the search, but the mark is at the start of the entry by the time any command can use it.

    @command:reverse-search-history
    Scenario: The mark is at the start of the line found
      When I press "C-r"
      And I type "pe"
      And I press "C-r C-x C-x"
      Then the line is "‸reed pear"

  @req:search.highlight-missing @erratum @since:8.2
  @passage:enable-active-region
  Rule: Some non-incremental searches highlight nothing
    The manual says that the active region shows any text matched by a non-incremental search. GNU Readline highlights
    nothing after a prefix or substring search, nor when M-p or M-n matches at the start of the line.

    @command:non-incremental-reverse-search-history @until:8.2
    Scenario: A match at the start of the line
      When I press "M-p"
      And I type "green"
      And I press "RET"
      Then the line is "‸green pear"
      And nothing is highlighted

    @command:history-search-backward
    Scenario: A prefix search
      Given "C-t" is bound to history-search-backward
      When I type "gr"
      And I press "C-t"
      Then the line is "gr‸een pear"
      And nothing is highlighted

    @command:history-substring-search-backward
    Scenario: A substring search
      Given "C-t" is bound to history-substring-search-backward
      When I type "plum"
      And I press "C-t"
      Then the line is "reed plum"
      And nothing is highlighted
