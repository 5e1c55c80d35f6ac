packages:
  - packages/*
  - apps/*
  - bench
  - docs-check
  - install-check
updateNotifier: false
engineStrict: true
ignoredBuiltDependencies: [esbuild, keytar, "@vscode/vsce-sign"]
# Later versions, which Fastify would take, need Node 22.
overrides:
  light-my-request: 6.6.0
