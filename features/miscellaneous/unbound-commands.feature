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

    Scenario: Commands that search and complete
      Given "C-o" is bound to dump-functions
      When I press "M-1 C-o"
      Then the terminal shows ": beginning-of-line"
      And the terminal does not show ": history-search-forward"
      And the terminal does not show ": history-search-backward"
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
