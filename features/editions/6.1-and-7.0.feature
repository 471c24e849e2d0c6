Feature: Where the 6.1 and 7.0 manuals differ from their own releases

  @req:edition.history-size-zero @section:history @erratum @since:6.1 @until:6.1
  @passage:history-size
  Rule: A history-size of zero keeps nothing
    The 6.1 manual says that zero lifts the limit. GNU Readline takes it as a limit like any other, which is what later
    manuals say.

    @variable:history-size
    Scenario: An accepted line cannot be fetched
      Given the init file has "set history-size 0"
      And the init file has '"\C-o": "oak"'
      When I press "C-o"
      And I press "RET C-p"
      Then the line is "‸"
      And the accepted line is "oak"

  @req:edition.substr-names @section:searching @erratum @since:7.0 @until:7.0
  @passage:history-substring-search-backward @passage:history-substring-search-forward
  Rule: The substring searches have "substring" in their names
    The 7.0 manual calls them history-substr-search-backward and history-substr-search-forward. GNU Readline does not
    know those names.

    @command:history-substr-search-backward
    Scenario: The manual's name for the backward search binds nothing
      Given the history is "reed oak"
      And "C-o" is bound to history-substr-search-backward
      When I type "oak"
      And I press "C-o"
      Then the line is "oak‸"

    @command:history-substr-search-forward
    Scenario: The manual's name for the forward search binds nothing
      Given the history is "reed oak", "elm", "old oak"
      And "C-o" is bound to history-substr-search-forward
      When I press "M-< C-a M-d C-d C-e C-o"
      Then the line is "oak‸"

  @req:edition.uppercase-version @section:miscellaneous @erratum @since:6.1 @until:7.0
  @passage:do-lowercase-version
  Rule: There is no do-uppercase-version; it is the capital that borrows the small letter's binding
    The 6.1 and 7.0 manuals say that M-a, M-b and so on run what their capitals are bound to. GNU Readline does it the
    other way round, with do-lowercase-version.

    @command:do-uppercase-version
    Scenario: The name binds nothing
      Given "M-Z" is bound to beginning-of-line
      And "M-z" is bound to do-uppercase-version
      When I type "oak"
      And I press "M-z"
      Then the line is "oak‸"

    Scenario: A small letter does not follow its capital
      Given "M-B" is bound to beginning-of-line
      When I type "oak elm"
      And I press "M-b"
      Then the line is "oak ‸elm"

  @req:edition.meta-defaults @section:display @erratum @since:6.1 @until:7.0
  @passage:convert-meta @passage:input-meta @passage:output-meta
  Rule: In a UTF-8 locale, bytes with the eighth bit are text by default
    The 6.1 and 7.0 manuals give convert-meta the default on, and input-meta and output-meta the default off, in any
    locale. GNU Readline reverses all three in an eight-bit locale, which is what the 8.2 manual says.

    Scenario: An accented letter is inserted and shown as it is
      When I type "café"
      Then the line is "café‸"

  @req:edition.query-items @section:completion @erratum @since:6.1 @until:7.0
  @passage:completion-query-items
  Rule: The question comes as soon as the matches number completion-query-items
    The 6.1 and 7.0 manuals say that there must be more matches than that. GNU Readline asks at exactly that number
    too, which is what the 2.0 and 8.2 texts say.

    @variable:completion-query-items
    Scenario: Three matches with a limit of three
      Given the completion words are "oak", "oat", "olive"
      And the init file has "set completion-query-items 3"
      When I press "M-?"
      Then the terminal shows "(y or n)"
      And the terminal does not show "olive"

  @req:edition.blink-default @section:display @observed @since:6.1 @until:6.1
  Rule: blink-matching-paren is reported as on, but nothing blinks until it is set

    Scenario: With the default, the cursor stays
      Given "C-o" is bound to dump-variables
      When I press "M-1 C-o"
      Then the terminal shows "set blink-matching-paren on"
      When I type "(oak)"
      Then the line is "(oak)‸"
