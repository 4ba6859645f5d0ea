packages:
  - packages/*
  - apps/*
  - tests/*

allowBuilds:
  '@parcel/watcher': false
  '@swc/core': false
  bun: false
  deno: false
  esbuild: true

catalog:
  fast-check: ^4.11.1
  playwright-core: ^1.66.1
  temporal-polyfill: ^1.0.9
  vitest: ^4.1.12
