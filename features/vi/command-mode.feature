@section:vi-mode
Feature: Entering and leaving vi command mode

  Background:
    Given the editor is in vi mode

  @req:vi.command.escape
  @passage:vi.modes @passage:posix.insert.escape
  Rule: ESC switches to command mode

    @command:vi-movement-mode
    Scenario: Keys after ESC are commands
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak"

    @command:vi-movement-mode
    Scenario: ESC alone leaves the cursor on the last character
      When I type "oak"
      And I press "ESC"
      And I wait 700 ms
      Then the line is "oa‸k"

    @command:vi-movement-mode
    Scenario: ESC and a command that arrive together
      When I type "oak elm"
      And the terminal sends "{ESC}b"
      Then the line is "oak ‸elm"
      When I type "0"
      Then the line is "‸oak elm"

    Scenario: A whole edit arrives at once
      When the terminal sends "oak elm{ESC}0dwAs"
      Then the line is "elms‸"

    Scenario: ESC on an empty line
      When I press "ESC"
      And I type "ioak"
      Then the line is "oak‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

  @req:vi.command.escape-cursor @observed @since:8.2
  Rule: Leaving insert mode moves the cursor back one character

    @command:vi-movement-mode
    Scenario: Each i and ESC moves back once more
      When I type "maple"
      And I press "ESC"
      And I type "i"
      And I press "ESC"
      And I type "i"
      And I press "ESC"
      And I type "i"
      Then the line is "ma‸ple"

    Scenario: The cursor stays at the start of the line
      When I type "oak"
      And I press "ESC"
      And I type "0i"
      And I press "ESC"
      And I type "iz"
      Then the bell does not ring
      And the line is "z‸oak"

    Scenario: A second ESC does not move it
      When I type "maple"
      And I press "ESC"
      And I press "ESC"
      And I type "iz"
      Then the line is "maplz‸e"

    @command:vi-movement-mode
    Scenario: After a pause, ESC is no longer the start of an arrow key
      When I type "oak elm"
      And I press "ESC"
      And I wait 700 ms
      And I type "[D"
      Then the line is "oak e‸l"

  @req:vi.command.insert
  @passage:posix.insert
  Rule: i, a, I and A enter insert mode: before or after the cursor, at the start or end of the line

    Scenario Outline: Where the text goes
      When I type "oak elm"
      And I press "ESC"
      And I type "<keys>"
      And I type "xy"
      Then the line is "<result>"

      @command:vi-insertion-mode
      Examples:
        | keys | result     |
        | bi   | oak xy‸elm |
        | $i   | oak elxy‸m |

      @command:vi-append-mode
      Examples:
        | keys | result     |
        | 0a   | oxy‸ak elm |
        | $a   | oak elmxy‸ |

      @command:vi-insert-beg
      Examples:
        | keys | result     |
        | I    | xy‸oak elm |

      @command:vi-append-eol
      Examples:
        | keys | result     |
        | 0A   | oak elmxy‸ |

    Scenario Outline: Appending to an empty line
      When I press "ESC"
      And I type "<key>"
      And I type "oak"
      Then the line is "oak‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

      Examples:
        | key |
        | a   |
        | A   |

    @command:vi-insert-beg
    Scenario: I goes before leading blanks
      When I type "  oak"
      And I press "ESC"
      And I type "Ired"
      Then the line is "red‸  oak"

  @req:vi.command.insert-count @observed @since:8.2
  Rule: A count does not repeat an insertion

    Scenario Outline: The text is inserted once
      When I type "oak"
      And I press "ESC"
      And I type "03<key>z"
      And I press "ESC"
      And I type "0"
      Then the line is "<result>"
      When I type "3x"
      Then the terminal does not show "ak"

      Examples:
        | key | result |
        | i   | ‸zoak  |
        | a   | ‸ozak  |
        | A   | ‸oakz  |

  @req:vi.command.accept
  @passage:posix.newline
  Rule: A newline in command mode accepts the line

    @command:accept-line
    Scenario Outline: The whole line is accepted from command mode
      When I type "oak elm"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak elm"
      When I press "<key>"
      Then the accepted line is "oak elm"

      Examples:
        | key |
        | RET |
        | C-j |

    Scenario: The next line starts in insert mode
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak"
      When I press "RET"
      And I type "elm"
      Then the line is "elm‸"

  @req:vi.command.unknown
  @passage:posix.unknown
  Rule: A character that is no command alerts the terminal and changes nothing

    Scenario: A letter that is no command
      When I type "oak"
      And I press "ESC"
      And I type "0"
      And I type "q"
      Then the bell rings
      And the line is "‸oak"

    Scenario: It ends a count
      When I type "maple"
      And I press "ESC"
      And I type "03ql"
      Then the line is "m‸aple"
      When I type "2l"
      Then the line is "map‸le"

  @req:vi.command.missing @erratum @since:8.2
  @passage:posix.editor @passage:posix.alias
  Rule: v and @ are not commands
    The manual says that vi mode follows POSIX, where v opens the line in an editor and @ with a letter runs an alias
    as keys. GNU Readline binds neither key.

    Scenario: v only rings the bell
      When I type "oak"
      And I press "ESC"
      And I type "0v"
      Then the bell rings
      And the line is "‸oak"

    Scenario: The letter after @ is a command of its own
      When I type "oak"
      And I press "ESC"
      And I type "0@l"
      Then the bell rings
      And the line is "o‸ak"

  @req:vi.command.redraw
  @passage:posix.redraw
  Rule: C-l redraws the line with the cursor where it was

    Scenario: C-l keeps the line, the cursor and the mode
      When I type "oak elm"
      And I press "ESC"
      And I type "b"
      And the application prints "{RET}{ESC}[K"
      And I press "C-l"
      Then the line is "oak ‸elm"
      When I type "l"
      Then the line is "oak e‸lm"

  @req:vi.command.clear @observed
  Rule: C-l also clears the screen

    @command:clear-screen
    Scenario: Earlier lines are gone
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "ESC"
      And I type "0"
      And I press "C-l"
      Then the screen is:
        """
        > ‸elm
        """

  @req:vi.command.comment
  @passage:posix.comment
  Rule: # comments the line out and accepts it

    Scenario: The comment sign goes at the start
      When I type "oak elm"
      And I press "ESC"
      And I type "#"
      Then the accepted line is "#oak elm"

    @command:insert-comment @since:6.1
    Scenario: The commented line is in the history
      When I type "oak"
      And I press "ESC"
      And I type "#"
      And I press "ESC"
      And I type "k"
      Then the line is "‸#oak"

  @req:vi.command.comment-options @observed
  Rule: # is insert-comment, so it heeds comment-begin and a count

    @variable:comment-begin
    Scenario: comment-begin gives the text
      Formerly: vi.command.comment: comment-begin gives the text

      Given the init file has "set comment-begin //"
      When I type "oak"
      And I press "ESC"
      And I type "#"
      Then the accepted line is "//oak"

    @command:insert-comment @since:6.1
    Scenario: With a count, # takes a comment sign away
      Formerly: vi.command.comment: With a count, # takes a comment sign away

      When I type "#oak"
      And I press "ESC"
      And I type "1#"
      Then the accepted line is "oak"

  @req:vi.command.emacs-keys @observed
  Rule: Command mode shares several control keys with emacs mode

    Scenario Outline: Editing with a control key
      When I type "oak elm"
      And I press "ESC"
      And I type "0fl"
      And I press "<keys>"
      Then the line is "<result>"

      @command:kill-line
      Examples:
        | keys | result |
        | C-k  | oak e  |

      @command:unix-line-discard
      Examples:
        | keys | result |
        | C-u  | lm     |

      @command:transpose-chars
      Examples:
        | keys | result  |
        | C-t  | oak lem |

      @command:quoted-insert
      Examples:
        | keys  | result   |
        | C-v x | oak exlm |
        | C-q x | oak exlm |

      @command:yank
      Examples:
        | keys        | result       |
        | C-u C-y C-y | oak eoak elm |

    @command:vi-unix-word-rubout @since:7.0
    Scenario: C-w kills back to the start of the word
      When I type "oak elm"
      And I press "ESC"
      And I type "$"
      And I press "C-w"
      Then the line is "oak ‸m"

    Scenario: C-g drops a count
      When I type "maple"
      And I press "ESC"
      And I type "03"
      And I press "C-g"
      Then the bell rings
      When I type "l"
      Then the line is "m‸aple"
      When I type "2l"
      Then the line is "map‸le"

    @command:vi-eof-maybe
    Scenario: C-d on an empty line ends the input
      When I type "o"
      And I press "ESC"
      And I type "0x"
      Then the line is "‸"
      When I press "C-d"
      Then the input ends

  @req:vi.command.other-keys @observed @since:8.2
  Rule: In command mode C-d accepts the line, an unbound key rings, and the arrow and editing keys keep the mode

    @command:vi-eof-maybe
    Scenario: C-d accepts a line that has text
      When I type "oak"
      And I press "ESC"
      And I type "0"
      And I press "C-d"
      Then the accepted line is "oak"

    Scenario Outline: A key with no command rings the bell
      When I type "oak"
      And I press "ESC"
      And I type "0"
      And I press "<key>"
      Then the bell rings
      And the line is "‸oak"

      Examples:
        | key |
        | DEL |
        | TAB |
        | C-a |

    Scenario Outline: The arrow and editing keys keep command mode
      When I type "maple"
      And I press "ESC"
      And I type "0l"
      And I press "<key>"
      And I type "~"
      Then the line is "<result>"

      Examples:
        | key    | result |
        | Left   | M‸aple |
        | Right  | maP‸le |
        | Home   | M‸aple |
        | End    | mapl‸E |
        | Delete | mP‸le  |

  @req:vi.command.count-prompt @observed @since:8.2
  Rule: A count is shown in place of the prompt while it is typed

    @command:vi-arg-digit
    Scenario: The digits so far are shown
      When I type "oak"
      And I press "ESC"
      And I type "12"
      Then the screen is:
        """
        (arg: 12) oa‸k
        """

    Scenario: The prompt comes back with the command
      When I type "oak"
      And I press "ESC"
      And I type "2h"
      Then the screen is:
        """
        > ‸oak
        """
