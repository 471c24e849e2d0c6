@section:init-file
Feature: An init file that is not UTF-8

  @req:init.invalid-bytes @observed @since:8.2
  Rule: Bytes that are not UTF-8 spoil no other line

    Scenario Outline: The next line still counts
      Given the init file has '<line>', '"\C-xz": "oak"'
      When I press "C-x z"
      Then the line is "oak‸"

      Examples:
        | line                     |
        | # caf{xE9}               |
        | "\C-xy": "caf{xE9}{xFF}" |

    Scenario: A macro inserts them as they are
      Given the init file has '"\C-xz": "oak {xFF}"'
      When I press "C-x z RET"
      Then the accepted line is "oak {xFF}"
