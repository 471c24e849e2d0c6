@section:completion
Feature: Colours in a list

  @req:complete.colored-stats @since:7.0
  @passage:colored-stats
  Rule: With colored-stats on, listed names have the colours that LS_COLORS gives to their file types

    @variable:colored-stats
    Scenario: A directory and a plain file
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "di=31:fi=32"
      And the files "grove/", "oak"
      When I press "M-?"
      Then the text "grove" is "red"
      And the text "oak" is "green"

    @variable:colored-stats
    Scenario: A program, a pipe and a link
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "ex=31:pi=32:ln=35"
      And the files "oak", "prune*", "sap|", "twig -> oak"
      When I press "M-?"
      Then the text "prune" is "red"
      And the text "sap" is "green"
      And the text "twig" is "magenta"

    @variable:colored-stats
    Scenario: A colour with several attributes
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "di=01;04;33;44"
      And the files "grove/", "oak"
      When I press "M-?"
      Then the text "grove" is "bold underline yellow on-blue"

    @variable:colored-stats
    Scenario: A colour for a suffix
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "*.txt=31"
      And the files "elm.txt", "oak.md"
      When I press "M-?"
      Then the text "elm.txt" is "red"
      And the text "oak.md" is "plain"

    @variable:colored-stats
    Scenario: Files in another directory
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "di=31"
      And the files "park/grove/", "park/oak"
      When I type "park/"
      And I press "M-?"
      Then the text "grove" is "red"

    @command:possible-completions
    Scenario: There is no colour by default
      Given the environment variable LS_COLORS is "di=31"
      And the files "grove/", "oak"
      When I press "M-?"
      Then the text "grove" is "plain"

  @req:complete.default-colours @observed @since:8.2
  Rule: A type that LS_COLORS leaves out has a built-in colour
    Directories are bold blue, links bold cyan, programs bold green and pipes yellow.

    @variable:colored-stats
    Scenario: With no LS_COLORS
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is unset
      And the files "grove/", "oak", "prune*", "sap|", "twig -> oak"
      When I press "M-?"
      Then the text "grove" is "bold blue"
      And the text "oak" is "plain"
      And the text "prune" is "bold green"
      And the text "sap" is "yellow"
      And the text "twig" is "bold cyan"

    @variable:colored-stats
    Scenario: With other types set
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "ex=31"
      And the files "grove/", "prune*"
      When I press "M-?"
      Then the text "grove" is "bold blue"
      And the text "prune" is "red"

  @req:complete.colour-choice @observed @since:8.2
  Rule: A name is coloured by its type, and by its suffix only if it is a plain file
    Of several suffixes that fit, the last in LS_COLORS wins, and case counts. "or" colours a broken link, and
    "ln=target" colours a link by the type of what it names.

    @variable:colored-stats
    Scenario: The type comes before the suffix
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "di=31:ex=32:*.txt=35"
      And the files "grove.txt/", "prune.txt*"
      When I press "M-?"
      Then the text "grove.txt" is "red"
      And the text "prune.txt" is "green"

    @variable:colored-stats
    Scenario: The last suffix that fits wins
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "*k.txt=31:*.txt=32"
      And the files "oak.txt", "elm"
      When I press "M-?"
      Then the text "oak.txt" is "green"

    @variable:colored-stats
    Scenario: Case counts in a suffix
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "*.txt=31"
      And the files "elm.txt", "oak.TXT"
      When I press "M-?"
      Then the text "elm.txt" is "red"
      And the text "oak.TXT" is "plain"

    @variable:colored-stats
    Scenario: A broken link has its own colour
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "ln=32:or=31"
      And the files "oak", "twig -> oak", "trail -> gone"
      When I press "M-?"
      Then the text "twig" is "green"
      And the text "trail" is "red"

    @variable:colored-stats
    Scenario: Without one it is coloured as a link
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "ln=32"
      And the files "oak", "trail -> gone"
      When I press "M-?"
      Then the text "trail" is "green"

    @variable:colored-stats
    Scenario: A link may take the colour of its target
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "ln=target:di=31"
      And the files "grove/", "path -> grove"
      When I press "M-?"
      Then the text "path" is "red"

    @variable:colored-stats
    Scenario: A word of the application is coloured as the file of that name
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "di=31"
      And the completion words are "grove", "oak"
      And the file "grove/"
      When I press "M-?"
      Then the text "grove" is "red"
      And the text "oak" is "plain"

  @req:complete.colour-extent @observed @since:8.2
  Rule: The colour covers only the name, and takes no room

    @variable:colored-stats
    Scenario: The slash and the line are plain
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "di=31"
      And the files "grove/", "glade/"
      When I type "saw g"
      And I press "M-?"
      Then the screen is:
        """
        > saw g
        glade/ grove/
        > saw g‸
        """
      And the text "grove" is "red"
      And the text "/" is "plain"
      And the text "saw" is "plain"

    @variable:colored-stats
    Scenario: A single match is coloured
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "di=31"
      And the file "grove/"
      When I type "g"
      And I press "M-?"
      Then the text "grove" is "red"

  @req:complete.bad-colours @observed @since:8.2
  Rule: A fault in LS_COLORS is reported before the first prompt

    @variable:colored-stats
    Scenario: An unknown type is skipped
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "zz=32:di=31"
      And the files "grove/", "oak"
      When I press "M-?"
      Then the screen is:
        """
        readline: LS_COLORS: unrecognized prefix: zz
        >
        grove/ oak
        > ‸
        """
      And the text "grove" is "red"

    @variable:colored-stats
    Scenario: An entry with no equals sign turns the colours off
      Given the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "di"
      And the files "grove/", "oak"
      When I press "M-?"
      Then the screen is:
        """
        readline: unparsable value for LS_COLORS environment variable
        >
        grove/ oak
        > ‸
        """
      And the text "grove" is "plain"

  @req:complete.colored-prefix @since:7.0
  @passage:colored-completion-prefix
  Rule: With colored-completion-prefix on, the common prefix in a list has a colour from LS_COLORS

    @variable:colored-completion-prefix @since:8.2
    Scenario: The suffix readline-colored-completion-prefix names the colour
      Given the init file has "set colored-completion-prefix on"
      And the environment variable LS_COLORS is "so=31:*readline-colored-completion-prefix=32"
      And the files "walnut", "walrus"
      When I type "w"
      And I press "M-?"
      Then the text "wal" is "green"
      And the text "nut" is "plain"

    @variable:colored-completion-prefix
    Scenario: When every type has one colour the prefix has that colour
      Given the init file has "set colored-completion-prefix on"
      And the environment variable LS_COLORS is "fi=31:di=31:ln=31:pi=31:so=31:bd=31:cd=31:ex=31"
      And the completion words are "walnut", "walrus"
      When I type "w"
      And I press "M-?"
      Then the text "wal" is "red"
      And the text "nut" is "plain"

    @command:possible-completions
    Scenario: The prefix is plain by default
      Given the environment variable LS_COLORS is "so=31"
      And the files "walnut", "walrus"
      When I type "w"
      And I press "M-?"
      Then the text "walnut" is "plain"

  @req:complete.prefix-colour @observed @since:8.2
  Rule: The prefix has the colour of sockets unless its own is set
    That is "so" in LS_COLORS, or else bold magenta. The directory part does not count, and an ellipsis is not
    coloured.

    @variable:colored-completion-prefix
    Scenario: With no LS_COLORS
      Given the init file has "set colored-completion-prefix on"
      And the environment variable LS_COLORS is unset
      And the files "walnut", "walrus"
      When I press "M-?"
      Then the text "wal" is "bold magenta"

    @variable:colored-completion-prefix
    Scenario: The custom suffix is not recognised with a dot before it
      Given the init file has "set colored-completion-prefix on"
      And the environment variable LS_COLORS is "so=31:*.readline-colored-completion-prefix=32"
      And the files "walnut", "walrus"
      When I press "M-?"
      Then the text "wal" is "red"

    @variable:colored-completion-prefix
    Scenario: The rest of the name has the colour of its type
      Given the init file has "set colored-completion-prefix on"
      And the init file has "set colored-stats on"
      And the environment variable LS_COLORS is "so=31:di=32"
      And the files "park/walnut/", "park/walrus"
      When I type "park/"
      And I press "M-?"
      Then the text "wal" is "red"
      And the text "nut" is "green"
      And the text "rus" is "plain"

    @variable:colored-completion-prefix
    Scenario: A name that is all prefix is coloured whole
      Given the init file has "set colored-completion-prefix on"
      And the environment variable LS_COLORS is "so=31"
      And the completion words are "oak", "oaken"
      When I press "M-?"
      Then the text "oak" is "red"
      And the text "en" is "plain"

    @variable:completion-prefix-display-length
    Scenario: An ellipsis is plain
      Given the init file has "set colored-completion-prefix on"
      And the init file has "set completion-prefix-display-length 2"
      And the completion words are "forest-elm", "forest-oak"
      When I press "M-?"
      Then the text "...elm" is "plain"

    @variable:colored-completion-prefix @until:8.2
    Scenario: A prefix too short for an ellipsis is coloured
      Given the init file has "set colored-completion-prefix on"
      And the init file has "set completion-prefix-display-length 9"
      And the environment variable LS_COLORS is "so=31"
      And the completion words are "forest-elm", "forest-oak"
      When I press "M-?"
      Then the text "forest-" is "red"
