@section:init-file
Feature: Setting variables: numbers, keywords and strings

  @req:init.set.number @observed @since:8.2
  Rule: A number is read in decimal, up to the first character that is no digit

    @variable:completion-query-items
    Scenario Outline: How a number is read
      Given the init file:
        """
        set completion-query-items <value>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set completion-query-items <number>
        """

      Examples:
        | value                 | number |
        | 200   # twice as many | 200    |
        | 12abc                 | 12     |
        | +7                    | 7      |
        | 010                   | 10     |
        | 0x10                  | 0      |
        | "12"                  | 12     |
        | many                  | 0      |

  @req:init.set.number-range @observed @since:8.2
  Rule: Each numeric variable has its own way with a negative or missing value

    Scenario Outline: A negative number
      Given the init file:
        """
        set <variable> 9
        set <variable> -7
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set <variable> <number>
        """

      Examples:
        | variable                         | number |
        | completion-display-width         | -7     |
        | completion-prefix-display-length | 0      |
        | completion-query-items           | 0      |
        | keyseq-timeout                   | 0      |

    Scenario Outline: No value
      Given the init file:
        """
        set <variable> 9
        set <variable>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set <variable> <number>
        """

      Examples:
        | variable                         | number |
        | completion-display-width         | -1     |
        | completion-prefix-display-length | 0      |
        | completion-query-items           | 100    |
        | history-size                     | 500    |
        | keyseq-timeout                   | 0      |

  @req:init.set.bell-style @observed @since:8.2
  Rule: bell-style also takes on, off, double quotes and no value

    Scenario Outline: Another spelling of a style
      Given the init file:
        """
        set bell-style visible
        set bell-style <value>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set bell-style <style>
        """

      Examples:
        | value  | style   |
        | off    | none    |
        | On     | audible |
        | "none" | none    |
        |        | audible |

  @req:init.set.string @observed @since:8.2
  Rule: A string is the rest of the line, or what stands between double quotes

    @variable:comment-begin
    Scenario Outline: How comment-begin is read
      Given the init file:
        """
        set comment-begin <value>
        """
      When I type "oak"
      And I press "M-#"
      Then the terminal shows these rows:
        """
        > <comment>oak
        """

      Examples:
        | value          | comment     |
        | to do:         | to do:      |
        | // # remark    | // # remark |
        | "to do" remark | to do       |
        | '//'           | '//'        |
        | "//            | //          |
        | \t\e           | \t\e        |
        | "a\"b"         | a\"b        |

    @variable:comment-begin
    Scenario: Blanks at the end of an unquoted string are dropped
      Given the init file has "set comment-begin //  	"
      When I type "oak"
      And I press "M-#"
      Then the accepted line is "//oak"

    @variable:comment-begin
    Scenario: A string keeps its case
      Given the init file has "set COMMENT-BEGIN Note"
      When I type "oak"
      And I press "M-#"
      Then the accepted line is "Noteoak"

    @variable:emacs-mode-string
    Scenario: A mode string is read back with its escapes expanded
      Given the init file:
        """
        set emacs-mode-string "\x41 \"b\"" remark
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set emacs-mode-string A "b"
        """

    @variable:emacs-mode-string
    Scenario: A mode string may be empty
      Given the init file has 'set emacs-mode-string ""'
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set emacs-mode-string
        """

  @req:init.set.terminators @observed @since:8.2
  Rule: isearch-terminators is one word, or a string in either kind of quotes

    @variable:isearch-terminators
    Scenario Outline: How isearch-terminators is read
      Given the init file:
        """
        set isearch-terminators <value>
        """
      And the init file has '"\C-xv": dump-variables'
      When I press "M-1 C-x v"
      Then the terminal shows these rows:
        """
        set isearch-terminators <keys>
        """

      Examples:
        | value       | keys    |
        | ab cd       | ab      |
        | 'a b'       | a b     |
        | "\017\033;" | \C-o\e; |
