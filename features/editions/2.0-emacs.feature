@until:2.0
Feature: What only the 2.0 man page says of emacs mode

  @req:edition.2-0.meta-case @section:miscellaneous
  @passage:2.0.meta-case
  Rule: A meta letter runs the same command in either case

    Scenario: M-B goes back a word, as M-b does
      When I type "oak elm"
      And I press "M-B"
      Then the line is "oak ‸elm"

  @req:edition.2-0.uppercase-version @section:miscellaneous
  @passage:2.0.meta-case
  Rule: do-uppercase-version runs what the capital of its key is bound to

    @command:do-uppercase-version
    Scenario: A small letter borrows the binding of its capital
      Given "M-Z" is bound to beginning-of-line
      And "M-z" is bound to do-uppercase-version
      When I type "oak"
      And I press "M-z"
      Then the line is "‸oak"

  @req:edition.2-0.backward-delete-word @section:killing-and-yanking
  @passage:2.0.emacs-keys
  Rule: M-DEL is bound to backward-delete-word, which removes the word before the cursor

    @command:backward-delete-word
    Scenario: On its own key
      When I type "oak elm"
      And I press "M-DEL"
      Then the line is "oak ‸"

    @command:backward-delete-word
    Scenario: Bound by name
      Given "C-o" is bound to backward-delete-word
      When I type "oak elm"
      And I press "C-o"
      Then the line is "oak ‸"

  @req:edition.2-0.arrow-key-prefix @section:moving
  @passage:2.0.emacs-keys
  Rule: M-O is bound to arrow-key-prefix

    @command:arrow-key-prefix
    Scenario: The letter after it names an arrow
      When I type "oak"
      And I press "M-O D"
      Then the line is "oa‸k"

  @req:edition.2-0.meta-defaults @section:display
  @passage:convert-meta
  Rule: convert-meta is on by default, whatever the locale

    @variable:convert-meta
    Scenario: A byte with the eighth bit is a meta key in a UTF-8 locale
      Given the init file has "set meta-flag on"
      And the init file has '"\C-o": "oak elm"'
      When I press "C-o"
      And the terminal sends "{xE2}"
      Then the line is "oak ‸elm"

  @req:edition.2-0.query-items @section:completion
  @passage:completion-query-items
  Rule: The question comes as soon as the matches number completion-query-items

    @variable:completion-query-items
    Scenario: Three matches with a limit of three
      Given the completion words are "oak", "oat", "olive"
      And the init file has "set completion-query-items 3"
      When I press "M-?"
      Then the terminal does not show "olive"
      When I press "y"
      Then the terminal shows "olive"
