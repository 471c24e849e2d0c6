@section:init-file
Feature: Mistakes in a version test

  @req:init.if.version-mistakes @observed @since:8.2
  Rule: A full stop in a version must be followed by a digit or by nothing, and only a comment may follow the number

    Scenario Outline: The warning names what was found
      Given the terminal is 200 columns by 24 rows
      And the init file has "$if version >= <version>", "$endif"
      Then the terminal shows "<warning>"

      Examples:
        | version | warning                                  |
        | 6.x     | numeric argument expected, found `6.x'   |
        | 6. 1    | numeric argument expected, found `6. 1'  |
        | 6.1 oak | trailing garbage on line: ` oak'         |
