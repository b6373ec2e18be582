packages:
  - packages/*
  - apps/*

# Any script installs first where it must, so one command works on a fresh clone.
verifyDepsBeforeRun: install

# esbuild's binary arrives as an optional dependency; its install script only checks it.
ignoredBuiltDependencies:
  - esbuild

# Vite 8 and later are not needed, and vitest would otherwise bring a second copy.
overrides:
  vite: ^7
