# Groovy comes with JLine 3.30. `npm run editors` installs it without its dependencies; see docs/targets.md.
channels:
  - conda-forge
dependencies:
  - groovy=5_0_4
