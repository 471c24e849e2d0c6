@section:vi-mode
Feature: Switching between emacs and vi modes

  @req:vi.switch.variable
  @passage:editing-mode
  Rule: editing-mode chooses the mode in which editing starts

    @variable:editing-mode
    Scenario: vi mode from the init file
      Given the init file has "set editing-mode vi"
      When I type "oak elm"
      And I press "ESC"
      And I type "0x"
      Then the line is "‸ak elm"

    Scenario: A later setting goes back to emacs mode
      Given the init file has "set editing-mode vi", "set editing-mode emacs"
      And the init file has '"\C-o": "yew"'
      When I type "oak"
      And I press "C-a"
      Then the line is "‸oak"
      When I press "C-o"
      Then the line is "yew‸oak"

  @req:vi.switch.to-vi
  @passage:vi-editing-mode @passage:vi.switching
  Rule: M-C-j switches from emacs mode to vi mode

    @command:vi-editing-mode
    Scenario: The line is kept and edited with vi keys
      When I type "oak elm"
      And I press "M-C-j"
      And I press "ESC"
      And I type "0dw"
      Then the line is "elm"
      And no line is accepted

  @req:vi.switch.to-vi-details @observed @since:8.2
  Rule: vi-editing-mode starts in insert mode and lasts

    @command:vi-editing-mode
    Scenario: Typing goes on at the cursor
      When I type "oak"
      And I press "C-b M-C-j"
      And I type "X"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oaXk"

    @command:vi-editing-mode
    Scenario: M-C-m does the same
      When I type "oak"
      And I press "M-C-m"
      And I press "ESC"
      And I type "0x"
      Then the line is "‸ak"

    @command:vi-editing-mode
    Scenario: The next line is in vi mode too
      When I type "oak"
      And I press "M-C-j RET"
      And I type "elm"
      And I press "ESC"
      And I type "0x"
      Then the line is "‸lm"

    @command:vi-editing-mode
    Scenario: Text killed in emacs mode can be put
      When I type "oak elm"
      And I press "C-w M-C-j"
      And I press "ESC"
      And I type "0P"
      Then the line is "el‸moak"

  @req:vi.switch.to-emacs
  @passage:emacs-editing-mode
  Rule: C-e switches from vi command mode to emacs mode

    @command:emacs-editing-mode
    Scenario: The line is kept and edited with emacs keys
      Given the editor is in vi mode
      When I type "oak elm"
      And I press "ESC"
      And I type "0"
      And I press "C-e C-a M-f"
      And I type "s"
      Then the line is "oaks‸ elm"

    @command:emacs-editing-mode @command:vi-editing-mode
    Scenario: There and back again
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0"
      And I press "C-e C-a"
      And I type "reed "
      And I press "M-C-j"
      And I press "ESC"
      And I type "$x"
      Then the line is "reed o‸a"

  @req:vi.switch.to-emacs-details @observed @since:8.2
  Rule: emacs-editing-mode leaves the cursor and lasts

    @command:emacs-editing-mode
    Scenario: The cursor does not move
      Given the editor is in vi mode
      When I type "oak elm"
      And I press "ESC"
      And I type "b"
      And I press "C-e"
      And I type "red "
      Then the line is "oak red ‸elm"

    @command:emacs-editing-mode
    Scenario: The next line is in emacs mode too
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0"
      Then the line is "‸oak"
      When I press "C-e RET"
      And I type "elm"
      And I press "C-a"
      Then the line is "‸elm"

  @req:vi.switch.meta-control-j @erratum @since:8.2
  @passage:vi.switching
  Rule: M-C-j does not leave vi mode
    The manual says that M-C-j is bound to emacs-editing-mode in vi mode. GNU Readline reads it as ESC and a newline,
    and accepts the line.

    Scenario: M-C-j in insert mode
      Given the editor is in vi mode
      When I type "oak"
      And I press "M-C-j"
      Then the accepted line is "oak"
      When I type "elm"
      And I press "ESC"
      And I type "0x"
      Then the line is "‸lm"

    Scenario: M-C-j in command mode
      Given the editor is in vi mode
      When I type "oak"
      And I press "ESC"
      And I type "0"
      And I press "M-C-j"
      Then the accepted line is "oak"
      When I type "elm"
      And I press "ESC"
      And I type "0x"
      Then the line is "‸lm"
