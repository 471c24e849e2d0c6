@section:init-file
Feature: Reading the init file again

  @req:init.re-read.changes @command:re-read-init-file
  @passage:re-read-init-file @passage:init.reading
  Rule: C-x C-r takes in the changes made to the init file

    Scenario: A new binding works only after C-x C-r
      When I type "oak "
      And the init file changes to:
        """
        "z": "elm"
        """
      And I type "z "
      And I press "C-x C-r z"
      Then the line is "oak z elm‸"

    Scenario: A changed binding replaces the old one
      Given the init file has '"z": "oak"'
      When I type "z"
      And the init file changes to:
        """
        "z": "elm"
        """
      And I press "C-x C-r z"
      Then the line is "oakelm‸"

    Scenario: The line and the cursor stay as they are
      When I type "oak ash"
      And I press "M-b"
      And the init file changes to:
        """
        "z": "elm "
        """
      And I press "C-x C-r"
      Then the line is "oak ‸ash"
      When I press "z"
      Then the line is "oak elm ‸ash"

    @since:6.1
    Scenario: A changed variable takes effect
      When I type "oak"
      And the init file changes to:
        """
        set comment-begin //
        """
      And I press "C-x C-r M-#"
      Then the accepted line is "//oak"

    Scenario: A change to vi mode holds for the next line
      When I type "oak"
      And the init file changes to:
        """
        set editing-mode vi
        """
      And I press "C-x C-r RET"
      And I type "elm"
      And I press "ESC 0 x"
      Then the line is "‸lm"

    @since:6.1
    Scenario: Included files are read again
      Given the file "keys" contains:
        """
        "z": "oak"
        """
      And the init file has "$include {work}/keys"
      When I type "z"
      And the file "keys" contains:
        """
        "z": "elm"
        """
      And I press "C-x C-r z"
      Then the line is "oakelm‸"

    Scenario: The file in the home folder is read again
      Given the environment variable INPUTRC is unset
      And the file "~/.inputrc" contains:
        """
        "z": "oak"
        """
      When I type "z"
      And the file "~/.inputrc" contains:
        """
        "z": "elm"
        """
      And I press "C-x C-r z"
      Then the line is "oakelm‸"

    Scenario: The command works on another key
      Given the init file has '"\e[15~": re-read-init-file'
      When I type "oak"
      And the init file changes to:
        """
        "z": "elm"
        """
      And I press "F5 z"
      Then the line is "oakelm‸"

  @req:init.re-read.only-then
  @passage:init.reading
  Rule: The init file is not read again for each line

    Scenario: A change goes unnoticed at the next prompt
      Given the init file has '"z": "oak"'
      When I type "z"
      And the init file changes to:
        """
        "z": "elm"
        """
      And I press "RET z"
      Then the line is "oak‸"

  @req:init.re-read.adds @observed @since:8.2 @command:re-read-init-file
  Rule: Reading again adds to what is there, and resets nothing

    Scenario: A binding and a setting that were taken out remain
      Given the init file:
        """
        "y": "oak"
        set comment-begin //
        """
      When I type "y"
      And the init file changes to:
        """
        "z": "elm"
        """
      And I press "C-x C-r y z M-#"
      Then the accepted line is "//oakoakelm"

    Scenario: Conditionals see the mode that is in use
      Given the init file:
        """
        set keymap vi-insert
        "\C-o": re-read-init-file
        """
      When I press "M-C-j"
      And the init file changes to:
        """
        $if mode=vi
        "z": "oak"
        $endif
        """
      And I press "C-o z"
      Then the line is "oak‸"

  @req:init.re-read.keymap @observed @since:8.2 @command:re-read-init-file
  Rule: Reading again starts in the keymap in use, and ends in the first keymap of the editing mode

    Scenario: A change to vi mode applies at once
      When I type "oak"
      And the init file changes to:
        """
        set editing-mode vi
        """
      And I press "C-x C-r ESC 0 x"
      Then the line is "‸ak"

    Scenario: A keymap that the file sets does not stay in use
      When I type "oak"
      And the init file changes to:
        """
        set keymap emacs-ctlx
        "z": "elm"
        """
      And I press "C-x C-r z C-x z"
      Then the line is "oakzelm‸"

    Scenario: From vi command mode, bindings go to that mode and insert mode follows
      Given the init file:
        """
        set editing-mode vi
        set keymap vi-command
        "q": re-read-init-file
        """
      When I type "oak"
      And the init file changes to:
        """
        "z": beginning-of-line
        """
      And I press "ESC q z"
      Then the line is "oaz‸k"
      When I press "ESC z"
      Then the line is "‸oazk"

  @req:init.re-read.missing @observed @since:8.2 @command:re-read-init-file
  Rule: A file that was missing at the start is read once it exists

    Scenario: The file is made while the editor runs
      Given the environment variable INPUTRC is "{work}/keys"
      When I type "oak"
      And the file "keys" contains:
        """
        "z": "elm"
        """
      And I press "C-x C-r z"
      Then the line is "oakelm‸"
