@section:init-file
Feature: The keyseq-timeout variable

  @req:init.timeout.expires @since:7.0
  @passage:keyseq-timeout
  Rule: An ambiguous sequence is taken as the shorter one when no key comes within keyseq-timeout

    Scenario: By default the wait is half a second
      Given the init file:
        """
        "\C-xz": "oak"
        "\C-xzz": "elm"
        """
      When the terminal sends "{C-x}z"
      And I wait 800 ms
      Then the line is "oak‸"

    @variable:keyseq-timeout
    Scenario: After a short timeout the next key stands alone
      Given the init file:
        """
        set keyseq-timeout 10
        "zy": "oak"
        """
      When I type "z"
      And I wait 150 ms
      Then the line is "z‸"
      When I type "y"
      Then the line is "zy‸"
      When the terminal sends " zy"
      Then the line is "zy oak‸"

    @variable:keyseq-timeout
    Scenario: A long timeout outlasts a pause
      Given the init file:
        """
        set keyseq-timeout 60000
        "zy": "oak"
        """
      When I type "z"
      And I wait 650 ms
      And I type "y"
      Then the line is "oak‸"

  @req:init.timeout.never @since:7.0
  @passage:keyseq-timeout
  Rule: With a keyseq-timeout that is zero, negative or no number, only the next key decides

    @variable:keyseq-timeout
    Scenario Outline: A pause does not end the sequence
      Given the init file:
        """
        set keyseq-timeout <value>
        "zy": "oak"
        """
      When I type "z"
      And I wait 650 ms
      And I type "y"
      Then the line is "oak‸"

      Examples:
        | value |
        | 0     |
        | -1    |
        | never |

  @req:init.timeout.unambiguous @since:7.0
  @passage:keyseq-timeout
  Rule: The timeout does not apply to keys that are not yet a whole sequence

    Scenario: C-x waits for the next key
      Given the init file:
        """
        set keyseq-timeout 10
        "\C-xz": "oak"
        """
      When I press "C-x"
      And I wait 150 ms
      And I press "z"
      Then the line is "oak‸"

    Scenario: ESC waits for the next key in emacs mode
      Given the init file has "set keyseq-timeout 10"
      And the init file has '"\C-o": "yew"'
      When I type "oak elm"
      And I press "ESC"
      And I wait 150 ms
      And I press "b"
      Then the line is "oak ‸elm"
      When I press "C-o"
      Then the line is "oak yew‸elm"

  @req:init.timeout.midway @observed @since:8.2
  Rule: Between a shorter and a longer sequence there is no timeout

    Scenario: Keys past the shorter sequence wait for the rest
      Given the init file:
        """
        set keyseq-timeout 10
        "zy": "oak"
        "zyxw": "elm"
        """
      When the terminal sends "zyx"
      And I wait 150 ms
      Then the line is "‸"
      When I type "w"
      Then the line is "elm‸"

  @req:init.timeout.vi-escape @erratum @since:8.2
  @passage:keyseq-timeout
  Rule: ESC leaves vi's insert mode at once when keyseq-timeout is zero
    The manual says that with a value of zero or less only the next key decides an ambiguous sequence. GNU Readline
    makes an exception of this ESC.

    Scenario: No further key is waited for
      Given the editor is in vi mode
      And the init file has "set keyseq-timeout 0"
      When I type "oak"
      And I press "ESC"
      Then the line is "oa‸k"
