Feature: The host of a language's prompt runs nothing that is typed
  In Nushell, PowerShell and Python, each expression would only print "oak", which no key spells.

  Scenario Outline: In emacs mode
    When I type "<text>"
    And I press "<keys>"
    Then the terminal does not show "oak"
    And the editor is still running

    Examples:
      | text           | keys        |
      | 'oa' + 'k'     | RET         |
      | 'oa' + 'k'     | C-j         |
      | 'oa' + 'k'     | RET C-p RET |
      | ('oa' + 'k').  | TAB         |
