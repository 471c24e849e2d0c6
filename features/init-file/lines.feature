@section:init-file
Feature: Comments, blank lines and spacing

  @req:init.lines.blank
  @passage:init.lines
  Rule: Blank lines are ignored

    Scenario: Lines after blank lines are read
      Given the init file:
        """
        "\C-xa": "oak"


        "\C-xb": "elm"
        """
      When I press "C-x a C-x b"
      Then the line is "oakelm‸"

  @req:init.lines.comment
  @passage:init.lines
  Rule: A line that starts with # is a comment

    Scenario: A binding in a comment has no effect
      Given the init file:
        """
        "\C-o": "oak"
        #"\C-o": "elm"
        # "\C-o": "ash"
        """
      When I press "C-o"
      Then the line is "oak‸"

    Scenario: A setting or a directive in a comment has no effect
      Given the init file:
        """
        #set editing-mode vi
        #$if nobody
        "\C-o": "oak"
        """
      When I press "C-o C-a"
      Then the line is "‸oak"

    Scenario: A comment is not a binding of the # key
      Given the init file:
        """
        #: "elm"
        "\C-o": "oak"
        """
      When I press "C-o #"
      Then the line is "oak#‸"

    Scenario: A # between quotes starts no comment
      Given the init file has '"#": "oak"'
      When I type "#"
      Then the line is "oak‸"

  @req:init.lines.order
  @passage:init.binding @passage:init.set
  Rule: Lines take effect in order

    Scenario: The last binding of a key wins
      Given the init file:
        """
        "\C-o": "oak"
        Control-o: "elm"
        """
      When I press "C-o"
      Then the line is "elm‸"

    @variable:editing-mode
    Scenario: The last setting of a variable wins
      Given the init file:
        """
        set editing-mode emacs
        set editing-mode vi
        """
      When I type "oak"
      And I press "ESC 0 x"
      Then the line is "‸ak"

  @req:init.lines.spacing @observed @since:8.2
  Rule: Spaces and tabs may indent a line and separate its parts

    Scenario: Bindings, comments and directives may be indented
      Given the init file has "	$if mode=emacs", '	  "\C-o": "oak"', "  # a remark", " 	 ", "  $endif"
      When I press "C-o"
      Then the screen is:
        """
        > oak‸
        """

    @variable:editing-mode
    Scenario: Tabs separate the words of a setting
      Given the init file has "	set	editing-mode 	 vi	 "
      When I type "oak"
      And I press "ESC 0 x"
      Then the line is "‸ak"

    Scenario: Any number of blanks may follow the colon, or none
      Given the init file has '"\C-xa":"oak"', "Control-o:	  beginning-of-line  "
      When I press "C-x a C-o"
      Then the line is "‸oak"

    Scenario: A backslash does not continue a line
      Given the init file:
        """
        # a remark \
        "\C-o": "oak"
        """
      When I press "C-o"
      Then the line is "oak‸"
