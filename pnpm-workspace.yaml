packages:
  - packages/*
# Every dependency ships its binaries, and `prepare` would otherwise build on each install.
ignoreScripts: true
