@section:completion
Feature: Shortening the common prefix in a list

  @req:complete.ellipsis @since:6.1
  @passage:completion-prefix-display-length
  Rule: A common prefix longer than completion-prefix-display-length is listed as an ellipsis

    @variable:completion-prefix-display-length
    Scenario: A longer prefix is left out
      Given the init file has "set completion-prefix-display-length 4"
      And the files "forest-elm", "forest-oak"
      When I type "f"
      And I press "M-?"
      Then the terminal shows "elm"
      And the terminal shows "oak"
      And the terminal does not show "forest"

    @command:possible-completions
    Scenario: A prefix of just that length stays
      Given the init file has "set completion-prefix-display-length 7"
      And the files "forest-elm", "forest-oak"
      When I type "f"
      And I press "M-?"
      Then the terminal shows "forest-elm"

    @command:possible-completions
    Scenario: Zero shortens nothing
      Given the init file has "set completion-prefix-display-length 0"
      And the files "forest-elm", "forest-oak"
      When I type "f"
      And I press "M-?"
      Then the terminal shows "forest-elm"

    @command:complete
    Scenario: The line gets the whole prefix
      Given the init file has "set completion-prefix-display-length 4"
      And the files "forest-elm", "forest-oak"
      When I type "f"
      And I press "TAB"
      Then the line is "forest-‸"

  @req:complete.ellipsis-form @observed @since:8.2
  Rule: The ellipsis is three dots, or three underscores before a dot, and the columns narrow to suit
    A name that is no more than the prefix is shown whole, and so is a single match. The directory part does not count
    towards the prefix.

    @variable:completion-prefix-display-length
    Scenario: Three dots
      Given the init file has "set completion-prefix-display-length 2"
      And the completion words are "forest-elm", "forest-oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        ...elm  ...oak
        > ‸
        """

    @variable:completion-prefix-display-length
    Scenario: Three underscores before a dot
      Given the init file has "set completion-prefix-display-length 2"
      And the files "forest.txt", "forest-oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        ...-oak  ___.txt
        > ‸
        """

    @variable:completion-prefix-display-length
    Scenario: The prefix itself is shown whole
      Given the init file has "set completion-prefix-display-length 2"
      And the files "forest", "forester"
      When I press "M-?"
      Then the screen is:
        """
        >
        forest ...er
        > ‸
        """

    @variable:completion-prefix-display-length
    Scenario: In a directory
      Given the init file has "set completion-prefix-display-length 2"
      And the files "grove/forest-elm", "grove/forest-oak/"
      When I type "grove/"
      And I press "M-?"
      Then the screen is:
        """
        > grove/
        ...elm  ...oak/
        > grove/‸
        """

    Scenario: A long directory part is no prefix
      Given the init file has "set completion-prefix-display-length 2"
      And the files "grove/elm", "grove/oak"
      When I type "grove/"
      And I press "M-?"
      Then the screen is:
        """
        > grove/
        elm  oak
        > grove/‸
        """

    Scenario: A single match is shown whole
      Given the init file has "set completion-prefix-display-length 2"
      And the file "forest-elm"
      When I type "f"
      And I press "M-?"
      Then the screen is:
        """
        > f
        forest-elm
        > f‸
        """

  @req:complete.ellipsis-limits @erratum @since:8.2
  @passage:completion-prefix-display-length
  Rule: A prefix is measured in screen columns, and some long ones are not shortened
    The manual says that any prefix with more characters than the value is replaced. GNU Readline counts screen
    columns. It keeps a prefix of three columns or fewer, and one with more bytes than the widest match has columns.

    Scenario: A prefix no wider than the ellipsis stays
      Given the init file has "set completion-prefix-display-length 1"
      And the completion words are "walnut", "walrus"
      When I press "M-?"
      Then the screen is:
        """
        >
        walnut  walrus
        > ‸
        """

    @variable:completion-prefix-display-length
    Scenario: Three wide characters are longer than four
      Given the init file has "set completion-prefix-display-length 4"
      And the completion words are "日本語maple", "日本語walnut"
      When I press "M-?"
      Then the screen is:
        """
        >
        ...maple   ...walnut
        > ‸
        """

    Scenario: A prefix of many bytes stays when the names are short
      Given the init file has "set completion-prefix-display-length 2"
      And the completion words are "日本語a", "日本語b"
      When I press "M-?"
      Then the screen is:
        """
        >
        日本語a  日本語b
        > ‸
        """
