@section:vi-mode
Feature: vi commands bound by name

  Background:
    Given the editor is in vi mode

  @req:vi.named.word-motions @observed @since:7.0
  Rule: The word motions have a name for each kind of word

    Scenario Outline: A motion bound to q
      Given "q" is bound to <command> in vi's command mode
      When I type "oak.elm red.ash fir.yew"
      And I press "ESC"
      And I type "0fdq"
      Then the line is "<result>"

      @command:vi-forward-word
      Examples:
        | command         | result                   |
        | vi-forward-word | oak.elm red‸.ash fir.yew |

      @command:vi-forward-bigword
      Examples:
        | command            | result                   |
        | vi-forward-bigword | oak.elm red.ash ‸fir.yew |

      @command:vi-end-bigword
      Examples:
        | command        | result                   |
        | vi-end-bigword | oak.elm red.as‸h fir.yew |

    Scenario Outline: A backward motion bound to q
      Given "q" is bound to <command> in vi's command mode
      When I type "oak.elm red.ash"
      And I press "ESC"
      And I type "2q"
      Then the line is "<result>"

      @command:vi-backward-word
      Examples:
        | command          | result           |
        | vi-backward-word | oak.elm red‸.ash |

      @command:vi-backward-bigword
      Examples:
        | command             | result           |
        | vi-backward-bigword | ‸oak.elm red.ash |

  @req:vi.named.old-word-motions @observed @since:6.1
  Rule: The older names with a capital W move by bigwords

    Scenario Outline: An older name bound to q
      Given "q" is bound to <command> in vi's command mode
      When I type "oak red.elm.ash fir"
      And I press "ESC"
      And I type "0flq"
      Then the line is "<result>"

      @command:vi-fWord
      Examples:
        | command  | result               |
        | vi-fWord | oak red.elm.ash ‸fir |

      @command:vi-bWord
      Examples:
        | command  | result               |
        | vi-bWord | oak ‸red.elm.ash fir |

      @command:vi-eWord
      Examples:
        | command  | result               |
        | vi-eWord | oak red.elm.as‸h fir |

  @req:vi.named.case-ignored @observed @since:8.2
  Rule: Names are looked up without regard to case, so the older names with a small w move by bigwords too

    Scenario Outline: An older name in lower case bound to q
      Given "q" is bound to <command> in vi's command mode
      When I type "oak red.elm.ash fir"
      And I press "ESC"
      And I type "0flq"
      Then the line is "<result>"

      @command:vi-fword
      Examples:
        | command  | result               |
        | vi-fword | oak red.elm.ash ‸fir |

      @command:vi-bword
      Examples:
        | command  | result               |
        | vi-bword | oak ‸red.elm.ash fir |

      @command:vi-eword
      Examples:
        | command  | result               |
        | vi-eword | oak red.elm.as‸h fir |

  @req:vi.named.key-case @observed @since:8.2
  Rule: A command that serves two keys takes its variant from the case of the key

    Scenario Outline: A command bound to q and Q
      Given "q" is bound to <command> in vi's command mode
      And "Q" is bound to <command> in vi's command mode
      When I type "oak.elm ash.fir"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"

      @command:vi-next-word
      Examples:
        | command      | keys | result           |
        | vi-next-word | 0q   | oak‸.elm ash.fir |
        | vi-next-word | 0Q   | oak.elm ‸ash.fir |

      @command:vi-prev-word
      Examples:
        | command      | keys | result           |
        | vi-prev-word | Q    | oak.elm ‸ash.fir |

      @command:vi-end-word
      Examples:
        | command     | keys | result           |
        | vi-end-word | 0Q   | oak.el‸m ash.fir |

      @command:vi-put
      Examples:
        | command | keys | result           |
        | vi-put  | 0xq  | a‸ok.elm ash.fir |

      @command:vi-delete-to
      Examples:
        | command      | keys | result        |
        | vi-delete-to | 0qw  | ‸.elm ash.fir |
        | vi-delete-to | 0wQ  | oa‸k          |

    Scenario Outline: A command bound to q and Q
      Given "q" is bound to <command> in vi's command mode
      And "Q" is bound to <command> in vi's command mode
      When I type "oak.elm ash.fir"
      And I press "ESC"
      And I type "<keys>"
      Then the line is "<result>"
      When I type "Q"
      Then the line is "‸ooak.elm ash.fir"

      @command:vi-put
      Examples:
        | command | keys | result           |
        | vi-put  | 0xQ  | ‸oak.elm ash.fir |

  @req:vi.named.indent @observed @since:6.1
  Rule: vi-back-to-indent moves to the first character that is not blank

    @command:vi-back-to-indent
    Scenario: From the end of an indented line
      Given "q" is bound to vi-back-to-indent in vi's command mode
      When I type "  oak elm"
      And I press "ESC"
      And I type "q"
      Then the line is "  ‸oak elm"

  @req:vi.named.overstrike @observed @since:8.2
  Rule: vi-overstrike types its key over the text, and vi-overstrike-delete takes that back

    @command:vi-overstrike
    Scenario: Overstriking with a count
      Given "q" is bound to vi-overstrike in vi's command mode
      When I type "maple"
      And I press "ESC"
      And I type "03q"
      Then the line is "qqq‸le"

    @command:vi-overstrike @command:vi-overstrike-delete
    Scenario: Taking one character back
      Given "q" is bound to vi-overstrike in vi's command mode
      And "z" is bound to vi-overstrike-delete in vi's command mode
      When I type "maple"
      And I press "ESC"
      And I type "0qqz"
      Then the line is "q‸aple"

    Scenario: With nothing overstruck there is nothing to take back
      Given "z" is bound to vi-overstrike-delete in vi's command mode
      And "q" is bound to vi-overstrike in vi's command mode
      When I type "maple"
      And I press "ESC"
      And I type "z"
      Then the bell rings
      And the line is "mapl‸e"
      When I type "0q"
      Then the line is "q‸aple"
      When I type "z"
      Then the line is "‸maple"

  @req:vi.named.yank-pop @observed @since:8.2
  Rule: vi-yank-pop puts the kill before the last, if the text just put also stands before the cursor

    @command:vi-yank-pop
    Scenario: After p has doubled a character
      Given "q" is bound to vi-yank-pop in vi's command mode
      When I type "a-b"
      And I press "ESC"
      And I type "0yl2lylpq"
      Then the line is "a-b‸a"

    @until:8.2
    Scenario: After any other p it only rings
      Given "q" is bound to vi-yank-pop in vi's command mode
      When I type "oak-elm-ash"
      And I press "ESC"
      And I type "0ye2wye$pq"
      Then the line is "oak-elm-ashel‸m"
      And the bell rings
      When I type "cca-b"
      And I press "ESC"
      And I type "0yl2lylpq"
      Then the line is "a-b‸a"

    Scenario: When nothing was just put
      Given "q" is bound to vi-yank-pop in vi's command mode
      When I type "oak elm"
      And I press "ESC"
      And I type "0yeq"
      Then the bell rings
      And the line is "‸oak elm"
      When I type "cca-b"
      And I press "ESC"
      And I type "0yl2lylpq"
      Then the line is "a-b‸a"

  @req:vi.named.arrow-prefix @observed @since:8.2
  Rule: arrow-key-prefix reads the next key as the last letter of an arrow key

    @command:arrow-key-prefix
    Scenario Outline: The letter gives the direction
      Given "q" is bound to arrow-key-prefix in vi's command mode
      And the history is "oak"
      When I type "maple"
      And I press "ESC"
      And I type "hq<letter>"
      Then the line is "<result>"

      Examples:
        | letter | result |
        | A      | ‸oak   |
        | C      | mapl‸e |
        | D      | ma‸ple |

  @req:vi.named.movement-mode @observed @since:6.1
  Rule: Any key can be bound to leave insert mode

    @command:vi-movement-mode
    Scenario: A control key
      Given "C-o" is bound to vi-movement-mode
      When I type "oak"
      And I press "C-o"
      Then the line is "oa‸k"
      When I type "0"
      Then the line is "‸oak"

  @req:vi.named.macro @observed @since:8.2
  Rule: A macro in command mode runs as vi commands

    Scenario: A macro that appends and comes back
      Given the init file has "set keymap vi-command", 'q: "As\e0"'
      When I type "oak"
      And I press "ESC"
      And I type "q"
      Then the line is "‸oaks"
