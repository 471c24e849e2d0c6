@section:history @since:6.1
Feature: How a history entry is split into words

  @req:history.words-expansion
  @passage:yank-nth-arg @passage:yank-last-arg
  Rule: Words are those of history expansion: split at blanks, with quoted text kept together

    @command:yank-last-arg
    Scenario Outline: The last word is taken whole
      Formerly "'red plum'" for "'reed plum'"

      Given the history is "saw <word>"
      When I press "M-."
      Then the line is "<word>‸"

      Examples:
        | word            |
        | trees/oak-2.txt |
        | a=b,c:d         |
        | 'reed plum'     |
        | café            |

    @command:yank-last-arg
    Scenario: Double quotes are kept with their text
      Given the history is 'saw "reed plum"'
      When I press "M-."
      Then the line is '"reed plum"‸'

    @command:yank-nth-arg
    Scenario: Quoted text counts as one word
      Given the history is 'saw "reed plum" jam'
      When I press "M-2 M-C-y"
      Then the line is "jam‸"

    @command:yank-nth-arg
    Scenario: Runs of blanks and tabs only separate words
      Given the history is "  oak   elm{TAB}ash fir"
      When I press "M-2 M-C-y"
      Then the line is "ash‸"

  @req:history.words-quoting @observed @since:8.2
  Rule: Quotes, backslashes and substitutions hold a word together

    @command:yank-nth-arg
    Scenario Outline: The word ends after the construct
      Formerly "red\ plum" for "reed\ plum"
      Formerly "`red plum`" for "`reed plum`"
      Formerly "$(red plum)" for "$(reed plum)"
      Formerly "x$(red $(ripe fig) plum)y" for "x$(reed $(ripe fin) plum)y"
      Formerly "<(red plum)" for "<(reed plum)"
      Formerly ">(red plum)" for ">(reed plum)"
      Formerly "@(fig|plum)" for "@(fin|plum)"
      Formerly "!(fig|plum)" for "!(fin|plum)"

      Given the history is "saw <word> jam"
      When I press "M-C-y"
      Then the line is "<word>‸"

      Examples:
        | word                       |
        | reed\\ plum                |
        | a'b c'd                    |
        | ''                         |
        | `reed plum`                |
        | $(reed plum)               |
        | x$(reed $(ripe fin) plum)y |
        | <(reed plum)               |
        | >(reed plum)               |
        | @(fin\|plum)               |
        | !(fin\|plum)               |

    @command:yank-nth-arg
    Scenario: A single quote is plain text between double quotes
      Given the history is "saw \"wren's nest\" jam"
      When I press "M-2 M-C-y"
      Then the line is "jam‸"

    @command:yank-last-arg
    Scenario Outline: An unclosed construct runs to the end of the line
      Formerly "'red plum" for "'reed plum"
      Formerly "$(red plum" for "$(reed plum"

      Given the history is "saw <word>"
      When I press "M-."
      Then the line is "<word>‸"

      Examples:
        | word        |
        | 'reed plum  |
        | $(reed plum |

    @command:yank-last-arg
    Scenario Outline: Braces, brackets and a hash sign hold nothing together
      Formerly "${red plum}" for "${reed plum}"
      Formerly "[red plum]" for "[reed plum]"
      Formerly "#red plum" for "#reed plum"

      Given the history is "saw <text>"
      When I press "M-."
      Then the line is "<word>‸"

      Examples:
        | text         | word  |
        | ${reed plum} | plum} |
        | [reed plum]  | plum] |
        | #reed plum   | plum  |

  @req:history.words-operators @observed @since:8.2
  Rule: Shell operators are words of their own, even without blanks

    @command:yank-nth-arg
    Scenario Outline: The operator is the word between its neighbours
      Given the history is "oak<operator>elm"
      When I press "M-C-y SPC M-2 M-C-y"
      Then the line is "<operator> elm‸"

      Examples:
        | operator |
        | ;        |
        | ;;       |
        | \|       |
        | \|\|     |
        | &        |
        | &&       |
        | <        |
        | >        |
        | >>       |
        | <<       |
        | <<-      |
        | <<<      |
        | &>       |
        | >\|      |

    @command:yank-nth-arg
    Scenario Outline: Other pairs of operator characters are two words
      Given the history is "oak<pair>elm"
      When I press "M-C-y SPC M-2 M-C-y"
      Then the line is "<words>‸"

      Examples:
        | pair | words |
        | \|&  | \| &  |
        | <>   | < >   |

    @command:yank-last-arg @command:yank-nth-arg
    Scenario: Parentheses are words
      Given the history is "(oak elm)"
      When I press "M-0 M-C-y M-C-y M-."
      Then the line is "(oak)‸"

  @req:history.words-redirections @observed @since:8.2
  Rule: A file descriptor's number belongs to its redirection

    @command:yank-nth-arg
    Scenario Outline: The redirection is one word
      Given the history is "oak <text>"
      When I press "M-C-y"
      Then the line is "<word>‸"

      Examples:
        | text     | word |
        | 2>elm    | 2>   |
        | 2>>elm   | 2>>  |
        | 2>&1 elm | 2>&1 |
        | >&2 elm  | >&2  |
        | <&- elm  | <&-  |

    @command:yank-nth-arg
    Scenario: A digit that ends a word stays with the word
      Given the history is "oak2>elm"
      When I press "M-0 M-C-y SPC M-C-y"
      Then the line is "oak2 >‸"
