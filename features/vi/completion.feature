@section:vi-mode
Feature: Completion in vi

  Background:
    Given the editor is in vi mode
    And the files "mango", "maple", "pear", "plums/"

  @req:vi.complete.word
  @passage:posix.complete
  Rule: A backslash completes the bigword under the cursor as far as it is unique, and enters insert mode

    @command:vi-complete
    Scenario Outline: Completing
      When I type "eat <word>"
      And I press "ESC Backslash"
      And I type "X"
      Then the line is "<result>"

      Examples:
        | word | result       |
        | pe   | eat pear X‸  |
        | pl   | eat plums/X‸ |
        | m    | eat maX‸     |

    @command:vi-complete
    Scenario: The cursor may be anywhere in the word
      When I type "eat map"
      And I press "ESC"
      And I type "b"
      And I press "Backslash"
      Then the line is "eat maple ‸"

  @req:vi.complete.all
  @passage:posix.expand
  Rule: An asterisk replaces the bigword with all its completions, and enters insert mode

    @command:vi-complete
    Scenario: Inserting every match
      When I type "eat ma"
      And I press "ESC"
      And I type "*"
      Then the line is "eat mango maple"

    @command:vi-complete
    Scenario: Typing goes on after the matches
      When I type "eat ma"
      And I press "ESC"
      And I type "*X"
      Then the terminal shows "X"
      And the terminal shows "eat mango maple"

  @req:vi.complete.list
  @passage:posix.list
  Rule: An equals sign lists the completions and draws the line again, in command mode

    @command:vi-complete
    Scenario: Listing the matches
      When I type "eat ma"
      And I press "ESC"
      And I type "="
      Then the terminal shows "mango"
      And the terminal shows "maple"
      And the line is "eat m‸a"

    @since:6.1 @command:vi-complete
    Scenario: A folder is listed with a slash
      When I type "eat p"
      And I press "ESC"
      And I type "="
      Then the terminal shows "plums/"

    Scenario: The next key is a command
      When I type "eat ma"
      And I press "ESC"
      And I type "="
      Then the terminal shows "mango"
      When I type "0"
      Then the line is "‸eat ma"

  @req:vi.complete.list-cursor @erratum @since:8.2
  @passage:posix.list
  Rule: Listing moves the cursor to the end of the word
    The manual says that vi mode follows POSIX, where the cursor is put back after the list. GNU Readline leaves it
    after the bigword.

    @command:vi-complete
    Scenario: Listing from the start of a word
      When I type "ma tree"
      And I press "ESC"
      And I type "0="
      Then the line is "ma‸ tree"

  @req:vi.complete.wildcards @erratum @since:8.2
  @passage:posix.list @passage:posix.complete @passage:posix.expand
  Rule: The word is a prefix, not a pattern
    The manual says that vi mode follows POSIX, where the bigword is expanded as a path name pattern. GNU Readline
    takes wildcards literally.

    Scenario Outline: A wildcard matches nothing
      When I type "eat m*e"
      And I press "ESC <key>"
      Then the bell rings
      And the line is "eat m*e"
      When I press "ESC"
      And I type "cceat pe"
      And I press "ESC <key>"
      Then the terminal shows "pear"

      Examples:
        | key       |
        | Backslash |
        | *         |
        | =         |

  @req:vi.complete.details @observed @since:8.2
  Rule: Completion from command mode takes the word at or before the cursor, and enters insert mode even with no match

    @command:vi-complete
    Scenario Outline: With no match, insert mode is entered all the same
      When I type "yew"
      And I press "ESC <key>"
      Then the bell rings
      When I type "s"
      Then the line is "yews‸"
      When I press "ESC x"
      Then the line is "ye‸w"

      Examples:
        | key       |
        | Backslash |
        | *         |

    @command:vi-complete
    Scenario: No blank is added inside the line
      When I type "pe tree"
      And I press "ESC"
      And I type "0"
      And I press "Backslash"
      Then the line is "pear‸ tree"

    @command:vi-complete
    Scenario: On a blank, the word before it is completed
      When I type "pe tree"
      And I press "ESC"
      And I type "0ll"
      And I press "Backslash"
      Then the line is "pear‸ tree"

    @command:vi-complete
    Scenario: An asterisk ends with a blank and does not mark folders
      When I type "eat p"
      And I press "ESC"
      And I type "*"
      Then the line is "eat pear plums ‸"

    @command:vi-complete
    Scenario: The application's words are used
      Given the completion words are "heron", "wren"
      When I type "he"
      And I press "ESC Backslash"
      Then the line is "heron ‸"

  @req:vi.complete.insert-mode @observed
  Rule: TAB completes in insert mode

    @command:complete
    Scenario: TAB after a unique prefix
      When I type "eat pe"
      And I press "TAB"
      Then the line is "eat pear ‸"

  @req:vi.complete.menu @observed @since:6.1
  Rule: C-n and C-p step through the completions in insert mode

    Scenario Outline: Stepping through the matches
      When I type "eat m"
      And I press "<keys>"
      Then the line is "<result>"

      @command:menu-complete
      Examples:
        | keys    | result      |
        | C-n     | eat mango ‸ |
        | C-n C-n | eat maple ‸ |

      @command:menu-complete-backward @since:8.2
      Examples:
        | keys        | result      |
        | C-p         | eat maple ‸ |
        | C-n C-n C-p | eat mango ‸ |

  @req:vi.complete.tilde @observed @since:8.2
  Rule: An ampersand expands the tilde of the word under the cursor, and enters insert mode

    @command:vi-tilde-expand
    Scenario Outline: Expanding the home folder
      Given the environment variable HOME is "/grove"
      When I type "saw ~/oak"
      And I press "ESC"
      And I type "<keys>"
      And I type "s"
      Then the line is "saw /grove/oaks‸"

      Examples:
        | keys |
        | &    |
        | B&   |

    @command:vi-tilde-expand
    Scenario: With no tilde it only enters insert mode
      When I type "oak"
      And I press "ESC"
      And I type "&X"
      Then the line is "oaX‸k"
