@section:vi-mode
Feature: Insert mode in vi

  Background:
    Given the editor is in vi mode

  @req:vi.insert.start
  @passage:vi.modes
  Rule: A line starts in insert mode, where printing characters are inserted

    Scenario: Letters that are commands in command mode are text
      When I type "wild ox 30$"
      Then the line is "wild ox 30$‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸wild ox 30$"

  @req:vi.insert.accept
  @passage:posix.insert.newline
  Rule: A newline in insert mode accepts the line

    @command:accept-line
    Scenario Outline: The whole line is accepted wherever the cursor is
      When I type "oak elm"
      And I press "ESC"
      And I type "0i"
      And I press "<key>"
      Then the accepted line is "oak elm"

      Examples:
        | key |
        | RET |
        | C-j |

  @req:vi.insert.erase
  @passage:posix.insert.erase
  Rule: The erase character deletes the character before the cursor

    @command:backward-delete-char
    Scenario Outline: Erasing at the end of the line
      When I type "oaks"
      And I press "<key>"
      Then the line is "oak‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

      Examples:
        | key |
        | DEL |

    Scenario: Erasing inside the line
      When I type "oak elm"
      And I press "ESC"
      And I type "bi"
      And I press "DEL"
      Then the line is "oak‸elm"

    Scenario: Erasing at the start of the line deletes nothing
      When I type "oak"
      And I press "ESC"
      And I type "0i"
      And I press "DEL"
      Then the line is "‸oak"
      When I type "so"
      And I press "DEL"
      Then the line is "s‸oak"

    @since:6.1
    Scenario: The erase character is the terminal's
      Given the terminal's erase character is "C-b"
      When I type "oaks"
      And I press "C-b"
      Then the line is "oak‸"

  @req:vi.insert.backspace @observed
  Rule: C-h erases even when it is not the erase character

    @command:backward-delete-char
    Scenario Outline: Erasing at the end of the line
      Formerly: vi.insert.erase: Erasing at the end of the line

      When I type "oaks"
      And I press "<key>"
      Then the line is "oak‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

      Examples:
        | key |
        | C-h |

  @req:vi.insert.kill
  @passage:posix.insert.kill
  Rule: The kill character clears what has been typed

    @command:unix-line-discard
    Scenario: C-u at the end of the line
      When I type "oak elm"
      And I press "C-u"
      And I type "ash"
      Then the line is "ash‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸ash"

    @since:6.1
    Scenario: The kill character is the terminal's
      Given the terminal's kill character is "C-b"
      When I type "oak elm"
      And I press "C-b"
      Then the line is "‸"

  @req:vi.insert.kill-keeps-rest @erratum @since:8.2
  @passage:posix.insert.kill
  Rule: The kill character keeps the text after the cursor
    The manual says that vi mode follows POSIX, where the kill character clears the whole line. GNU Readline kills
    only back from the cursor.

    @command:unix-line-discard
    Scenario: C-u inside the line
      When I type "oak elm"
      And I press "ESC"
      And I type "bi"
      And I press "C-u"
      Then the line is "‸elm"
      When I press "ESC"
      And I type "$"
      Then the line is "el‸m"

  @req:vi.insert.word-erase
  @passage:posix.insert.word-erase
  Rule: C-w deletes the word before the cursor

    Scenario: C-w after a word
      When I type "oak elm"
      And I press "C-w"
      Then the line is "oak ‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

    Scenario: C-w takes the blanks after the word too
      When I type "oak elm  "
      And I press "C-w"
      Then the line is "oak ‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak"

    Scenario: C-w stops at the start of the line
      When I type "oak"
      And I press "C-w C-w"
      And I type "elm"
      Then the line is "elm‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸elm"

    @command:vi-unix-word-rubout @since:7.0
    Scenario: C-w stops at punctuation
      When I type "oak elm.ash"
      And I press "C-w"
      Then the line is "oak elm.‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸oak elm."

  @req:vi.insert.word-erase-details @observed @since:8.2
  Rule: C-w decides what a word is from the characters on both sides of the cursor

    @command:vi-unix-word-rubout
    Scenario Outline: C-w at the end of the line
      When I type "<text>"
      And I press "C-w"
      Then the line is "<result>"
      When I press "ESC"
      And I type "0"
      Then the terminal shows "‸o"

      Examples:
        | text        | result    |
        | oak elm..   | oak elm‸  |
        | oak elm_ash | oak elm_‸ |
        | oak/elm/    | oak/elm‸  |

    @command:vi-unix-word-rubout
    Scenario Outline: C-w inside the line
      Formerly "oak ‸m.ash" for "oak ‸m.asp"
      Formerly "oak‸elm.ash" for "oak‸elm.asp"
      Formerly "oak elm‸.ash" for "oak elm‸.asp"
      Formerly "oak elm‸ash" for "oak elm‸asp"

      When I type "oak elm.asp"
      And I press "ESC"
      And I type "<keys>"
      And I press "C-w"
      Then the line is "<result>"
      When I press "ESC"
      And I type "A fir"
      Then the terminal shows "asp fir‸"
      When I press "C-w"
      Then the terminal does not show "fir"

      Examples:
        | keys | result       |
        | 0fmi | oak ‸m.asp   |
        | 0fei | oak‸elm.asp  |
        | 0f.i | oak elm‸.asp |
        | bi   | oak elm‸asp  |

    Scenario: C-w on an empty line rings the bell
      When I press "C-w"
      Then the bell rings
      And the line is "‸"
      When I type "oak"
      And I press "C-w"
      Then the line is "‸"
      And the bell does not ring

  @req:vi.insert.literal
  @passage:posix.insert.literal
  Rule: C-v inserts the next character even if it is special

    @command:quoted-insert
    Scenario Outline: A quoted key is text
      When I type "oak"
      And I press "C-v <key>"
      And I type "elm"
      And I press "RET"
      Then the accepted line is "<result>"

      Examples:
        | key | result      |
        | ESC | oak{ESC}elm |
        | C-w | oak{C-w}elm |
        | DEL | oak{DEL}elm |

  @req:vi.insert.eof
  @passage:posix.insert.eof
  Rule: The end-of-file character on an empty line ends the input

    @command:vi-eof-maybe
    Scenario: C-d on a new line
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak"
      When I press "RET"
      And I press "C-d"
      Then the input ends

    Scenario: C-d on a line that was erased
      When I type "o"
      And I press "ESC"
      And I type "0"
      Then the line is "‸o"
      When I type "a"
      And I press "DEL C-d"
      Then the input ends

  @req:vi.insert.eof-with-text @observed @since:8.2
  Rule: C-d accepts a line that has text

    @command:vi-eof-maybe
    Scenario: C-d at the end of the text
      When I type "oak"
      And I press "C-d"
      Then the accepted line is "oak"
      And the editor is still running

    @command:vi-eof-maybe
    Scenario: C-d inside the text deletes nothing
      When I type "oak"
      And I press "ESC"
      And I type "0i"
      And I press "C-d"
      Then the accepted line is "oak"

  @req:vi.insert.emacs-keys @observed
  Rule: Insert mode shares a few control keys with emacs mode

    @command:transpose-chars
    Scenario: C-t transposes characters
      When I type "oka"
      And I press "C-t"
      Then the line is "oak‸"

    @command:yank
    Scenario: C-y yanks what C-u killed
      When I type "oak"
      And I press "C-u"
      And I type "red "
      And I press "C-y"
      Then the line is "red oak‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸red oak"

    @command:reverse-search-history
    Scenario: C-r searches the history backward
      Given the history is "oak", "elm"
      When I press "C-r"
      And I type "oa"
      And I press "RET"
      Then the accepted line is "oak"

    @command:forward-search-history
    Scenario: C-s searches the history forward
      Given the history is "oak", "elm", "ash"
      When I press "ESC"
      And I type "3ki"
      And I press "C-s"
      And I type "el"
      And I press "RET"
      Then the accepted line is "elm"

  @req:vi.insert.control-keys @observed @since:6.1
  Rule: Other control keys insert themselves

    Scenario: The keys of emacs commands are text
      When I type "oak"
      And I press "C-a C-b C-e C-f C-g C-k C-l"
      Then the line is "oak^A^B^E^F^G^K^L‸"

  @req:vi.insert.kills-apart @observed @since:8.2
  Rule: Kills made one after another are not joined

    @command:yank
    Scenario: C-y after two C-w yanks the second word killed
      When I type "oak elm"
      And I press "C-w C-w C-y"
      Then the line is "oak ‸"

  @req:vi.insert.terminal-keys @observed @since:6.1
  Rule: The arrow and editing keys work without leaving insert mode

    Scenario Outline: Moving and deleting
      When I type "oak"
      And I press "<keys>"
      And I type "x"
      Then the line is "<result>"
      When I press "ESC"
      And I type "0iy"
      Then the terminal shows "> y‸"

      Examples:
        | keys            | result |
        | Left            | oax‸k  |
        | Left Left Right | oax‸k  |
        | Home            | x‸oak  |
        | Home End        | oakx‸  |
        | Home Delete     | x‸ak   |

    Scenario: Up and Down move through the history
      Given the history is "oak", "elm"
      When I press "Up Up Down"
      And I type "s"
      Then the line is "elms‸"
      When I press "ESC"
      And I type "0"
      Then the line is "‸elms"

  @req:vi.insert.paste @observed @since:8.2
  Rule: A bracketed paste in insert mode is text

    @command:bracketed-paste-begin
    Scenario: ESC inside a paste does not start command mode
      When I paste "oak{ESC}0x"
      And I press "RET"
      Then the accepted line is "oak{ESC}0x"
