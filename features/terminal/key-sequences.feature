@section:terminal
Feature: What real terminals send

  @req:terminal.split-key @observed @since:8.2
  Rule: A key whose bytes come in several reads is one key

    Scenario Outline: An arrow key over a slow link
      When I type "oak"
      And the terminal sends "<first>"
      And I wait 80 ms
      And the terminal sends "<rest>"
      Then the line is "oa‸k"

      Examples:
        | first  | rest |
        | {ESC}  | [D   |
        | {ESC}[ | D    |

    Scenario: A character of three bytes
      When the terminal sends "{xE5}"
      And the terminal sends "{xB1}{xB1}"
      Then the line is "山‸"

  @req:terminal.home-and-end @observed @since:8.2
  Rule: Home and End work as the terminal that TERM names sends them

    Scenario Outline: To the start and back to the end
      Given the environment variable TERM is "<terminal>"
      When I type "oak elm"
      And I press "Home"
      Then the line is "‸oak elm"
      When I press "End"
      Then the line is "oak elm‸"

      Examples:
        | terminal      |
        | tmux-256color |
        | screen        |
        | rxvt          |
        | linux         |

  @req:terminal.stray-report @observed @since:8.2
  Rule: A position report that nobody asked for does not end the editing

    Scenario: What is typed after it is kept
      When the terminal sends "{ESC}[12;40R"
      And I press "C-e C-u"
      And I type "oak"
      And I press "RET"
      Then the accepted line is "oak"

    @command:skip-csi-sequence
    Scenario: skip-csi-sequence swallows it whole
      Given "M-[" is bound to skip-csi-sequence
      And "C-o" is bound to skip-csi-sequence
      When I type "oak"
      And the terminal sends "{ESC}[12;40R"
      And I type " elm"
      Then the line is "oak elm‸"
      When the terminal sends "{C-o}12;40R"
      Then the line is "oak elm‸"

  @req:terminal.large-paste @observed @since:8.2
  Rule: A paste of any size arrives whole

    Scenario Outline: It is larger than the terminal's buffer
      When I paste "<text>" <count> times
      And I press "RET"
      Then the accepted line is "<text>" <count> times over

      Examples:
        | text     | count |
        | oak-elm. | 640   |
        | 山é木.   | 600   |

    Scenario: Pastes follow each other
      When I paste "oak "
      And I paste "elm "
      And I paste "ash"
      Then the line is "oak elm ash‸"
