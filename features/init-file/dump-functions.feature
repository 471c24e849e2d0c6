@section:init-file
Feature: dump-functions

  @req:init.dump-functions.lists @since:6.1 @command:dump-functions
  @passage:dump-functions
  Rule: dump-functions prints the commands and their keys

    Scenario: Bound and unbound commands are shown, and the line is kept
      Given the init file has '"\C-xf": dump-functions'
      When I type "oak"
      And I press "C-b C-x f"
      Then the terminal shows "beginning-of-line"
      And the terminal shows "kill-whole-line"
      And the terminal shows "yank-pop"
      And the line is "oa‸k"

    Scenario: A key from the init file is shown
      Given the init file has '"\C-xzzz": kill-whole-line'
      And the init file has '"\C-xf": dump-functions'
      When I press "C-x f"
      Then the terminal shows "zzz"

  @req:init.dump-functions.as-init-file @since:6.1 @command:dump-functions
  @passage:dump-functions
  Rule: With an argument, dump-functions prints bindings as init-file lines

    Scenario: Default and new bindings are lines of an init file
      Given the init file has '"\C-xzzz": kill-whole-line'
      And the init file has '"\C-xf": dump-functions'
      When I press "M-1 C-x f"
      Then the terminal shows 'zzz": kill-whole-line'
      And the terminal shows ": beginning-of-line"

  @req:init.dump-functions.sentences @observed @since:8.2 @command:dump-functions
  Rule: Without an argument, each command gets a sentence with up to five of its keys

    Scenario: The list starts after a blank row, in order of name
      Given the init file has '"\C-xf": dump-functions'
      When I type "oak"
      And I press "C-x f"
      Then the terminal shows these rows:
        """
        > oak

        abort can be found on "\C-g", "\C-x\C-g", "\e\C-g".
        accept-line can be found on "\C-j", "\C-m".
        arrow-key-prefix is not bound to any keys
        """
      And the terminal shows these rows:
        """
        yank-pop can be found on "\ey".
        > oak
        """

    Scenario: A sixth key becomes an ellipsis
      Given the init file has '"\C-xf": dump-functions'
      When I press "C-x f"
      Then the terminal shows these rows:
        """
        digit-argument can be found on "\e-", "\e0", "\e1", "\e2", "\e3", ...
        """
      And the terminal shows these rows:
        """
        self-insert can be found on " ", "!", "\"", "#", "$", ...
        """

    Scenario: A key that was rebound moves to its new command
      Given the init file has '"\C-t": kill-whole-line'
      And the init file has '"\C-xf": dump-functions'
      When I press "C-x f"
      Then the terminal shows these rows:
        """
        kill-whole-line can be found on "\C-t".
        """
      And the terminal shows these rows:
        """
        transpose-chars is not bound to any keys
        """

    Scenario: The keys are those of the keymap in use
      Given the init file:
        """
        set editing-mode vi
        set keymap vi-command
        "q": dump-functions
        """
      When I type "oak"
      And I press "ESC q"
      Then the terminal shows these rows:
        """
        vi-put can be found on "P", "p".
        """
      And the terminal shows these rows:
        """
        yank-pop is not bound to any keys
        """

  @req:init.dump-functions.lines @observed @since:8.2 @command:dump-functions
  Rule: With an argument, each key gets a line and each unbound command a comment

    Scenario: The start of the list
      Given the init file has '"\C-xf": dump-functions'
      When I press "M-1 C-x f"
      Then the terminal shows these rows:
        """
        "\C-g": abort
        "\C-x\C-g": abort
        "\e\C-g": abort
        "\C-j": accept-line
        "\C-m": accept-line
        # arrow-key-prefix (not bound)
        """

    Scenario: Keys are escaped, and listed in order of their bytes
      Given the init file:
        """
        "\M-q": kill-region
        "\C-x\\": kill-region
        "\C-x\"": kill-region
        "\C-x\d": kill-region
        TAB: kill-region
        """
      And the init file has '"\C-xf": dump-functions'
      When I press "M-1 C-x f"
      Then the terminal shows these rows:
        """
        "\C-i": kill-region
        "\C-x\"": kill-region
        "\C-x\\": kill-region
        "\C-x\C-?": kill-region
        "\361": kill-region
        """

  @req:init.dump-functions.prefix @erratum @since:8.2 @command:dump-functions @until:8.2
  @passage:dump-functions
  Rule: A key that also starts a longer sequence is printed with a NUL after it
    The manual says that the output can be made part of an init file. GNU Readline adds \000 to such a key, and that
    line, read back, binds the key followed by NUL.

    Scenario: The shorter sequence ends in \000
      Given the init file has '"\C-tz": kill-region'
      And the init file has '"\C-xf": dump-functions'
      When I press "M-1 C-x f"
      Then the terminal shows these rows:
        """
        "\C-t\000": transpose-chars
        """
