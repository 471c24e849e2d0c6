@since:8.3
Feature: The init file in 8.3

  @req:init.force-meta @section:init-file @variable:force-meta-prefix
  @passage:force-meta-prefix
  Rule: With force-meta-prefix on, a meta key in a binding is ESC and the key, even in a UTF-8 locale

    Scenario: A command on a key sequence
      Given the init file has "set force-meta-prefix on", '"\M-z": beginning-of-line'
      When I type "oak"
      And I press "M-z"
      Then the line is "‸oak"

    Scenario: A command on a key name
      Given the init file has "set force-meta-prefix on", "Meta-z: beginning-of-line"
      When I type "oak"
      And I press "M-z"
      Then the line is "‸oak"

    Scenario: A macro on a key sequence
      Given the init file has "set force-meta-prefix on", '"\M-z": "oak"'
      When I press "M-z"
      Then the line is "oak‸"

    Scenario: A macro on a key name
      Given the init file has "set force-meta-prefix on", 'Meta-z: "oak"'
      When I press "M-z"
      Then the line is "oak‸"

    Scenario: A meta control key
      Given the init file has "set force-meta-prefix on", '"\M-\C-o": beginning-of-line'
      When I type "oak"
      And I press "M-C-o"
      Then the line is "‸oak"

    Scenario: A meta key in the text of a macro
      Given the init file has "set force-meta-prefix on", '"\C-o": "oak elm\M-b"'
      When I press "C-o"
      Then the line is "oak ‸elm"

  @req:init.force-meta-off @section:init-file @variable:convert-meta
  @passage:force-meta-prefix @passage:convert-meta
  Rule: With force-meta-prefix off, convert-meta decides what a meta key in a binding is

    Scenario: While it is on, ESC and the key
      Given the init file has "set convert-meta on", '"\M-z": beginning-of-line'
      When I type "oak"
      And I press "M-z"
      Then the line is "‸oak"

    Scenario: While it is off, the byte with the eighth bit
      Given the locale is "C"
      And the init file has "set convert-meta off", "set input-meta on", '"\M-z": beginning-of-line'
      When I type "oak"
      And the terminal sends "{xFA}"
      Then the line is "‸oak"

  @req:init.eight-bit-stays @section:init-file @observed
  @passage:force-meta-prefix @passage:convert-meta
  Rule: A byte with the eighth bit that is written as a number or as itself is never turned into ESC and a key

    Scenario: With force-meta-prefix on, a macro keeps its accents
      Given the init file has "set force-meta-prefix on", '"\C-o": "café"'
      When I press "C-o RET"
      Then the accepted line is "café"

    Scenario: With convert-meta on, the binding is out of reach
      Given the locale is "C"
      And the init file has '"\372": "oak"'
      When I type "elm"
      And the terminal sends "{xFA}"
      Then the line is "elm‸"
      And the bell rings

  @req:init.if.version-8-3 @section:init-file
  @passage:if.version
  Rule: The version is 8.3

    Scenario: It equals 8.3
      Given the init file has "$if version == 8.3", '"\C-o": "aye"', "$endif"
      When I press "C-o"
      Then the line is "aye‸"

    Scenario: It is above 8.2
      Given the init file has "$if version > 8.2", '"\C-o": "aye"', "$endif"
      When I press "C-o"
      Then the line is "aye‸"

  @req:init.dump-new-names @section:init-file
  @passage:dump-variables
  Rule: dump-variables lists the new variables

    @command:dump-variables
    Scenario: Both variables are off by default
      Given the terminal is 80 columns by 200 rows
      And the init file has '"\C-o": dump-variables'
      When I press "M-1 C-o"
      Then the terminal shows these rows:
        """
        set force-meta-prefix off
        """
      And the terminal shows these rows:
        """
        set search-ignore-case off
        """

  @req:init.dump-faithful @section:init-file @observed
  @passage:dump-variables @passage:dump-functions @passage:dump-macros
  Rule: The dumps print what an init file would read back the same

    @command:dump-variables
    Scenario: An unlimited history is listed as -1
      Given the terminal is 80 columns by 200 rows
      And the init file has '"\C-o": dump-variables'
      When I press "M-1 C-o"
      Then the terminal shows these rows:
        """
        set history-size -1
        set keymap emacs
        """

    @command:dump-variables
    Scenario: The colours of the active region are listed
      Given the terminal is 80 columns by 200 rows
      And the init file has 'set active-region-start-color "\e[1m"'
      And the init file has '"\C-o": dump-variables'
      When I press "M-1 C-o"
      Then the terminal shows these rows:
        """
        set active-region-end-color \e[27m
        set active-region-start-color \e[1m
        """

    @command:dump-macros
    Scenario: A key that starts a longer sequence has no NUL after it
      Given the init file has '"zy": "oak"', '"zyx": "elm"'
      And the init file has '"\C-o": dump-macros'
      When I press "M-1 C-o"
      Then the terminal shows these rows:
        """
        "zyx": "elm"
        "zy": "oak"
        """

    @command:dump-macros
    Scenario: A byte with the eighth bit in a macro is spelt as a meta key
      Given the init file has '"z": "é"'
      And the init file has '"\C-o": dump-macros'
      When I press "M-1 C-o"
      Then the terminal shows these rows:
        """
        "z": "\M-C\M-)"
        """

    @command:dump-functions
    Scenario: ESC is spelt the same while convert-meta is on
      Given the locale is "C"
      And the init file has '"\C-o": dump-functions'
      When I press "M-1 C-o"
      Then the terminal shows these rows:
        """
        "\ey": yank-pop
        """
