# The current editors. `npm run editors` installs them; see docs/targets.md.
channels:
  - conda-forge
dependencies:
  - deno=2.8.0
  - fish=4.6.0
  - libedit=3.1.20260512
  - nodejs=26.10.0
  - nushell=0.111.0
  - powershell=7.6.6
  - prompt-toolkit=3.0.53
  - python=3.14.6
  - ruby=4.0.6
  # The libraries that shape what those editors do
  - readline=8.3
  - wcwidth=0.9.1
