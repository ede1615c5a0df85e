// A changelog is for users: it holds each changeset's line, with no commit hashes.
module.exports = {
  getReleaseLine: async ({ summary }) => `- ${summary}`,
  getDependencyReleaseLine: async (_, updated) =>
    updated.length > 0
      ? `- Uses ${updated.map(({ name, newVersion }) => `${name} ${newVersion}`).join(', ')}.`
      : '',
};
