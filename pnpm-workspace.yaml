packages:
  - packages/*
  - test

# The packages name each other by version, so that plain `npm pack` works in each.
linkWorkspacePackages: true

onlyBuiltDependencies:
  - bcrypt
  - better-sqlite3
  - esbuild

# The benchmark's peers get the same bcrypt as we do.
overrides:
  objection-password>bcrypt: ^6.0.0

# Only Jest's watch mode uses it.
ignoredBuiltDependencies:
  - '@parcel/watcher'
