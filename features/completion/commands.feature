@section:completion
Feature: Listing and inserting all completions

  @req:complete.list
  @passage:possible-completions
  Rule: M-? lists the completions of the text before point

    @command:possible-completions
    Scenario: The matching files are shown and the line stays
      Given the files "maple", "marsh", "oak"
      When I type "m"
      And I press "M-?"
      Then the terminal shows "maple"
      And the terminal shows "marsh"
      And the terminal does not show "oak"
      And the terminal shows "m‸"

    @command:possible-completions
    Scenario: The words of an application are shown
      Given the completion words are "maple", "marsh", "oak"
      When I type "m"
      And I press "M-?"
      Then the terminal shows "maple"
      And the terminal shows "marsh"
      And the terminal does not show "oak"

    @command:possible-completions
    Scenario: A single match is listed, not inserted
      Given the file "maple"
      When I type "m"
      And I press "M-?"
      Then the terminal shows "maple"
      And the terminal shows "m‸"

    @command:possible-completions
    Scenario: An empty word lists everything
      Given the files "maple", "oak"
      When I press "M-?"
      Then the terminal shows "maple"
      And the terminal shows "oak"

    @command:possible-completions
    Scenario: Point stays inside the line
      Given the files "maple", "marsh"
      When I type "map oak"
      And I press "C-a C-f M-?"
      Then the terminal shows "marsh"
      And the terminal shows "m‸ap oak"

  @req:complete.list-then-line @observed
  Rule: After a list, the screen ends with the line as it was

    @command:possible-completions
    Scenario: The matching files are shown and the line stays
      Given the files "maple", "marsh", "oak"
      When I type "m"
      And I press "M-?"
      Then the terminal shows "maple"
      And the terminal shows "marsh"
      And the terminal does not show "oak"
      And the line is "m‸"

    @command:possible-completions
    Scenario: A single match is listed, not inserted
      Given the file "maple"
      When I type "m"
      And I press "M-?"
      Then the terminal shows "maple"
      And the line is "m‸"

    @command:possible-completions
    Scenario: Point stays inside the line
      Given the files "maple", "marsh"
      When I type "map oak"
      And I press "C-a C-f M-?"
      Then the terminal shows "marsh"
      And the line is "m‸ap oak"

    @since:6.1 @command:delete-char-or-list
    Scenario: delete-char-or-list does the same
      Given "C-o" is bound to delete-char-or-list
      And the files "maple", "marsh"
      When I type "m"
      And I press "C-o"
      Then the terminal shows "maple"
      And the terminal shows "marsh"
      And the line is "m‸"

    @since:6.1 @variable:page-completions
    Scenario: A list taller than the screen, with no pager
      Given the init file has "set page-completions off"
      And the terminal is 12 columns by 6 rows
      And the completion words are "walnut{01..12}"
      When I type "w"
      And I press "M-?"
      Then the terminal shows "walnut01"
      And the terminal shows "walnut12"
      And the line is "w‸"

  @req:complete.list-redraw @observed @since:8.2
  Rule: A list starts below the whole line, and the prompt and line are drawn again below it

    @command:possible-completions
    Scenario: Below a line that wraps
      Given the terminal is 16 columns by 9 rows
      And the completion words are "oak", "oat"
      When I type "o and some more words"
      And I press "C-a C-f M-?"
      Then the screen is:
        """
        > o and some mor
        e words
        oak  oat
        > o‸ and some mor
        e words
        """

    @command:possible-completions
    Scenario: Every line of the prompt is drawn again
      Given the prompt is "trees{LFD}> "
      And the completion words are "oak", "oat"
      When I type "o"
      And I press "M-?"
      Then the screen is:
        """
        trees
        > o
        oak  oat
        trees
        > o‸
        """

    Scenario: With no match the bell rings and nothing is drawn
      Given the file "maple"
      When I type "yew"
      And I press "M-?"
      Then the screen is:
        """
        > yew‸
        """
      And the bell rings
      When I press "DEL DEL DEL M-?"
      Then the terminal shows "maple"

  @req:complete.list-other-key @observed @since:8.2
  Rule: M-= is bound to possible-completions too

    @command:possible-completions
    Scenario: M-= lists the matches
      Given the files "maple", "marsh"
      When I type "m"
      And I press "M-="
      Then the terminal shows these rows:
        """
        maple  marsh
        """

  @req:complete.insert-all
  @passage:insert-completions
  Rule: insert-completions inserts all the completions that would be listed

    @command:insert-completions @since:6.1
    Scenario: M-* inserts every match
      Given the files "maple", "marsh", "oak"
      When I type "plant m"
      And I press "M-*"
      Then the line is "plant maple marsh"

    @command:insert-completions
    Scenario: The command can be bound to another key
      Given "C-o" is bound to insert-completions
      And the completion words are "maple", "marsh", "oak"
      When I type "m"
      And I press "C-o"
      Then the line is "maple marsh"

    @command:insert-completions @since:6.1
    Scenario: Each name keeps its directory
      Given the files "grove/elm", "grove/oak"
      When I type "grove/"
      And I press "M-*"
      Then the line is "grove/elm grove/oak"

    @since:6.1
    Scenario: With no match the word stays
      Given the file "maple"
      When I type "yew"
      And I press "M-*"
      Then the line is "yew‸"
      When I press "DEL DEL DEL m M-*"
      Then the line is "maple"

  @req:complete.insert-all-unbound @until:2.0
  @passage:insert-completions
  Rule: insert-completions has no key by default

    Scenario: M-* inserts no match
      Given the files "maple", "marsh"
      When I type "m"
      And I press "M-*"
      Then the terminal does not show "maple"

  @req:complete.insert-all-form @observed @since:8.2
  Rule: The matches replace the word as one change, sorted, each with a space after it and no other mark

    @command:insert-completions
    Scenario: A directory gets no slash
      Given the files "marsh/", "maple"
      When I type "m"
      And I press "M-*"
      Then the line is "maple marsh ‸"
      And the bell does not ring

    @command:insert-completions
    Scenario: Nor does a single match
      Given the file "marsh/"
      When I type "m"
      And I press "M-*"
      Then the line is "marsh ‸"

    @command:insert-completions
    Scenario: The last space is added inside the line too
      Given the files "maple", "marsh"
      When I type "m oak"
      And I press "C-a C-f M-*"
      Then the line is "maple marsh ‸ oak"

    @command:insert-completions
    Scenario: A quote is left open
      Given the files "maple", "marsh"
      When I type '"m'
      And I press "M-*"
      Then the line is '"maple marsh ‸'

    @command:insert-completions
    Scenario: A repeated word is inserted once
      Given the completion words are "oak", "elm", "oak"
      When I press "M-*"
      Then the line is "elm oak ‸"

    @command:insert-completions
    Scenario: One undo brings the word back
      Given the files "maple", "marsh"
      When I type "m"
      And I press "M-*"
      Then the line is "maple marsh ‸"
      When I press "C-_"
      Then the line is "m‸"

    Scenario: With no match the bell rings
      Given the file "maple"
      When I type "yew"
      And I press "M-*"
      Then the bell rings
      When I press "DEL DEL DEL m M-*"
      Then the line is "maple ‸"
      And the bell does not ring

  @req:complete.delete-or-list @since:6.1
  @passage:delete-char-or-list @passage:delete-char
  Rule: delete-char-or-list deletes inside the line and lists at its end

    @command:delete-char-or-list
    Scenario: Inside the line it deletes
      Given "C-o" is bound to delete-char-or-list
      And the files "maple", "marsh"
      When I type "mat"
      And I press "C-b C-o"
      Then the line is "ma‸"
      And the terminal does not show "maple"

    @command:delete-char-or-list
    Scenario: At the end it lists
      Given "C-o" is bound to delete-char-or-list
      And the files "maple", "marsh"
      When I type "m"
      And I press "C-o"
      Then the terminal shows "maple"
      And the terminal shows "marsh"
      And the terminal shows "m‸"

    @command:delete-char-or-list
    Scenario: An argument deletes that many characters
      Given "C-o" is bound to delete-char-or-list
      When I type "maple"
      And I press "C-a C-f M-3 C-o"
      Then the line is "m‸e"

  @req:complete.delete-or-list-start @erratum @since:8.2
  @passage:delete-char-or-list
  Rule: At the start of the line delete-char-or-list acts as delete-char
    The manual says that it deletes when point is at neither end of the line, and lists at the end. GNU Readline
    deletes at the start too, and in an empty line rings the bell and lists nothing.

    @command:delete-char-or-list
    Scenario: The first character is deleted
      Given "C-o" is bound to delete-char-or-list
      When I type "maple"
      And I press "C-a C-o"
      Then the line is "‸aple"

    @command:delete-char-or-list
    Scenario: An empty line lists nothing
      Given "C-o" is bound to delete-char-or-list
      And the files "maple", "marsh"
      When I press "C-o"
      Then the screen is:
        """
        > ‸
        """
      And the bell rings
      When I press "m C-o"
      Then the terminal shows "marsh"

  @req:complete.delete-or-list-details @observed @since:8.2
  Rule: delete-char-or-list takes an argument only when it deletes, and does not hide the end-of-file key

    @command:delete-char-or-list
    Scenario: With an argument the text is killed
      Given "C-o" is bound to delete-char-or-list
      When I type "maple"
      And I press "C-a C-f M-2 C-o C-e C-y"
      Then the line is "mleap‸"

    @command:delete-char-or-list
    Scenario: At the end a negative argument still lists
      Given "C-o" is bound to delete-char-or-list
      And the files "maple", "marsh"
      When I type "ma"
      And I press "M-- C-o"
      Then the screen is:
        """
        > ma
        maple  marsh
        > ma‸
        """

    Scenario: On C-d an empty line still ends the input
      Given "C-d" is bound to delete-char-or-list
      And the files "maple", "marsh"
      When I press "C-d"
      Then the input ends
