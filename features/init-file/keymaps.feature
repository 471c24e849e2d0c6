@section:init-file
Feature: The keymap variable

  @req:init.keymap.emacs
  @passage:keymap
  Rule: emacs and emacs-standard name the keymap of plain keys in emacs mode

    Scenario Outline: A binding for emacs mode
      Given the init file:
        """
        set keymap vi-insert
        set keymap <name>
        "\C-o": "oak"
        """
      When I press "C-o"
      Then the line is "oak‸"

      Examples:
        | name           |
        | emacs          |
        | emacs-standard |

  @req:init.keymap.prefixed
  @passage:keymap
  Rule: emacs-meta and emacs-ctlx name the keymaps behind ESC and C-x

    @variable:keymap
    Scenario: A binding in emacs-meta needs ESC first
      Given the init file:
        """
        set keymap emacs-meta
        "z": "oak"
        """
      When I press "z M-z"
      Then the line is "zoak‸"

    @variable:keymap
    Scenario: A binding in emacs-ctlx needs C-x first
      Given the init file:
        """
        set keymap emacs-ctlx
        "\C-f": "elm"
        """
      When I type "oak"
      And I press "C-a C-f C-x C-f"
      Then the line is "oelm‸ak"

    @variable:keymap
    Scenario: Key names and longer sequences go to that keymap too
      Given the init file:
        """
        set keymap emacs-ctlx
        TAB: "oak"
        "zz": "elm"
        """
      When I press "C-x TAB C-x z z"
      Then the line is "oakelm‸"

  @req:init.keymap.vi
  @passage:keymap @passage:init.set
  Rule: vi, vi-move and vi-command name the keymap of vi commands, and vi-insert that of insert mode

    @variable:keymap
    Scenario Outline: A binding for command mode leaves insert mode alone
      Given the init file:
        """
        set editing-mode vi
        set keymap <name>
        "H": beginning-of-line
        """
      When I type "Hazel"
      And I press "ESC H"
      Then the line is "‸Hazel"

      Examples:
        | name       |
        | vi         |
        | vi-move    |
        | vi-command |

    Scenario: A binding for insert mode leaves command mode alone
      Given the init file:
        """
        set editing-mode vi
        set keymap vi-command
        set keymap vi-insert
        "h": "oak"
        """
      When I type "h"
      And I press "ESC h"
      Then the line is "o‸ak"

    @variable:keymap
    Scenario: One key has a binding in each mode
      Given the init file:
        """
        set editing-mode vi
        set keymap vi-command
        "z": beginning-of-line
        set keymap vi-insert
        "z": "oak"
        """
      When I type "z"
      And I press "ESC z"
      Then the line is "‸oak"

    @since:6.1 @variable:keymap
    Scenario: The name may be in any case
      Given the init file:
        """
        set keymap EMACS-Ctlx
        "z": "oak"
        """
      When I press "z C-x z"
      Then the line is "zoak‸"

  @req:init.keymap.not-mode
  @passage:keymap
  Rule: keymap says where bindings go, and does not change the editing mode

    @variable:keymap
    Scenario: A vi keymap waits until vi mode is entered
      Given the init file:
        """
        set keymap vi-insert
        "z": "elm"
        """
      When I type "z"
      And I press "C-a"
      Then the line is "‸z"
      When I press "M-C-j ESC 0 i z"
      Then the line is "elm‸z"

    @variable:keymap
    Scenario: The emacs keymap does not end vi mode
      Given the init file:
        """
        set editing-mode vi
        set keymap emacs
        "z": "elm"
        """
      When I type "fizz"
      And I press "ESC 0 x"
      Then the line is "‸izz"

  @req:init.keymap.insert-after-switch @observed
  Rule: The keys of vi-insert work straight after M-C-j

    @variable:keymap
    Scenario: A vi keymap waits until vi mode is entered
      Given the init file:
        """
        set keymap vi-insert
        "z": "elm"
        """
      When I type "z"
      And I press "C-a"
      Then the line is "‸z"
      When I press "M-C-j z"
      Then the line is "elm‸z"

  @req:init.keymap.read-back @observed @since:8.2
  Rule: After the init file, keymap reads back as the keymap in use

    Scenario: The last keymap that the file set is forgotten
      Given the init file:
        """
        "\C-xv": dump-variables
        set keymap emacs-meta
        """
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set keymap emacs
        """

    Scenario: In vi command mode it is vi
      Given the init file:
        """
        set editing-mode vi
        set keymap vi-command
        "q": dump-variables
        """
      When I type "oak"
      And I press "ESC 1 q"
      Then the terminal shows these rows:
        """
        set keymap vi
        """
      And the terminal shows these rows:
        """
        set editing-mode vi
        """

    Scenario: In vi insert mode it is vi-insert
      Given the init file:
        """
        set editing-mode vi
        "\C-o": dump-variables
        """
      When I press "C-o"
      Then the terminal shows "keymap is set to `vi-insert'"
