# `npm run editors` installs these in an environment of their own; see docs/targets.md.
channels:
  - conda-forge
dependencies:
  - python=3.14.6
  - textual=8.1.1
