import { ESLint } from 'eslint';
import { expect, test } from 'vitest';

const linter = new ESLint();

test.each([
  ['src/crs/new.ts', '../formats/read.js', 'local/no-reading'],
  ['src/crs/new.ts', '../methods/index.js', 'local/no-reading'],
  ['src/datums/new.ts', './table/table.js', 'local/no-reading'],
  ['adapters/ol/registry/new.ts', '../../../src/index.js', 'local/no-reading'],
  ['src/resolve/new.ts', '../datums/table/whole.js', 'local/no-eager'],
])('%s may not import %s', async (filePath, path, rule) => {
  const [{ messages }] = await linter.lintText(`export * from '${path}';`, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toContain(rule);
});
