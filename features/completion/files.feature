@section:completion
Feature: Completing file names

  @req:complete.paths
  @passage:complete
  Rule: A file name may have directories in it

    @command:complete
    Scenario: A name in a directory
      Given the files "grove/maple", "marsh"
      When I type "grove/m"
      And I press "TAB"
      Then the line is "grove/maple"

    @command:complete
    Scenario: An absolute name
      Given the file "grove/maple"
      And the history is "{work}/grove/m"
      When I press "C-p C-e TAB"
      Then the line is "{work}/grove/maple"

    Scenario: A directory that does not exist has no matches
      Given the file "maple"
      When I type "grove/m"
      And I press "TAB"
      Then the line is "grove/m‸"
      When I press "C-u m TAB"
      Then the line is "maple"

  @req:complete.path-as-typed @observed
  Rule: Completion does not tidy the directory part of a name

    @command:complete
    Scenario: The directory part stays as it was typed
      Formerly: complete.paths: The directory part stays as it was typed

      Given the file "grove/maple"
      When I type "./grove/../grove/m"
      And I press "TAB"
      Then the line is "./grove/../grove/maple"

  @req:complete.mark-directories @since:6.1
  @passage:mark-directories
  Rule: A completed directory gets a slash unless mark-directories is off

    @command:complete
    Scenario: The slash is added by default
      Given the file "grove/"
      When I type "gr"
      And I press "TAB"
      Then the line is "grove/‸"

    @command:complete
    Scenario: The next TAB completes inside the directory
      Given the file "grove/maple"
      When I type "gr"
      And I press "TAB TAB"
      Then the line is "grove/maple"

    @variable:mark-directories
    Scenario: No slash is added when it is off
      Given the init file has "set mark-directories off"
      And the file "grove/"
      When I type "gr"
      And I press "TAB"
      Then the line is "grove"

    @command:complete
    Scenario: A directory that is only the common prefix gets none
      Given the files "grove/", "grover"
      When I type "gr"
      And I press "TAB"
      Then the line is "grove‸"

  @req:complete.directory-ending @observed @since:8.2
  Rule: A directory never gets a space, and gets its slash inside the line too unless one follows point

    @variable:mark-directories
    Scenario: With mark-directories off nothing is added
      Given the init file has "set mark-directories off"
      And the file "grove/"
      When I type "gr"
      And I press "TAB"
      Then the line is "grove‸"

    @command:complete
    Scenario: Inside the line
      Given the file "grove/"
      When I type "gr oak"
      And I press "M-b C-b TAB"
      Then the line is "grove/‸ oak"

    @command:complete
    Scenario: Before a slash
      Given the file "grove/"
      When I type "gr/oak"
      And I press "M-b C-b TAB"
      Then the line is "grove‸/oak"

    @command:complete
    Scenario: A word of the application is not taken for a directory
      Given the completion words are "grove"
      And the file "grove/"
      When I type "gr"
      And I press "TAB"
      Then the line is "grove ‸"

  @req:complete.links @since:6.1
  @passage:mark-symlinked-directories
  Rule: A completed link to a directory gets a slash when mark-symlinked-directories and mark-directories are on

    @command:complete
    Scenario: By default it gets none
      Given the files "grove/", "path -> grove"
      When I type "pa"
      And I press "TAB"
      Then the line is "path"

    @variable:mark-symlinked-directories
    Scenario: With the variable on it gets one
      Given the init file has "set mark-symlinked-directories on"
      And the files "grove/", "path -> grove"
      When I type "pa"
      And I press "TAB"
      Then the line is "path/‸"

    @variable:mark-directories
    Scenario: mark-directories overrules it
      Given the init file has "set mark-symlinked-directories on"
      And the init file has "set mark-directories off"
      And the files "grove/", "path -> grove"
      And the init file has '"\C-o": "pa"'
      When I press "C-o"
      And I press "TAB"
      Then the line is "path"

    @command:complete
    Scenario: A link to a file gets none
      Given the init file has "set mark-symlinked-directories on"
      And the files "oak", "path -> oak"
      When I type "pa"
      And I press "TAB"
      Then the line is "path"

  @req:complete.link-ending @observed @since:8.2
  Rule: An unmarked link to a directory gets no space, and gets its slash once the word is already whole
    Any other link is completed like a plain file.

    @command:complete
    Scenario: A second TAB adds the slash
      Given the files "grove/", "path -> grove"
      When I type "pa"
      And I press "TAB"
      Then the line is "path‸"
      When I press "TAB"
      Then the line is "path/‸"

    @command:complete
    Scenario: A name typed in full gets it at once
      Given the files "grove/", "path -> grove"
      When I type "path"
      And I press "TAB"
      Then the line is "path/‸"

    @command:complete
    Scenario: A broken link gets a space
      Given the file "path -> gone"
      When I type "pa"
      And I press "TAB"
      Then the line is "path ‸"

  @req:complete.hidden @since:6.1
  @passage:match-hidden-files
  Rule: Names that start with a dot match unless match-hidden-files is off and the dot is not typed

    @command:complete
    Scenario: By default an empty word matches a hidden file
      Given the file ".moss"
      When I press "TAB"
      Then the line is ".moss"

    @variable:match-hidden-files
    Scenario: When it is off the other file is the only match
      Given the init file has "set match-hidden-files off"
      And the files ".moss", "oak"
      When I press "TAB"
      Then the line is "oak"

    @variable:match-hidden-files
    Scenario: Hidden files are left out of a list
      Given the init file has "set match-hidden-files off"
      And the files ".moss", "oak", "elm"
      When I press "M-?"
      Then the terminal shows "oak"
      And the terminal does not show "moss"

    @variable:match-hidden-files
    Scenario: The same holds in a directory
      Given the init file has "set match-hidden-files off"
      And the files "grove/.moss", "grove/oak"
      When I type "grove/"
      And I press "TAB"
      Then the line is "grove/oak"

    @command:complete
    Scenario: A typed dot finds them
      Given the init file has "set match-hidden-files off"
      And the files ".moss", "oak"
      When I type ".m"
      And I press "TAB"
      Then the line is ".moss"

    @command:possible-completions
    Scenario: The words of an application are not hidden
      Given the init file has "set match-hidden-files off"
      And the completion words are ".moss", "oak"
      When I press "M-?"
      Then the terminal shows ".moss"

  @req:complete.dot-entries @observed @since:8.2
  Rule: The entries . and .. match only when a dot is typed

    @command:possible-completions
    Scenario: An empty word leaves them out
      Given the files ".moss", "oak"
      When I press "M-?"
      Then the screen is:
        """
        >
        .moss  oak
        > ‸
        """

    @command:possible-completions
    Scenario: A dot lists them
      Given the files ".moss", "oak"
      When I type "."
      And I press "M-?"
      Then the screen is:
        """
        > .
        ./     ../    .moss
        > .‸
        """

    @command:complete
    Scenario: Two dots are completed as a directory
      When I type ".."
      And I press "TAB"
      Then the line is "../‸"

  @req:complete.expand-tilde
  @passage:expand-tilde
  Rule: With expand-tilde on, completion expands a tilde

    @variable:expand-tilde
    Scenario: A single match
      Given the init file has "set expand-tilde on"
      And the file "~/maple"
      When I type "~/ma"
      And I press "TAB"
      Then the line is "{home}/maple"

    @variable:expand-tilde @since:6.1
    Scenario: A common prefix
      Given the init file has "set expand-tilde on"
      And the files "~/walnut", "~/walrus"
      When I type "~/w"
      And I press "TAB"
      Then the line is "{home}/wal‸"

  @req:complete.tilde-kept @observed @since:8.2
  Rule: A tilde names the home folder, and is replaced only in file names that expand-tilde has inserted

    @command:complete
    Scenario: By default the tilde stays
      Given the file "~/grove/"
      When I type "~/gr"
      And I press "TAB"
      Then the line is "~/grove/‸"

    Scenario: It stays when nothing matches
      Given the init file has "set expand-tilde on"
      And the file "~/yews"
      When I type "~/yewz"
      And I press "TAB"
      Then the line is "~/yewz‸"
      When I press "DEL TAB"
      Then the line is "{home}/yews ‸"

    @command:possible-completions
    Scenario: It stays when the matches are listed
      Given the init file has "set expand-tilde on"
      And the files "~/maple", "~/marsh"
      When I type "~/m"
      And I press "M-?"
      Then the screen is:
        """
        > ~/m
        maple  marsh
        > ~/m‸
        """

    @command:complete
    Scenario: It stays in a word of the application
      Given the init file has "set expand-tilde on"
      And the completion words are "~/maple"
      When I type "~/m"
      And I press "TAB"
      Then the line is "~/maple ‸"
