packages:
  - packages/*
  - apps/*
updateNotifier: false
engineStrict: true
ignoredBuiltDependencies: [esbuild]
