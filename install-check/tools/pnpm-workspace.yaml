updateNotifier: false
onlyBuiltDependencies: [bun, deno]
ignoredBuiltDependencies: ["@parcel/watcher", yarn]
