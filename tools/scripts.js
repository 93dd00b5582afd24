// Bundles the entries for script tags. A script borrows the modules that the scripts before it hold, so that a page
// has one core, one `CrsError` and one list of registered projections.
import { posix, relative } from 'node:path';
import { build } from 'esbuild';
import { ENTRIES } from './entries.js';

/** Each script, and those that a page loads before it. A script tag loads all or nothing, so none is lite. */
const SCRIPTS = {
  prjkit: [],
  'prjkit/epsg': ['prjkit'],
  'prjkit/resolve': ['prjkit'],
  'prjkit/proj4': ['prjkit'],
  'prjkit/ol': ['prjkit'],
  'prjkit/leaflet': ['prjkit'],
  'prjkit/vector': ['prjkit'],
  'prjkit/vector/ol': ['prjkit', 'prjkit/ol', 'prjkit/vector'],
  'prjkit/maplibre': ['prjkit', 'prjkit/vector'],
};

const LENT = "globalThis[Symbol.for('prjkit.modules')]";
const LIBRARIES = { leaflet: 'L', 'maplibre-gl': 'maplibregl' };

const sourceOf = (folder, path) => posix.join(relative('.', folder).replaceAll('\\', '/'), path).replace(/js$/, 'ts');

/** Stands a page's globals in for imports: `ol/layer/Vector.js` is `ol.layer.Vector`. */
function fromGlobals(borrow) {
  return {
    name: 'globals',
    setup(plugin) {
      plugin.onResolve({ filter: /^(leaflet$|maplibre-gl$|ol\/)/ }, ({ path }) => {
        const name = LIBRARIES[path] ?? path.replace(/\.js$/, '').replaceAll('/', '.');
        return { path: `globalThis.${name}`, namespace: 'global' };
      });
      plugin.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const source = sourceOf(resolveDir, path);
        return borrow(source) ? { path: `${LENT}['${source}']`, namespace: 'global', sideEffects: false } : undefined;
      });
      plugin.onLoad({ filter: /./, namespace: 'global' }, ({ path }) => ({ contents: `module.exports = ${path};` }));
    },
  };
}

function bundle(name, lent, borrow, options) {
  const globalName = name.replaceAll('/', '.');
  const contents = [
    `export ${name === 'prjkit/proj4' ? '{ default }' : '*'} from ${JSON.stringify(ENTRIES[name])};`,
    ...lent.map((source, k) => `import * as m${k} from './${source}'; (${LENT} ??= {})['${source}'] = m${k};`),
  ].join('\n');
  // Later scripts add themselves to an earlier one's global, so it must be open to them.
  const footer =
    name === 'prjkit/proj4' ? 'var proj4=prjkit.proj4=prjkit.proj4.default;' : `${globalName}={...${globalName}};`;
  return build({
    stdin: { contents, resolveDir: '.' },
    outfile: `dist/script/${globalName}.js`,
    globalName,
    format: 'iife',
    target: 'es2022',
    bundle: true,
    minify: true,
    sourcemap: true,
    sourcesContent: false,
    footer: { js: footer },
    plugins: [fromGlobals(borrow)],
    ...options,
  });
}

export async function buildScripts() {
  const held = {};
  const lent = Object.fromEntries(Object.keys(SCRIPTS).map((name) => [name, new Set()]));
  const borrowFor = (name) => (source) => {
    // A borrowed function is called through a getter, which would slow the loops that use the arithmetic.
    const lender = !source.startsWith('src/math/') && SCRIPTS[name].find((earlier) => source in held[earlier]);
    if (lender) lent[lender].add(source);
    return lender;
  };
  // A first pass finds what each script holds, and what the later ones want of it.
  for (const name of Object.keys(SCRIPTS)) {
    held[name] = (await bundle(name, [], borrowFor(name), { write: false, metafile: true })).metafile.inputs;
  }
  for (const name of Object.keys(SCRIPTS)) await bundle(name, [...lent[name]].sort(), borrowFor(name));
}
