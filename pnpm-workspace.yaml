packages:
  - packages/*
  - demo
  - bench
  - examples/*

# Both ship their binaries as optional dependencies, so their install scripts are not needed.
ignoredBuiltDependencies:
  - esbuild
  - nx
