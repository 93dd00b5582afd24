// Writes dist/proj4-alias: a package for npm's overrides, laid out as proj4 is, whose files lead to prjkit/proj4's.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const LIB = 'dist/adapters/proj4/lib';

const METHODS = `aea aeqd bonne cass cea col_urban eck6 eqc eqdc eqearth etmerc geocent geos gnom gstmerc krovak labrd laea
lcc longlat merc mill moll nzmg ob_tran omerc ortho poly qsc robin sinu somerc stere sterea tmerc tmerc_approx tpers utm
vandg`;

const MANIFEST = {
  name: 'proj4',
  version: '2.23.0',
  description: 'Stands in for proj4, with prjkit/proj4.',
  private: true,
  type: 'commonjs',
  main: 'dist/proj4-src.js',
  peerDependencies: { prjkit: '*' },
};

function write(name, text) {
  const path = join('dist/proj4-alias', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}

const forwarding = (path, ...names) => names.map((one) => `export ${one} from 'prjkit/proj4/${path}';`).join('\n');

export function writeProj4Package() {
  write('package.json', JSON.stringify(MANIFEST, null, 2));
  for (const name of ['proj4', 'proj4-src']) {
    write(`dist/${name}.js`, "module.exports = require('prjkit/proj4');");
    write(`dist/${name}.d.ts`, "import proj4 = require('prjkit/proj4');\nexport = proj4;");
  }

  write('lib/package.json', JSON.stringify({ type: 'module' }));
  for (const file of readdirSync(LIB, { recursive: true }).filter((one) => one.endsWith('.js'))) {
    const path = `lib/${file.replaceAll('\\', '/').slice(0, -'.js'.length)}`;
    const hasDefault = /\bdefault\b/.test(readFileSync(join(LIB, file), 'utf8'));
    const text = hasDefault ? forwarding(path, '*', '{ default }') : forwarding(path, '*');
    for (const name of [`${path}.js`, `dist/${path}.d.ts`]) write(name, text);
  }
  for (const name of METHODS.split(/\s/)) write(`lib/projections/${name}.js`, forwarding('lib/method', '{ default }'));
}
