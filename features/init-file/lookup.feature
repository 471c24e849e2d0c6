@section:init-file
Feature: Finding the init file

  @req:init.lookup.inputrc
  @passage:init.lookup
  Rule: INPUTRC names the init file

    Scenario: The named file is read before the first key
      Given the environment variable INPUTRC is "{work}/keys"
      And the file "keys" contains:
        """
        "\C-o": "oak"
        """
      When I press "C-o"
      Then the line is "oak‸"

    Scenario: The file in the home folder is not read as well
      Given the init file has '"\C-xa": "oak"'
      And the file "~/.inputrc" contains:
        """
        "\C-xa": "elm"
        "z": "ash"
        """
      When I press "C-x a z"
      Then the line is "oakz‸"

    Scenario: A relative name starts from the working folder
      Given the environment variable INPUTRC is "my keys"
      And the file "my keys" contains:
        """
        "\C-o": "oak"
        """
      When I press "C-o"
      Then the line is "oak‸"

  @req:init.lookup.home
  @passage:init.lookup
  Rule: Without INPUTRC, the init file is .inputrc in the home folder

    Scenario: The file in the home folder is read
      Given the environment variable INPUTRC is unset
      And the file "~/.inputrc" contains:
        """
        "\C-o": "oak"
        """
      When I press "C-o"
      Then the line is "oak‸"

    Scenario: A file of that name in the working folder is not read
      Given the environment variable INPUTRC is unset
      And the file "~/.inputrc" contains:
        """
        "\C-o": "oak"
        """
      And the file ".inputrc" contains:
        """
        "\C-o": "elm"
        "z": "asp"
        """
      When I press "C-o z"
      Then the line is "oakz‸"

    Scenario: The file may be a symbolic link
      Given the environment variable INPUTRC is unset
      And the file "~/keys" contains:
        """
        "\C-o": "oak"
        """
      And the file "~/.inputrc -> keys"
      When I press "C-o"
      Then the line is "oak‸"

  @req:init.lookup.odd-names @observed @since:8.2
  Rule: An empty INPUTRC counts as unset, a tilde in it is expanded, and a bad name is passed over in silence

    Scenario: An empty INPUTRC leads to the home folder
      Given the environment variable INPUTRC is ""
      And the file "~/.inputrc" contains:
        """
        "\C-o": "oak"
        """
      When I press "C-o"
      Then the line is "oak‸"

    Scenario: A tilde stands for the home folder
      Given the environment variable INPUTRC is "~/keys"
      And the file "~/keys" contains:
        """
        "\C-o": "oak"
        """
      When I press "C-o"
      Then the line is "oak‸"

    Scenario Outline: The home folder is not tried when INPUTRC names <what>
      Given the environment variable INPUTRC is "<path>"
      And the file "~/.inputrc" contains:
        """
        set comment-begin //
        "z": "elm"
        """
      When I type "fizz"
      Then the screen is:
        """
        > fizz‸
        """
      When I press "M-#"
      Then the accepted line is "#fizz"

      Examples:
        | what           | path          |
        | a missing file | {work}/absent |
        | a folder       | {work}        |
