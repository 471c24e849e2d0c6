@since:8.3
Feature: Completion in 8.3

  @req:export.format @section:completion @command:export-completions
  @passage:export-completions
  Rule: export-completions prints a count, the word, its offsets and the matches, a row each
    With several matches their common prefix comes first, and is counted.

    Scenario: A single match
      Given the completion words are "oak", "oats", "elm"
      And "C-o" is bound to export-completions
      When I type "an e"
      And I press "C-o"
      Then the terminal shows these rows:
        """
        1
        e
        3:4
        elm
        """

    Scenario: Several matches
      Given the completion words are "oak", "oats", "elm"
      And "C-o" is bound to export-completions
      When I type "an o"
      And I press "C-o"
      Then the terminal shows these rows:
        """
        3
        o
        3:4
        oa
        oak
        oats
        """

    Scenario: No match
      Given the completion words are "oak", "oats", "elm"
      And "C-o" is bound to export-completions
      When I type "an ash"
      And I press "C-o"
      Then the terminal shows these rows:
        """
        0
        ash
        3:6
        """

    Scenario: An empty word, and matches with nothing in common
      Given the completion words are "oak", "oats", "elm"
      And "C-o" is bound to export-completions
      When I type "an "
      And I press "C-o"
      Then the terminal shows these rows:
        """
        4

        3:3

        elm
        oak
        oats
        """

    Scenario: The word ends at point
      Given the completion words are "oak", "oats", "elm"
      And "C-o" is bound to export-completions
      When I type "an elk"
      And I press "C-b C-o"
      Then the terminal shows these rows:
        """
        1
        el
        3:5
        elm
        """

    Scenario: File names
      Given the files "walnut", "walrus"
      And "C-o" is bound to export-completions
      When I type "w"
      And I press "C-o"
      Then the terminal shows these rows:
        """
        3
        w
        0:1
        wal
        walnut
        walrus
        """

  @req:export.details @section:completion @observed @command:export-completions
  @passage:export-completions
  Rule: The matches are whole paths with the marks of a list, and the line is left alone

    Scenario: A folder has its slash
      Given the files "oak/bark/", "oak/bud"
      And "C-o" is bound to export-completions
      When I type "oak/"
      And I press "C-o"
      Then the terminal shows these rows:
        """
        oak/b
        oak/bark/
        oak/bud
        """

    Scenario: With visible-stats
      Given the files "oak*", "oats"
      And the init file has "set visible-stats on"
      And "C-o" is bound to export-completions
      When I type "o"
      And I press "C-o"
      Then the terminal shows these rows:
        """
        oak*
        oats
        """

    Scenario: A single match is not inserted
      Given the completion words are "oak", "oats", "elm"
      And "C-o" is bound to export-completions
      When I type "e"
      And I press "C-o"
      Then the terminal shows "elm"
      When I press "RET"
      Then the accepted line is "e"

  @req:complete.ellipsis-period @section:completion @variable:completion-prefix-display-length
  @passage:completion-prefix-display-length
  Rule: Before a period in a file name, three underscores stand for the ellipsis

    Scenario: Files that differ in their extension
      Given the init file has "set completion-prefix-display-length 2"
      And the files "walnut.txt", "walnuts"
      When I type "wal"
      And I press "M-?"
      Then the terminal shows "___.txt"
      And the terminal shows "...s"

  @req:complete.list-despite-failure @section:completion @command:possible-completions @observed
  @passage:possible-completions
  Rule: After a completion that found nothing, possible-completions lists as ever

    Scenario: A single match is listed, not inserted
      Given the files "yew", "oak"
      When I type "a"
      And I press "TAB C-u"
      And I type "y"
      And I press "M-?"
      Then the terminal shows these rows:
        """
        yew
        """
      And the line is "y‸"

  @req:complete.ellipsis-or-colour @section:completion @observed @variable:colored-completion-prefix
  @passage:colored-completion-prefix @passage:completion-prefix-display-length
  Rule: Setting completion-prefix-display-length turns the colour of the prefix off

    Scenario: A prefix too short for an ellipsis is plain
      Given the init file has "set colored-completion-prefix on", "set completion-prefix-display-length 9"
      And the environment variable LS_COLORS is "so=31"
      And the completion words are "forest-elm", "forest-oak"
      And the init file has '"\C-o": "f"'
      When I press "C-o"
      Then the line is "f‸"
      When I press "M-?"
      Then the text "forest-elm" is "plain"
