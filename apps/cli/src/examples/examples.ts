/** Each example gives its tracks as CSV. They load on demand, so real files do not wait for them. */
export const EXAMPLES = {
  herd: async (): Promise<string> => (await import('./herd.js')).herdCsv(),
};

export type ExampleName = keyof typeof EXAMPLES;
