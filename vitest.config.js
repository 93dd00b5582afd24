import { ENTRIES } from './tools/entries.js';

const project = (test) => ({
  resolve: { alias: ENTRIES },
  test: { testTimeout: 30_000, hookTimeout: 120_000, ...test },
});

export default {
  test: {
    projects: [
      project({ name: 'unit', maxWorkers: '100%', include: ['test/**/*.test.ts'], exclude: ['test/browser/**'] }),
      project({ name: 'browser', include: ['test/browser/**/*.test.ts'], fileParallelism: false }),
    ],
  },
};
