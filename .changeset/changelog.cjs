// A changelog says what users get. The packages share one version, so a list of updated dependencies would add nothing.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary.replaceAll('\n', '\n  ')}`,
  getDependencyReleaseLine: async () => '',
};
