packages:
  - packages/*
  - apps/*
  - bench
  - install-check
updateNotifier: false
engineStrict: true
ignoredBuiltDependencies: [esbuild, keytar, "@vscode/vsce-sign"]
