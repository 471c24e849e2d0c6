Feature: A shell's host runs nothing that is typed
  Each command would only print "oak", which no key spells.

  Scenario Outline: In emacs mode
    Given the environment variable EDITOR is "true"
    And the file "fig"
    When I type "<text>"
    And I press "<keys>"
    Then the terminal does not show "oak"
    And the editor is still running

    Examples:
      | text                   | keys    |
      | printf %s oa k         | RET     |
      | printf %s oa k         | C-x C-e |
      | $(printf %s oa k)      | M-C-e   |
      | $(printf %s oa k)      | TAB     |
      | `printf %s oa k`       | C-x *   |
      | a *(e:REPLY=oa${:-k}:) | TAB     |

  Scenario: In vi mode
    Given the editor is in vi mode
    And the environment variable EDITOR is "true"
    When I type "printf %s oa k"
    And I press "ESC v"
    Then the terminal does not show "oak"
    And the editor is still running
