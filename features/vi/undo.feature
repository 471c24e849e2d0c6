@section:vi-mode
Feature: Undoing in vi

  Background:
    Given the editor is in vi mode

  @req:vi.undo.last
  @passage:posix.undo
  Rule: u undoes the last command that changed the line

    Scenario Outline: One command is undone whole
      When I type "oak elm ash"
      And I press "ESC"
      And I type "0w<keys>"
      Then the line is "<changed>"
      When I type "u"
      Then the line is "oak elm ash"

      Examples:
        | keys | changed        |
        | x    | oak lm ash     |
        | 3x   | oak  ash       |
        | X    | oakelm ash     |
        | dw   | oak ash        |
        | D    | oak            |
        | dd   | ‸              |
        | ~    | oak Elm ash    |
        | yeP  | oak elmelm ash |

      @since:6.1
      Examples:
        | keys | changed     |
        | 3rz  | oak zzz ash |

    Scenario Outline: A command that inserts is undone with its text
      When I type "oak elm ash"
      And I press "ESC"
      And I type "0w<keys>fir"
      Then the line is "<changed>"
      When I press "ESC"
      And I type "u"
      Then the line is "oak elm ash"

      Examples:
        | keys | changed        |
        | i    | oak firelm ash |
        | R    | oak fir ash    |

      @since:6.1
      Examples:
        | keys | changed        |
        | A    | oak elm ashfir |
        | ce   | oak fir ash    |

    @command:vi-undo @since:8.2
    Scenario: Only the last command is undone
      When I type "maple"
      And I press "ESC"
      And I type "0xxu"
      Then the line is "aple"

    @command:vi-undo @since:8.2
    Scenario: Motions in between do not matter
      When I type "oak elm"
      And I press "ESC"
      And I type "0x$b"
      Then the line is "ak ‸elm"
      When I type "u"
      Then the line is "oak elm"

    Scenario: Text appended to a history line is undone at once
      Given the history is "wrens"
      When I press "ESC"
      And I type "kA and owls"
      Then the line is "wrens and owls‸"
      When I press "ESC"
      And I type "u"
      Then the line is "wrens"

    Scenario: Recalling a history line is not undone
      Given the history is "oak"
      When I press "ESC"
      And I type "ku"
      Then the line is "oak"
      When I type "x"
      Then the line is "ak"
      When I type "u"
      Then the line is "oak"

  @req:vi.undo.all
  @passage:posix.undo
  Rule: U undoes every change to the line

    @command:revert-line
    Scenario: A history line goes back to how it was recalled
      Given the history is "oak elm"
      When I press "ESC"
      And I type "kxwDAfir"
      And I press "ESC"
      And I type "U"
      Then the line is "oak elm"

  @req:vi.undo.case-count @erratum @since:8.2
  @passage:posix.undo
  Rule: A tilde with a count is undone one character at a time
    The manual says that vi mode follows POSIX, where u undoes the last command. GNU Readline undoes only the last
    character that the tilde changed.

    @command:vi-undo
    Scenario: u after three characters were switched
      When I type "maple"
      And I press "ESC"
      And I type "03~u"
      Then the line is "MAple"

  @req:vi.undo.first-insertion @observed @since:8.2
  Rule: What was typed before the first ESC cannot be undone in command mode

    Scenario Outline: There is nothing to undo
      When I type "oak"
      And I press "ESC"
      And I type "<key>"
      Then the bell rings
      And the line is "oa‸k"
      When I type "x"
      Then the line is "o‸a"
      When I type "<key>"
      Then the line is "oak"

      Examples:
        | key |
        | u   |
        | U   |

    @command:revert-line
    Scenario: U goes back to the line as it was at the first ESC
      When I type "oak elm"
      And I press "ESC"
      And I type "0xAs"
      And I press "ESC"
      And I type "U"
      Then the line is "oak elm"

    @command:vi-undo
    Scenario: Before the first ESC, C-_ undoes the typing
      When I type "oak"
      And I press "C-_"
      Then the line is "‸"

  @req:vi.undo.further @observed @since:8.2
  Rule: Another u undoes an earlier change, not the undo

    @command:vi-undo
    Scenario Outline: Going further back
      When I type "maple"
      And I press "ESC"
      And I type "0xxx"
      Then the line is "‸le"
      When I type "<keys>"
      Then the line is "<result>"

      Examples:
        | keys | result |
        | uu   | aple   |
        | 2u   | aple   |
        | 9u   | maple  |

    @command:vi-undo
    Scenario: C-_ is the same as u
      When I type "maple"
      And I press "ESC"
      And I type "0xx"
      And I press "C-_"
      Then the line is "aple"

    @command:vi-undo
    Scenario: Each insertion is a change of its own
      When I type "oak"
      And I press "ESC"
      And I type "A elm"
      And I press "ESC"
      And I type "A asp"
      And I press "ESC"
      And I type "u"
      Then the line is "oak elm"

  @req:vi.undo.cursor @observed @since:8.2
  Rule: Undo leaves the cursor after restored text, or where inserted text was

    @command:vi-undo
    Scenario Outline: Where undo leaves the cursor
      When I type "oak elm ash"
      And I press "ESC"
      And I type "<keys>"
      Then the terminal does not show "> oak elm ash "
      When I type "u"
      Then the line is "<result>"

      Examples:
        | keys  | result       |
        | 0x    | o‸ak elm ash |
        | 0dw   | oak ‸elm ash |
        | bD    | oak elm as‸h |
        | 0wyeP | oak ‸elm ash |

  @req:vi.revert-bell @observed @since:8.2
  Rule: Reverting a line rings the bell only if an insertion on it was never ended

    Scenario: An insertion that began on another line
      Given the editor is in vi mode
      And the history is "oak"
      When I press "M-k c c Down"
      And I press "M-U"
      Then the line is "‸"
      And the bell does not ring
      When I type "ielm"
      Then the line is "elm‸"
      When I press "M-U"
      Then the line is "‸"

    Scenario: An entry is accepted from emacs mode during an insertion
      Given the editor is in vi mode
      And the history is "oak"
      And "C-t" is bound to emacs-editing-mode
      When I press "M-k a C-t"
      And I press "RET"
      Then the accepted line is "oak"
      And the bell rings
