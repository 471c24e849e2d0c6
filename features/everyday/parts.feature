@since:6.1
Feature: Everyday parts of the editor

  @req:everyday.clean-exit @section:terminal @observed @since:8.2
  @passage:end-of-file
  Rule: The terminal is left as it was found

    @probe:clean-exit
    Scenario: The terminal is usable after the end of input
      Otherwise: the terminal is not left as it was found

      When I press a key that ends the input
      Then the input ends
      And the terminal settings are restored
      And the terminal mode "bracketed paste" is off
      And the cursor is visible

  @req:everyday.arguments @section:numeric-arguments
  @passage:arguments.meaning @passage:arguments.typing
  Rule: A numeric argument repeats a key

    @probe:numeric-arguments @command:digit-argument
    Scenario: M-3 before a key that rubs out takes three characters
      Otherwise: M-3 does not repeat a deletion

      When I type "walnut"
      Then the line is "walnut‸"
      When I press "M-3"
      And I press a key that rubs out
      Then the line is "wal‸"

    @probe:numeric-arguments @command:digit-argument
    Scenario: M-3 before a letter types it three times
      Otherwise: M-3 does not repeat a letter

      When I type "oak "
      Then the line is "oak ‸"
      When I press "M-3 x"
      Then the line is "oak xxx‸"

  @req:everyday.vi @section:vi-mode
  @passage:vi.modes @passage:posix.left @passage:posix.delete-character @passage:posix.delete @passage:posix.insert
  Rule: Vi mode has its commands after ESC

    @probe:vi-mode
    Scenario: h moves back and x deletes
      Otherwise: started in vi mode, ESC h x does not move back and delete

      Given the editor is in vi mode
      When I type "walnut"
      And I press "ESC h x"
      Then the line is "waln‸t"

    @probe:vi-mode
    Scenario: dw deletes a word and A appends
      Otherwise: ESC 0 d w A does not delete a word and append

      Given the editor is in vi mode
      When I type "oak elm"
      And I press "ESC 0 d w A"
      And I type "s"
      Then the line is "elms‸"

  @req:everyday.inputrc @section:init-file
  @passage:init.lookup @passage:init.binding @passage:init.macro
  Rule: The init file is read

    @probe:inputrc
    Scenario: A key is bound in the file that INPUTRC names
      Otherwise: a key bound in the file that INPUTRC names has no effect

      Given the init file has '"\C-xj": beginning-of-line'
      When I type "oak"
      And I press "C-x j"
      Then the line is "‸oak"

    @probe:inputrc
    Scenario: A key is bound in ~/.inputrc
      Otherwise: a key bound in ~/.inputrc has no effect

      Given the environment variable INPUTRC is unset
      And the file "~/.inputrc" contains:
        """
        "\C-xj": beginning-of-line
        """
      When I type "oak"
      And I press "C-x j"
      Then the line is "‸oak"

    @probe:inputrc
    Scenario: A key is bound to a macro
      Otherwise: a key bound to a macro does not type it

      Given the init file has '"\C-xj": "walnut"'
      When I press "C-x j"
      Then the line is "walnut‸"
