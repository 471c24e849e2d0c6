@section:init-file
Feature: The editing-mode variable

  @req:init.editing-mode.choice
  @passage:editing-mode
  Rule: editing-mode chooses between the emacs and the vi keys

    Scenario: The emacs keys are the default
      Given the init file has '"\C-o": "yew"'
      When I type "oak elm"
      And I press "M-b C-k"
      Then the line is "oak ‸"
      When I press "C-o"
      Then the line is "oak yew‸"

    @variable:editing-mode
    Scenario: vi starts in insert mode, and ESC leads to the vi commands
      Given the init file has "set editing-mode vi"
      When I type "oak elm"
      And I press "ESC b D"
      Then the line is "oak‸"

    @variable:editing-mode
    Scenario: vi holds for the lines that follow
      Given the init file has "set editing-mode vi"
      When I type "oak"
      And I press "RET"
      And I type "elm"
      And I press "ESC 0 x"
      Then the line is "‸lm"

    Scenario: emacs undoes an earlier vi
      Given the init file:
        """
        set editing-mode vi
        set editing-mode emacs
        "\C-o": "yew"
        """
      When I type "oak elm"
      And I press "M-b x"
      Then the line is "oak x‸elm"
      When I press "C-o"
      Then the line is "oak xyew‸elm"

  @req:init.editing-mode.keymap
  @passage:keymap @passage:editing-mode
  Rule: editing-mode also chooses the keymap that later bindings go to

    @variable:editing-mode
    Scenario: Bindings after vi are for insert mode
      Given the init file:
        """
        set editing-mode vi
        "x": "oak"
        """
      When I type "x"
      And I press "ESC 0 x"
      Then the line is "‸ak"

    @variable:editing-mode
    Scenario: Bindings before vi stay with the emacs keys
      Given the init file:
        """
        "z": "oak"
        set editing-mode vi
        """
      When I type "fizz"
      Then the line is "fizz‸"
      When I press "ESC 0"
      Then the line is "‸fizz"

    @variable:editing-mode
    Scenario: emacs leaves a keymap that was set before
      Given the init file:
        """
        set keymap vi-command
        set editing-mode emacs
        "z": "oak"
        """
      When I type "z"
      Then the line is "oak‸"

  @req:init.editing-mode.loose @observed @since:8.2
  Rule: Only the start of the value of editing-mode is looked at

    @variable:editing-mode
    Scenario Outline: A value that starts with vi
      Given the init file:
        """
        set editing-mode <value>
        """
      When I type "oak"
      And I press "ESC 0 x"
      Then the screen is:
        """
        > ‸ak
        """

      Examples:
        | value                 |
        | vim                   |
        | vi    # modal editing |
        | "vi"                  |

    Scenario: A value that starts with emacs
      Given the init file:
        """
        set editing-mode vi
        set editing-mode emacs-like
        "\C-o": "yew"
        """
      When I type "oak elm"
      And I press "M-b x"
      Then the screen is:
        """
        > oak x‸elm
        """
      When I press "C-o"
      Then the line is "oak xyew‸elm"
