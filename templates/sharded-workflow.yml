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
    strategy:
      fail-fast: false
      matrix:
        shard: [%SHARD_LIST%]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 26
      - run: %INSTALL%
      %BUILD%
      - name: Our own scenarios
        if: matrix.shard == 1
        run: %RLCONFORM% run rlconform/features --target rlconform --out rlconform/runs/own
      - name: The manual, against the known failures
        if: ${{ !cancelled() }}
        run: >
          %RLCONFORM% run --target rlconform --shard ${{ matrix.shard }}/%SHARDS%
          --baseline rlconform/baseline.txt --out rlconform/runs/manual
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: readline-conformance-shard-${{ matrix.shard }}
          path: rlconform/runs/manual

  report:
    needs: conformance
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 26
      - run: %INSTALL%
      - uses: actions/download-artifact@v8
        with:
          pattern: readline-conformance-shard-*
          path: rlconform/runs/merged/shards
      - name: Merge the shards
        run: %RLCONFORM% report rlconform/runs/merged/shards --out rlconform/runs/merged
      - run: cat rlconform/runs/merged/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        with:
          name: readline-conformance
          path: rlconform/runs/merged
