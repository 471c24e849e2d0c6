@section:completion
Feature: Completing without regard to case

  @req:complete.ignore-case @since:6.1
  @passage:completion-ignore-case
  Rule: With completion-ignore-case on, file names match in either case

    Scenario: By default case counts
      Given the file "Maple"
      When I type "ma"
      And I press "TAB"
      Then the line is "ma‸"
      When I press "DEL DEL M TAB"
      Then the line is "Maple"

    @variable:completion-ignore-case
    Scenario: Small letters match capitals
      Given the init file has "set completion-ignore-case on"
      And the file "Maple"
      When I type "ma"
      And I press "TAB"
      Then the line is "Maple"

    @variable:completion-ignore-case
    Scenario: Capitals match small letters
      Given the init file has "set completion-ignore-case on"
      And the file "maple"
      When I type "MA"
      And I press "TAB"
      Then the line is "maple"

    @variable:completion-ignore-case
    Scenario: Both cases are listed
      Given the init file has "set completion-ignore-case on"
      And the files "Maple", "marsh"
      When I type "ma"
      And I press "M-?"
      Then the terminal shows "Maple"
      And the terminal shows "marsh"

    @variable:completion-ignore-case @since:8.2
    Scenario: Accented letters match too
      Given the init file has "set completion-ignore-case on"
      And the file "Érable"
      When I type "é"
      And I press "TAB"
      Then the line is "Érable"

  @req:complete.ignore-case-prefix @observed @since:8.2
  Rule: The common prefix ignores case too, and is spelt as in the first match that starts with the word as typed
    The matches are taken in sorted order. If none starts with the word as typed, the first of all gives the spelling.

    @variable:completion-ignore-case
    Scenario: A match in the typed case gives the spelling
      Given the init file has "set completion-ignore-case on"
      And the files "WALnut", "walrus"
      When I type "w"
      And I press "TAB"
      Then the line is "wal‸"

    @variable:completion-ignore-case
    Scenario: The first of several such matches gives it
      Given the init file has "set completion-ignore-case on"
      And the files "Walnut", "wALlow", "walrus"
      When I type "w"
      And I press "TAB"
      Then the line is "wAL‸"

    @variable:completion-ignore-case
    Scenario: Otherwise the typed letters change
      Given the init file has "set completion-ignore-case on"
      And the files "Walnut", "WALrus"
      When I type "wa"
      And I press "TAB"
      Then the line is "WAL‸"

    @variable:completion-ignore-case
    Scenario: Names that differ only in case stay ambiguous
      Given the init file has "set completion-ignore-case on"
      And the files "Maple", "maple"
      When I type "ma"
      And I press "TAB"
      Then the line is "maple‸"
      And the bell rings

    @variable:completion-ignore-case
    Scenario: The prefix of an application's words ignores case
      Given the init file has "set completion-ignore-case on"
      And the completion words are "Walnut", "WALrus"
      When I type "W"
      And I press "TAB"
      Then the line is "WAL‸"

  @req:complete.ignore-case-limits @observed @since:8.2
  Rule: Case still counts in the directory part and in the order of a list

    Scenario: A directory in the wrong case has no matches
      Given the init file has "set completion-ignore-case on"
      And the file "Grove/oak"
      When I type "grove/o"
      And I press "TAB"
      Then the line is "grove/o‸"
      And the bell rings
      When I press "C-u"
      And I type "Grove/O"
      And I press "TAB"
      Then the line is "Grove/oak ‸"

    @command:possible-completions
    Scenario: Capitals are still listed first
      Given the init file has "set completion-ignore-case on"
      And the files "asp", "Birch", "cedar"
      When I press "M-?"
      Then the terminal shows these rows:
        """
        Birch  asp    cedar
        """

  @req:complete.map-case @since:7.0
  @passage:completion-map-case
  Rule: With completion-map-case and completion-ignore-case on, a hyphen and an underscore match each other

    @variable:completion-map-case
    Scenario: A hyphen matches an underscore
      Given the init file has "set completion-ignore-case on"
      And the init file has "set completion-map-case on"
      And the file "red_oak"
      When I type "red-o"
      And I press "TAB"
      Then the line is "red_oak"

    @variable:completion-map-case
    Scenario: An underscore matches a hyphen, in either case
      Given the init file has "set completion-ignore-case on"
      And the init file has "set completion-map-case on"
      And the file "Red-Oak"
      When I type "red_o"
      And I press "TAB"
      Then the line is "Red-Oak"

    @variable:completion-map-case
    Scenario: Both spellings are listed
      Given the init file has "set completion-ignore-case on"
      And the init file has "set completion-map-case on"
      And the files "reed-oak", "reed_elm"
      When I type "reed-"
      And I press "M-?"
      Then the terminal shows "reed-oak"
      And the terminal shows "reed_elm"

    Scenario: It does nothing alone
      Given the init file has "set completion-map-case on"
      And the file "red_oak"
      When I type "red-o"
      And I press "TAB"
      Then the line is "red-o‸"
      When I press "DEL DEL _ TAB"
      Then the line is "red_oak"

    Scenario: It is off by default
      Given the init file has "set completion-ignore-case on"
      And the file "red_oak"
      When I type "red-o"
      And I press "TAB"
      Then the line is "red-o‸"
      When I press "DEL DEL _ TAB"
      Then the line is "red_oak"

  @req:complete.map-case-prefix @erratum @since:8.2
  @passage:completion-map-case
  Rule: The common prefix tells a hyphen from an underscore
    The manual says that the two are equivalent in matching and in completion. GNU Readline ends the common prefix
    where the matches differ in them, even if that takes away text that was typed.

    @command:complete
    Scenario: The prefix stops at the difference
      Given the init file has "set completion-ignore-case on"
      And the init file has "set completion-map-case on"
      And the files "red-oak1", "red_oak2"
      When I type "r"
      And I press "TAB"
      Then the line is "red‸"

    @variable:completion-map-case
    Scenario: Typed text is lost
      Given the init file has "set completion-ignore-case on"
      And the init file has "set completion-map-case on"
      And the files "red-oak1", "red_oak2"
      When I type "red-o"
      And I press "TAB"
      Then the line is "red‸"
