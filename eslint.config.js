import { readdirSync } from 'node:fs';
import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { noImportCycle } from './tools/no-import-cycle.js';
import { noImportOf } from './tools/no-import-of.js';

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
  ['lite', 'module'],
  ['command'],
];

/** What has every reader, method or datum in its bundle. */
const EAGER = [
  'src/index.ts',
  'src/common-exports.ts',
  'src/command',
  'src/datums/grid-files',
  'src/datums/table/better-grids.ts',
  'src/datums/table/data/bundled.generated.ts',
  'src/datums/table/whole.ts',
  ...['bundled', 'guess', 'index', 'listing', 'search'].map((name) => `src/epsg/${name}.ts`),
  'src/lite/index.ts',
  'src/methods/all.ts',
  'src/methods/list/bundled.generated.ts',
  'src/module/index.ts',
  ...['everything', 'parse', 'wrappers', 'write'].map((name) => `src/read/${name}.ts`),
  'src/resolve/index.ts',
  'src/tiles/parse.ts',
  'adapters/proj4',
  ...['ol', 'leaflet'].flatMap((library) => [
    `adapters/${library}/index.ts`,
    ...readdirSync(new URL(`adapters/${library}/reading`, import.meta.url))
      .filter((name) => !name.startsWith('lite-'))
      .map((name) => `adapters/${library}/reading/${name}`),
  ]),
];

/** What reads a CRS. Every other file is of the running half. */
const READING = [
  ...EAGER,
  ...['datums/table', 'epsg', 'formats', 'lite', 'methods/index.ts', 'methods/list', 'parts', 'read', 'resolve'].map(
    (path) => `src/${path}`,
  ),
];

const keepOut = (rule, paths) => ({
  files: ['src/**', 'adapters/**'],
  ignores: paths.flatMap((path) => [path, `${path}/**`]),
  rules: { [`local/${rule}`]: 'error' },
});

const RULES = {
  'no-import-cycle': noImportCycle,
  'no-reading': noImportOf(READING, 'Running never imports reading.'),
  'no-eager': noImportOf(EAGER, 'What the lite entries load on demand must not bring all the rest with it.'),
};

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
    const entry = ['epsg', 'resolve', 'lite', 'module', 'command'].includes(folder) ? '' : '|index\\.js$';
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
    plugins: { local: { rules: RULES } },
    rules: { 'local/no-import-cycle': 'error' },
  },
  keepOut('no-reading', READING),
  keepOut('no-eager', EAGER),
  ...importDirections,
  forbid(['src/index.ts'], '/(epsg|resolve)/', 'The registry and the resolver stay out of the core.'),
  forbid(
    ['adapters/ol/**'],
    '/src/(?!(index|running|warp/index|vector/index|vector/grid)\\.js$)|leaflet',
    'An adapter uses the core through its entries alone.',
  ),
  forbid(
    ['adapters/leaflet/**'],
    '/src/(?!(index|running|warp/index)\\.js$)|(^|/)ol/',
    'An adapter uses the core through its entries alone.',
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
