@section:miscellaneous
Feature: Commands with no key

  @req:misc.unbound-commands @since:6.1
  @passage:commands.unbound
  Rule: A command that the manual lists without a key has none by default
    Every key would have to be pressed to show this directly, so the scenarios read the list of bindings.

    Scenario: Commands that edit the line
      Given "C-o" is bound to dump-functions
      When I press "M-1 C-o"
      Then the terminal shows ": beginning-of-line"
      And the terminal does not show ": forward-backward-delete-char"
      And the terminal does not show ": kill-whole-line"
      And the terminal does not show ": unix-filename-rubout"
      And the terminal does not show ": kill-region"
      And the terminal does not show ": copy-region-as-kill"
      And the terminal does not show ": copy-backward-word"
      And the terminal does not show ": copy-forward-word"

    Scenario: Commands that complete
      Given "C-o" is bound to dump-functions
      When I press "M-1 C-o"
      Then the terminal shows ": beginning-of-line"
      And the terminal does not show ": menu-complete"
      And the terminal does not show ": delete-char-or-list"

    Scenario: Other commands
      Given "C-o" is bound to dump-functions
      When I press "M-1 C-o"
      Then the terminal shows ": beginning-of-line"
      And the terminal does not show ": redraw-current-line"
      And the terminal does not show ": universal-argument"
      And the terminal does not show ": skip-csi-sequence"
      And the terminal does not show ": dump-variables"
      And the terminal does not show ": dump-macros"

    @since:8.2
    Scenario: Newer commands
      Given "C-o" is bound to dump-functions
      When I press "M-1 C-o"
      Then the terminal shows ": beginning-of-line"
      And the terminal does not show ": previous-screen-line"
      And the terminal does not show ": next-screen-line"
      And the terminal does not show ": history-substring-search-forward"
      And the terminal does not show ": history-substring-search-backward"
      And the terminal does not show ": fetch-history"
      And the terminal does not show ": print-last-kbd-macro"

  @req:misc.page-keys @erratum @since:8.2
  @passage:commands.unbound @passage:history-search-backward @passage:history-search-forward
  Rule: PageUp and PageDown are bound to the prefix searches
    The manual says that the two commands have no key by default. GNU Readline binds them to the terminal's page keys.

    @command:history-search-backward @command:history-search-forward
    Scenario: Back and forward through the matches
      Given the history is "reed plum", "reed pear", "ripe fin"
      When I type "reed"
      And I press "PageUp PageUp"
      Then the line is "reed plum"
      When I press "PageDown"
      Then the line is "reed pear"
