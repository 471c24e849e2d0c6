@section:completion
Feature: File types in a list

  @req:complete.visible-stats @since:6.1
  @passage:visible-stats
  Rule: With visible-stats on, a character after each listed name shows the type of the file

    @command:complete
    Scenario: The character does not go into the line
      Given the init file has "set visible-stats on"
      And the file "prune*"
      When I type "pr"
      And I press "TAB"
      Then the line is "prune"

    @variable:visible-stats
    Scenario: A directory has a character after its name
      Given the init file has "set visible-stats on", "set mark-directories off"
      And the files "grove/", "oak"
      When I press "M-?"
      Then the terminal shows "grove"
      And the terminal does not show "grove "
      When I press "g TAB"
      Then the terminal shows "> grove"
      And the terminal does not show "grove/‸"

  @req:complete.visible-stats-slash @observed @since:6.1
  Rule: The character for a directory is a slash, whatever mark-directories says

    @variable:visible-stats
    Scenario: A directory is marked although mark-directories is off
      Formerly: complete.visible-stats: A directory is marked although mark-directories is off

      Given the init file has "set visible-stats on"
      And the init file has "set mark-directories off"
      And the files "grove/", "oak"
      And the init file has '"\C-o": "g"'
      When I press "C-o"
      Then the line is "g‸"
      When I press "M-?"
      Then the terminal shows "grove/"

  @req:complete.type-characters @observed @since:8.2
  Rule: The characters are / for a directory, * for a program, @ for any link and a bar for a pipe
    A plain file has none. The character takes one of the two blanks after the widest name.

    @variable:visible-stats
    Scenario: Each type
      Given the init file has "set visible-stats on"
      And the files "grove/", "oak", "prune*", "sap|", "twig -> oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        grove/ oak    prune* sap|   twig@
        > ‸
        """

    @variable:visible-stats
    Scenario: Links to a directory and to nothing
      Given the init file has "set visible-stats on"
      And the files "grove/", "path -> grove", "trail -> gone"
      When I press "M-?"
      Then the screen is:
        """
        >
        grove/ path@  trail@
        > ‸
        """

    @variable:visible-stats
    Scenario: Files in another directory
      Given the init file has "set visible-stats on"
      And the files "shed/prune*", "shed/sap|"
      When I type "shed/"
      And I press "M-?"
      Then the screen is:
        """
        > shed/
        prune* sap|
        > shed/‸
        """

    @variable:visible-stats
    Scenario: A single match
      Given the init file has "set visible-stats on"
      And the file "prune*"
      When I type "p"
      And I press "M-?"
      Then the screen is:
        """
        > p
        prune*
        > p‸
        """

    Scenario: The words of an application get none
      Given the init file has "set visible-stats on"
      And the completion words are "grove", "prune"
      And the files "grove/", "prune*"
      When I press "M-?"
      Then the screen is:
        """
        >
        grove  prune
        > ‸
        """

  @req:complete.listed-directories @observed @since:8.2
  Rule: Without visible-stats, mark-directories puts a slash after listed directories and links to them

    @command:possible-completions
    Scenario: Only directories are marked
      Given the files "grove/", "oak", "prune*", "sap|"
      When I press "M-?"
      Then the screen is:
        """
        >
        grove/ oak    prune  sap
        > ‸
        """

    @command:possible-completions
    Scenario: A link is marked although mark-symlinked-directories is off
      Given the files "grove/", "path -> grove"
      When I press "M-?"
      Then the screen is:
        """
        >
        grove/ path/
        > ‸
        """

    @variable:mark-directories
    Scenario: Nothing is marked when it is off
      Given the init file has "set mark-directories off"
      And the files "grove/", "path -> grove"
      When I press "M-?"
      Then the screen is:
        """
        >
        grove  path
        > ‸
        """
