import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCycle } from './tools/no-import-cycle.js';

/** A folder of `src` imports only from those in the rows above its own. */
const LAYERS = [
  ['math'],
  ['definition'],
  ['parts'],
  ['methods', 'datums'],
  ['crs'],
  ['transform'],
  ['warp'],
  ['vector'],
  ['formats'],
  ['read'],
  ['tiles', 'epsg'],
  ['resolve'],
];

const forbid = (files, regex, message) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [{ regex, message }] }] },
});

const importDirections = LAYERS.flatMap((row, k) =>
  row.map((folder) => {
    const later = LAYERS.slice(k)
      .flat()
      .filter((other) => other !== folder);
    // These are entries of their own, and use the core as any program would.
    const entry = ['epsg', 'resolve'].includes(folder) ? '' : '|index\\.js$';
    const regex = `^(?!pbf$)[^.]|/adapters/|^(\\.\\./)+((${later.join('|')})/${entry})`;
    return forbid([`src/${folder}/**`], regex, `src/${folder} imports only from the layers before it.`);
  }),
);

export default typescript.config(
  { ignores: ['dist', 'build'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { files: ['tools/**', 'test/**', '**/*.js'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ['src/**'],
    rules: {
      'no-eval': 'error',
      'no-new-func': 'error',
      'no-restricted-globals': ['error', 'window', 'document', 'DOMParser', 'process', 'Buffer'],
    },
  },
  {
    files: ['src/**', 'adapters/**', 'demo/**'],
    plugins: { local: { rules: { 'no-import-cycle': noImportCycle } } },
    rules: { 'local/no-import-cycle': 'error' },
  },
  ...importDirections,
  forbid(['src/index.ts'], '/(epsg|resolve)/', 'The registry and the resolver stay out of the core.'),
  forbid(
    ['adapters/ol/**'],
    '/src/(?!(index|running|warp/index|vector/index|vector/grid)\\.js$)|leaflet',
    'An adapter uses the core through src/index.ts alone.',
  ),
  forbid(
    ['adapters/leaflet/**'],
    '/src/(?!(index|running|warp/index)\\.js$)|(^|/)ol/',
    'An adapter uses the core through src/index.ts alone.',
  ),
  forbid(
    ['adapters/proj4/**'],
    // proj4 hands out a WKT's nodes, so the alias needs the tree as well as the CRS.
    '/src/(?!(index|formats/wkt/syntax)\\.js$)|^[^.]',
    'This entry needs the core alone, and never proj4.',
  ),
  forbid(
    ['adapters/shared/**'],
    '/src/(?!(running|warp/index)\\.js$)|^[^.]',
    'Shared code needs the core and no map library.',
  ),
);
