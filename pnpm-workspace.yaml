packages:
  - packages/*
  - apps/*

# Any script installs first where it must, so one command works on a fresh clone.
verifyDepsBeforeRun: install

# Any pnpm 10 will do, so the one that was started is kept. Otherwise it would download the exact
# version in `packageManager`, and stop behind a registry mirror that serves no signatures.
managePackageManagerVersions: false

# esbuild's binary arrives as an optional dependency; its install script only checks it.
ignoredBuiltDependencies:
  - esbuild

# Vite 8 and later are not needed, and vitest would otherwise bring a second copy.
overrides:
  vite: ^7
