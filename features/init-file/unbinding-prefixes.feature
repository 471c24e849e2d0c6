@section:init-file
Feature: Unknown commands and prefixes

  @req:init.unbound-prefix @observed @since:8.2
  Rule: A prefix that is given an unknown command keeps its sequences, and lets any other key act alone

    Scenario: C-x before a letter
      Given the init file has '"\C-x": nothing-at-all', '"\C-o": "oa"'
      When I press "C-o C-x k"
      Then the line is "oak‸"
      And the bell does not ring
      When I press "C-x C-u"
      Then the line is "‸"

    Scenario: ESC no longer leaves vi's insert mode
      Given the editor is in vi mode
      And the init file has '"\e": nothing-at-all', '"\C-o": vi-movement-mode'
      When I type "oa"
      And I press "ESC k Left"
      Then the line is "oa‸k"
      When I press "C-o x"
      Then the line is "o‸k"

  @req:init.macro-stays-prefix @observed @since:8.2 @until:8.2
  Rule: A key with a macro becomes a prefix even if the longer sequence is given an unknown command

    Scenario: The dump marks it as one
      Given the init file:
        """
        "\C-o": "oak"
        "\C-oe": nothing-at-all
        "\C-xm": dump-macros
        """
      When I press "C-x m"
      Then the terminal shows "\C-o\000 outputs oak"
