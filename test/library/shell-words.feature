Feature: shell-transpose-words

  Scenario Outline: The words that are swapped
    When I type '<text>'
    And I press "<keys> M-C-t"
    Then the line is '<result>'

    Examples:
      | text                | keys            | result               |
      | oak-leaf elm/bud    | C-e             | elm/bud oak-leaf‸    |
      | ash "an oak" fir    | C-a M-f M-f     | "an oak" ash‸ fir    |
      | ash x="an oak"      | C-e             | x="an oak" ash‸      |
      | an\ oak elm         | C-e             | elm an\ oak‸         |
      | oak;elm fir         | C-a M-f         | elm;oak‸ fir         |
      | café (élm)          | C-b C-b         | élm (café‸)          |
      | oak elm ash fir     | C-a M-f M-2     | ash elm oak‸ fir     |
      | oak elm ash         | C-a M-f M-9     | ash elm oak‸         |
      | oak elm             | M-0             | oak elm‸             |
      | oak elm             | SPC             | elm  oak‸            |
      | oak elm             | C-a SPC C-e     | elm  oak‸            |

  Scenario Outline: With nothing to swap it rings
    When I type "<text>"
    And I press "<keys> M-C-t"
    Then the bell rings
    And the line is "<text>"

    Examples:
      | text     | keys |
      | oak-leaf | C-e  |
      | oak elm  | C-a  |
      | oak elm  | M--  |
