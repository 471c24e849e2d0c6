@section:completion
Feature: The word that is completed

  @req:complete.word-breaks @observed @since:8.2
  Rule: The word starts after the last break character before point
    The break characters are space, tab, newline and these, with no others: "'`\@$><=;|&{(

    @command:complete
    Scenario Outline: A word starts after <character>
      Given the completion words are "maple"
      When I type "oak<character>ma"
      And I press "TAB"
      Then the line is "oak<character>maple ‸"

      Examples:
        | character |
        | `         |
        | @         |
        | $         |
        | >         |
        | <         |
        | =         |
        | ;         |
        | \|        |
        | &         |
        | {         |
        | (         |
        | \\        |

    @command:complete
    Scenario: A word starts after a tab
      Given the completion words are "maple"
      When I type "oak"
      And I press "C-v TAB m TAB RET"
      Then the accepted line is "oak{TAB}maple "

    @command:complete
    Scenario: A word starts after a newline
      Given the completion words are "maple"
      When I type "oak"
      And I press "C-v LFD m TAB RET"
      Then the accepted line is "oak{LFD}maple "

    @command:complete
    Scenario: Other punctuation is part of the word
      Given the completion words are "a!#%)*+,-./:?[]^_}~oak", "oaken"
      When I type "a!#%)*+,-./:?[]^_}~o"
      And I press "TAB"
      Then the line is "a!#%)*+,-./:?[]^_}~oak ‸"

    @command:complete
    Scenario: Right after a break character the word is empty
      Given the completion words are "maple"
      When I type "tree="
      And I press "TAB"
      Then the line is "tree=maple ‸"

  @req:complete.closing-quote @observed @since:8.2
  Rule: A quote just before the word is repeated after a single match, in place of the space
    Quotes are not paired: only the character before the word counts. As with the space, point must be at the end of
    the line, and a directory gets its slash instead.

    @command:complete
    Scenario: A double quote is closed
      Given the file "maple"
      When I type '"ma'
      And I press "TAB"
      Then the line is '"maple"‸'

    @command:complete
    Scenario: A single quote is closed
      Given the file "maple"
      When I type "'ma"
      And I press "TAB"
      Then the line is "'maple'‸"

    @command:complete
    Scenario: A closing quote is taken for an opening one
      Given the file "maple"
      When I type '"red"ma'
      And I press "TAB"
      Then the line is '"red"maple"‸'

    @command:complete
    Scenario: A quote further back is left open
      Given the file "maple"
      When I type '"red ma'
      And I press "TAB"
      Then the line is '"red maple ‸'

    @command:complete
    Scenario: No quote is added inside the line
      Given the file "maple"
      When I type '"ma"'
      And I press "C-b TAB"
      Then the line is '"maple‸"'

    @command:complete
    Scenario: No quote follows a common prefix
      Given the files "walnut", "walrus"
      When I type '"w'
      And I press "TAB"
      Then the line is '"wal‸'

    @command:complete
    Scenario: No quote follows a directory
      Given the file "grove/"
      When I type '"gr'
      And I press "TAB"
      Then the line is '"grove/‸'

  @req:complete.no-quoting @observed @since:8.2
  Rule: Break characters in a name are neither quoted on insertion nor protected by quoting

    @command:complete
    Scenario: A name with a space is inserted as it is
      Given the file "red oak"
      When I type "re"
      And I press "TAB"
      Then the line is "red oak ‸"

    @command:complete
    Scenario: A space inside quotes still starts a word
      Given the file "red oak"
      When I type '"red o'
      And I press "TAB"
      Then the line is '"red o‸'
      And the bell rings
      When I press "DEL DEL TAB"
      Then the terminal shows "red oak"

    @command:complete
    Scenario: A space after a backslash still starts a word
      Given the files "red oak", "olive"
      When I type "red\ o"
      And I press "TAB"
      Then the line is "red\ olive ‸"

  @req:complete.before-point
  @passage:complete
  Rule: Only the text before point is completed

    @command:complete
    Scenario: Later words stay
      Given the file "maple"
      When I type "ma oak"
      And I press "M-b C-b TAB C-e"
      And I type "en"
      Then the terminal shows "maple"
      And the terminal shows "oaken"

    @command:complete
    Scenario: The rest of the word plays no part in matching
      Given the files "maple", "mayfly"
      When I type "mapfly"
      And I press "C-b C-b C-b TAB"
      Then the terminal shows "maple"
      And the terminal shows "fly"

  @req:complete.mid-line @observed @since:8.2
  Rule: Inside the line no space is added, and point ends after the match

    @command:complete
    Scenario: Before a space
      Given the file "maple"
      When I type "ma oak"
      And I press "M-b C-b TAB"
      Then the line is "maple‸ oak"

    @command:complete
    Scenario: Inside a word
      Given the file "maple"
      When I type "mawood"
      And I press "C-b C-b C-b C-b TAB"
      Then the line is "maple‸wood"

    @command:complete
    Scenario: At the start of the line the word is empty
      Given the file "maple"
      When I type "oak"
      And I press "C-a TAB"
      Then the line is "maple‸oak"

    @command:complete
    Scenario: Overwrite mode overwrites nothing
      Given "C-o" is bound to overwrite-mode
      And the file "maple"
      When I type "m oak"
      And I press "C-a C-f C-o TAB"
      Then the line is "maple‸ oak"

    @command:complete
    Scenario: The rest of the line moves on to the next row
      Given the terminal is 12 columns by 5 rows
      And the file "maplewood"
      When I type "m oak elm"
      And I press "C-a C-f TAB"
      Then the screen is:
        """
        > maplewood‸
        oak elm
        """

  @req:complete.skip @since:6.1
  @passage:skip-completed-text
  Rule: With skip-completed-text on, the part of a single match that already follows point is not inserted again

    @command:complete
    Scenario: By default the rest of the word is doubled
      Given the file "sycamore"
      When I type "sycamore"
      And I press "C-b C-b C-b C-b TAB"
      Then the line is "sycamoremore"

    @variable:skip-completed-text
    Scenario: The rest of the word is not doubled
      Given the init file has "set skip-completed-text on"
      And the file "sycamores"
      When I type "sycamore"
      And I press "C-b C-b C-b C-b"
      Then the line is "syca‸more"
      When I press "TAB C-a"
      Then the line is "‸sycamores"

    @variable:skip-completed-text
    Scenario: What is missing is added
      Given the init file has "set skip-completed-text on"
      And the file "sycamore"
      When I type "sycamo"
      And I press "C-b C-b"
      Then the line is "syca‸mo"
      When I press "TAB"
      Then the line is "sycamore"

    @variable:skip-completed-text
    Scenario: Text after the part that matches stays
      Given the init file has "set skip-completed-text on"
      And the file "sycamore"
      When I type "sycamoss"
      And I press "C-b C-b C-b C-b TAB"
      Then the line is "sycamoress"

    @variable:skip-completed-text
    Scenario: At the end of a word, the next word is not skipped
      Given the init file has "set skip-completed-text on"
      And the files "sycamore", "more"
      When I type "syca more"
      And I press "M-b C-b TAB C-e C-b C-b TAB"
      Then the line is "sycamore more"

  @req:complete.skip-extent @observed @since:8.2
  Rule: The text skipped is as much of the line, from the start of the word, as equals the start of the match
    Case counts. Point ends after the match, and the space is added if that is the end of the line.

    @variable:skip-completed-text
    Scenario: A space follows when the match reaches the end of the line
      Given the init file has "set skip-completed-text on"
      And the file "sycamore"
      When I type "sycamore"
      And I press "C-b C-b C-b C-b"
      Then the line is "syca‸more"
      When I press "TAB"
      Then the line is "sycamore ‸"

    @variable:skip-completed-text
    Scenario: Point moves over the skipped text
      Given the init file has "set skip-completed-text on"
      And the file "sycamore"
      When I type "sycamore oak"
      And I press "C-a C-f TAB"
      Then the line is "sycamore‸ oak"

    Scenario: Text that equals only the end of the match is not skipped
      Given the init file has "set skip-completed-text on"
      And the file "sycamore"
      When I type "sycare"
      And I press "C-b C-b TAB"
      Then the line is "sycamore‸re"

    Scenario: Nothing is skipped when the typed part differs in case
      Given the init file has "set skip-completed-text on"
      And the init file has "set completion-ignore-case on"
      And the file "Maple"
      When I type "maple"
      And I press "C-b C-b C-b TAB"
      Then the line is "Maple‸ple"

    @command:menu-complete @variable:skip-completed-text
    Scenario: Menu completion skips too
      Given the init file has "set skip-completed-text on"
      And "TAB" is bound to menu-complete
      And the files "maple", "marsh"
      When I type "maple"
      And I press "C-b C-b C-b TAB TAB"
      Then the line is "marsh ‸"

  @req:complete.skip-prefix @erratum @since:8.2
  @passage:skip-completed-text
  Rule: skip-completed-text applies to a common prefix too
    The manual says that the variable acts when a single match is inserted. GNU Readline also skips text when it
    inserts the common prefix of several.

    @variable:skip-completed-text
    Scenario: The prefix is not doubled
      Given the init file has "set skip-completed-text on"
      And the files "sycamore1", "sycamore2"
      When I type "sycamore"
      And I press "C-b C-b C-b C-b"
      Then the line is "syca‸more"
      When I press "TAB"
      Then the line is "sycamore‸"

  @req:complete.skip-outside-word @erratum @since:8.2
  @passage:skip-completed-text
  Rule: skip-completed-text skips text when point is not inside a word too
    The manual says that the variable has an effect only in the middle of a word. GNU Readline compares the match with
    the line wherever point is.

    @variable:skip-completed-text
    Scenario: Point is at the start of a word
      Given the init file has "set skip-completed-text on"
      And the file "sycamore"
      When I type "syca"
      And I press "C-a"
      Then the line is "‸syca"
      When I press "TAB"
      Then the line is "sycamore ‸"

    @variable:skip-completed-text
    Scenario: Point is at the end of a word, and the match has a blank in it
      Given the init file has "set skip-completed-text on"
      And the completion words are "red oak"
      When I type "red oak"
      And I press "M-b C-b TAB"
      Then the line is "red oak ‸"

  @req:complete.undo @observed @since:8.2
  Rule: Replacing the word is one change to undo, and the character added after it is another

    @command:complete
    Scenario: The space goes first, then the match
      Given the file "maple"
      When I type "red m"
      And I press "TAB C-_"
      Then the line is "red maple‸"
      When I press "C-_"
      Then the line is "red m‸"

    @command:complete
    Scenario: The slash of a directory goes first
      Given the file "grove/"
      When I type "g"
      And I press "TAB C-_"
      Then the line is "grove‸"

    @command:complete
    Scenario: A common prefix goes at once
      Given the files "walnut", "walrus"
      When I type "red w"
      And I press "TAB"
      Then the line is "red wal‸"
      When I press "C-_"
      Then the line is "red w‸"

    @command:complete
    Scenario: Typing joins the space
      Given the file "maple"
      When I type "m"
      And I press "TAB"
      And I type "oak"
      And I press "C-_"
      Then the line is "maple‸"

    @command:complete
    Scenario: A prefix that added nothing still takes an undo
      Given the files "walnut", "walrus"
      When I type "wal"
      And I press "TAB C-_"
      Then the line is "wal‸"
      When I press "C-_"
      Then the line is "‸"

    @command:possible-completions
    Scenario: A listing leaves nothing to undo
      Given the files "walnut", "walrus"
      When I type "w"
      And I press "M-? C-_"
      Then the screen is:
        """
        > w
        walnut  walrus
        > ‸
        """
