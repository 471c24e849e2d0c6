# Needs readline-conformance among the project's dev dependencies, and a committed baseline.
name: Readline conformance

on: [push, pull_request]

permissions:
  contents: read

jobs:
  conformance:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
      - run: npm ci
      # Build your editor here.
      - name: Our own scenarios
        run: npx --no rlconform run rlconform/features --target rlconform/target.json --out rlconform/runs/own
      - name: The manual, against the known failures
        run: >
          npx --no rlconform run --target rlconform/target.json --baseline rlconform/baseline.txt
          --out rlconform/runs/manual
      - if: always()
        run: cat rlconform/runs/*/summary.md >> "$GITHUB_STEP_SUMMARY"
      - if: always()
        uses: actions/upload-artifact@v4
        with:
          name: readline-conformance
          path: rlconform/runs
