packages:
  - test/runtimes
  - packages/*
  - bench
  - examples/recipes
  - scripts/api-docs
verifyDepsBeforeRun: install
onlyBuiltDependencies:
  - esbuild
  - node
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - bun
  - deno
  - protobufjs
  - sharp
  - workerd
# The generation of OpenTelemetry that is built into dist asks for an api below 1.10, and runs on both.
peerDependencyRules:
  allowedVersions:
    "@opentelemetry/api": "1.10"
