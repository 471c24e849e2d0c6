# This needs, committed:
#   - rlconform/baseline.txt, which `rlconform run --update-baseline` makes
#   - %PACKAGE_FILES%
# Of the runner it needs Linux, Node, and whatever builds your editor.
name: Readline conformance

on: [push, pull_request]

permissions:
  contents: read

jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 26
      - run: %INSTALL%
      %BUILD%
      - name: Our own scenarios
        run: %RLCONFORM% run rlconform/features --target rlconform --out rlconform/runs/own
      - name: The manual, against the known failures
        run: >
          %RLCONFORM% run --target rlconform
          --baseline rlconform/baseline.txt --out rlconform/runs/manual
      - if: ${{ !cancelled() }}
        run: cat rlconform/runs/*/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: readline-conformance
          path: rlconform/runs
