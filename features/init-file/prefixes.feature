@section:init-file
Feature: Sequences that start other sequences

  @req:init.prefix.decided-by-key @since:7.0
  @passage:keyseq-timeout
  Rule: When one bound sequence starts another, the next key decides between them

    Scenario: The longer sequence is finished
      Given the init file:
        """
        "\C-xz": "oak"
        "\C-xzz": "elm"
        """
      When the terminal sends "{C-x}zz"
      Then the line is "elm‸"

    Scenario: Another key runs the shorter sequence and then acts itself
      Given the init file:
        """
        "\C-xz": "oak"
        "\C-xzz": "elm"
        """
      When the terminal sends "{C-x}z{C-b}"
      Then the line is "oa‸k"

    Scenario: The longer sequence may be bound first
      Given the init file:
        """
        "\C-xzz": "elm"
        "\C-xz": "oak"
        """
      When the terminal sends "{C-x}zs {C-x}zz"
      Then the line is "oaks elm‸"

    Scenario: A letter that starts a sequence is still inserted
      Given the init file has '"zq": "oak"'
      When the terminal sends "zq za zzq zé"
      Then the line is "oak za zoak zé‸"

    Scenario: A command's key that starts a sequence still runs the command
      Given the init file has '"\C-bz": "elm"'
      When I type "oak"
      And the terminal sends "{C-b}s{C-b}z"
      Then the line is "oaselm‸k"

  @req:init.prefix.vi-movement-mode @observed @since:7.0
  Rule: A sequence of letters can be bound to vi-movement-mode, and its first letter is still text

    Scenario: Two letters leave vi insert mode
      Formerly: init.prefix.decided-by-key: Two letters leave vi insert mode

      Given the init file:
        """
        set editing-mode vi
        "jj": vi-movement-mode
        """
      When the terminal sends "jay jarjj0x"
      Then the line is "‸ay jar"

  @req:init.prefix.fallback @observed @since:8.2
  Rule: When a sequence goes astray, the longest bound start of it runs and the other keys are read again

    Scenario Outline: Going astray at each depth
      Given the init file:
        """
        set keyseq-timeout 0
        "zy": "oak"
        "zyxw": "elm"
        "\C-o": "yew"
        """
      When I type "<typed>"
      Then the line is "<line>‸"
      When I press "C-o"
      Then the terminal shows "yew"

      Examples:
        | typed   | line    |
        | z.      | z.      |
        | zy.     | oak.    |
        | zyx.    | oakx.   |
        | zyxw    | elm     |
        | zyxzyxw | oakxelm |

    Scenario: Only the first letter is bound
      Given the init file has '"zyxw": "elm"'
      And the init file has '"\C-o": "yew"'
      When the terminal sends "zyx."
      Then the line is "zyx.‸"
      When I press "C-o"
      Then the line is "zyx.yew‸"

    Scenario: With no bound start, all the keys are dropped
      Given the init file has '"\C-xzy": "elm"'
      When I type "oak"
      And I press "C-x z a"
      Then the bell rings
      When I type "s"
      Then the line is "oaks‸"

    Scenario: The shorter binding gets the numeric argument
      Given the init file has '"\C-bz": "elm"'
      When I type "oak"
      And the terminal sends "{ESC}2{C-b}x"
      Then the line is "ox‸ak"

    Scenario: A binding of C-x itself leaves the sequences behind it
      Given the init file has '"\C-x": "elm"'
      When I type "oak"
      And the terminal sends "{C-x}{DEL}{C-x}z"
      Then the line is "elmz‸"

    Scenario: A sequence begun by a macro is finished at the keyboard
      Given the init file:
        """
        set keyseq-timeout 0
        "zy": "oak"
        "\C-o": "z"
        """
      When I press "C-o y"
      Then the line is "oak‸"

    Scenario: Unbinding the longer sequence gives its keys back
      Given the init file:
        """
        "zy": "oak"
        "zy":
        "\C-o": "yew"
        """
      When the terminal sends "zy za"
      Then the line is "zy za‸"
      When I press "C-o"
      Then the line is "zy zayew‸"

  @req:init.prefix.unbound @observed @since:8.2
  Rule: Unbinding the last sequence under a prefix unbinds that prefix, and no shorter one

    Scenario: The key after it is text again
      Given the init file has '"\C-xoak": undo', '"\C-xoak": nothing'
      When I press "C-x"
      And I type "oak"
      Then the line is "k‸"

  @req:init.prefix.capital @observed @since:8.2
  Rule: A capital meta letter that becomes a prefix no longer stands for its small letter

    Scenario: Another key after it is an unbound sequence
      Given the init file has '"\eFx": undo'
      When I type "oak elm"
      And I press "C-a M-F z"
      Then the bell rings
      And the line is "‸oak elm"
