@section:completion
Feature: The layout of a list

  @req:complete.order @since:6.1
  @passage:print-completions-horizontally
  Rule: Matches are listed in alphabetical order down the screen

    @command:possible-completions
    Scenario: Down the screen by default
      Given the terminal is 20 columns by 9 rows
      And the completion words are "sycamore-tree", "chestnut-tree", "hornbeam-tree"
      When I press "M-?"
      Then the terminal shows these rows:
        """
        chestnut-tree
        hornbeam-tree
        sycamore-tree
        """

  @req:complete.columns @observed @since:8.2
  Rule: Each column is two wider than the widest match, and as many are used as leave the last screen column free
    There is always at least one. The number of rows is the least that holds the matches, and the columns are filled
    in turn.

    @command:possible-completions
    Scenario: Short names share a row
      Given the completion words are "oak", "sycamore", "elm"
      When I press "M-?"
      Then the screen is:
        """
        >
        elm       oak       sycamore
        > ‸
        """

    @command:possible-completions
    Scenario: The last column may be short
      Given the terminal is 21 columns by 9 rows
      And the completion words are "w{01..07}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w03  w05  w07
        w02  w04  w06
        > ‸
        """

    @command:possible-completions
    Scenario: Columns that would fill the row exactly are one too many
      Given the terminal is 20 columns by 9 rows
      And the completion words are "w{01..07}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w04  w07
        w02  w05
        w03  w06
        > ‸
        """

    @command:possible-completions
    Scenario: Fewer columns are used when the rows hold them all
      Given the terminal is 21 columns by 9 rows
      And the completion words are "w{01..05}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w03  w05
        w02  w04
        > ‸
        """

    @command:possible-completions
    Scenario: A name wider than the screen wraps
      Given the terminal is 10 columns by 9 rows
      And the completion words are "sycamore-tree", "oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        oak
        sycamore-t
        ree
        > ‸
        """

    @command:possible-completions
    Scenario: The new width counts after a resize
      Given the completion words are "w{01..04}"
      When I type "w"
      And I resize the terminal to 12 columns by 9 rows
      And I press "M-?"
      Then the terminal shows these rows:
        """
        w01  w03
        w02  w04
        """

    @command:possible-completions
    Scenario: Wide characters count as two columns
      Given the completion words are "日本語", "日光", "oak", "érable"
      When I press "M-?"
      Then the screen is:
        """
        >
        oak     érable  日光    日本語
        > ‸
        """

    @command:possible-completions
    Scenario: Control characters are shown with a caret
      Given the completion words are "a{C-a}b", "c{DEL}", "oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        a^Ab  c^?   oak
        > ‸
        """

  @req:complete.sorting @observed @since:8.2
  Rule: A list is sorted by the locale's collation and has no repeats

    @command:possible-completions
    Scenario: In the C locale digits come first, then capitals, then small letters
      Given the locale is "C"
      And the completion words are "elm", "Oak", "9", "10", "ash"
      When I press "M-?"
      Then the screen is:
        """
        >
        10   9    Oak  ash  elm
        > ‸
        """

    @command:possible-completions
    Scenario: A repeated word is listed once
      Given the completion words are "oak", "elm", "oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        elm  oak
        > ‸
        """

  @req:complete.last-component @observed @since:8.2
  Rule: A file is listed without its directory, and a word of the application whole

    @command:possible-completions
    Scenario: Files in a directory
      Given the files "grove/elm", "grove/oak"
      When I type "grove/"
      And I press "M-?"
      Then the screen is:
        """
        > grove/
        elm  oak
        > grove/‸
        """

    @command:possible-completions
    Scenario: Words with a slash
      Given the completion words are "grove/elm", "grove/oak"
      When I type "grove/"
      And I press "M-?"
      Then the screen is:
        """
        > grove/
        grove/elm  grove/oak
        > grove/‸
        """

  @req:complete.across @since:6.1
  @passage:print-completions-horizontally
  Rule: With print-completions-horizontally on, the order runs across the screen
    The pager shows which matches are in the top rows, whatever the gap between the columns.

    @variable:print-completions-horizontally
    Scenario: The top rows hold the first matches
      Given the init file has "set print-completions-horizontally on"
      And the terminal is 24 columns by 6 rows
      And the completion words are "walnut{01..40}"
      When I press "M-?"
      Then the terminal shows "walnut02"
      And the terminal does not show "walnut21"

    @command:possible-completions
    Scenario: By default they hold the top of each column
      Given the terminal is 24 columns by 6 rows
      And the completion words are "walnut{01..40}"
      When I press "M-?"
      Then the terminal shows "walnut02"
      And the terminal shows "walnut21"

  @req:complete.across-layout @observed @since:8.2
  Rule: A list across the screen has the same columns, and fills each row in turn

    @variable:print-completions-horizontally
    Scenario: The last row may be short
      Given the init file has "set print-completions-horizontally on"
      And the terminal is 21 columns by 9 rows
      And the completion words are "w{01..05}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w02  w03  w04
        w05
        > ‸
        """

    @variable:print-completions-horizontally
    Scenario: No blank row follows a full last row
      Given the init file has "set print-completions-horizontally on"
      And the terminal is 12 columns by 9 rows
      And the completion words are "w{01..04}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w02
        w03  w04
        > ‸
        """

  @req:complete.width @since:7.0
  @passage:completion-display-width
  Rule: completion-display-width sets how many screen columns a list may use

    @variable:completion-display-width
    Scenario: Zero lists one match a row
      Given the init file has "set completion-display-width 0"
      And the completion words are "ash", "elm", "oak"
      When I press "M-?"
      Then the terminal shows these rows:
        """
        ash
        elm
        oak
        """

    @variable:completion-display-width
    Scenario: So does a width with room for only one
      Given the init file has "set completion-display-width 6"
      And the completion words are "ash", "elm", "oak"
      When I press "M-?"
      Then the terminal shows these rows:
        """
        ash
        elm
        oak
        """

    Scenario: A width beyond the screen is ignored
      Given the init file has "set completion-display-width 70"
      And the terminal is 14 columns by 9 rows
      And the completion words are "chestnut", "hornbeam", "sycamore"
      When I press "M-?"
      Then the terminal shows these rows:
        """
        chestnut
        hornbeam
        sycamore
        """

  @req:complete.width-layout @observed @since:8.2
  Rule: A width from zero to that of the screen takes its place in the layout

    @variable:completion-display-width
    Scenario: Three columns of five need sixteen
      Given the init file has "set completion-display-width 16"
      And the completion words are "w{01..06}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w03  w05
        w02  w04  w06
        > ‸
        """

    @variable:completion-display-width
    Scenario: Fifteen hold only two
      Given the init file has "set completion-display-width 15"
      And the completion words are "w{01..06}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w04
        w02  w05
        w03  w06
        > ‸
        """

    @variable:completion-display-width
    Scenario: A list across the screen obeys it
      Given the init file has "set completion-display-width 15"
      And the init file has "set print-completions-horizontally on"
      And the completion words are "w{01..06}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w02
        w03  w04
        w05  w06
        > ‸
        """

    Scenario: A negative width leaves the whole screen
      Given the init file has "set completion-display-width -5"
      And the completion words are "w{01..06}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w02  w03  w04  w05  w06
        > ‸
        """

  @req:complete.columns-variable @erratum @since:8.2
  @passage:possible-completions
  Rule: COLUMNS does not set the width of a list
    The manual says that the environment variable COLUMNS comes before the width of the screen. GNU Readline, left to
    its defaults, uses the width of the screen whatever COLUMNS was when the program started.

    @command:possible-completions
    Scenario: A small COLUMNS changes nothing
      Given the environment variable COLUMNS is "12"
      And the completion words are "w{01..06}"
      When I press "M-?"
      Then the screen is:
        """
        >
        w01  w02  w03  w04  w05  w06
        > ‸
        """
