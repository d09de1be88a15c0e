packages:
  - packages/*
  - demo
  - bench
  - examples/*
  - test/libraries

# Both ship their binaries as optional dependencies, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - nx
