packages:
  - packages/*
  - apps/*
  - bench
updateNotifier: false
engineStrict: true
ignoredBuiltDependencies: [esbuild]
