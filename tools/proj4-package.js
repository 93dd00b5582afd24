// Writes dist/proj4-alias: a package named proj4, for npm's overrides, in which each path leads to prjkit/proj4's.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ALIAS = './dist/adapters/proj4';

function write(name, text) {
  const path = join('dist/proj4-alias', name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${text}\n`);
}

export function writeProj4Package() {
  const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const deep = Object.entries(exports)
    .filter(([path]) => path.startsWith('./proj4/'))
    .map(([path, file]) => [path.replace('/proj4', ''), file.replace(ALIAS, '.').replace('/dist/proj4-alias', '')]);
  const manifest = {
    name: 'proj4',
    version: '2.23.0',
    description: 'Stands in for proj4, with prjkit/proj4.',
    private: true,
    type: 'module',
    main: './require.cjs',
    types: './require.d.cts',
    typesVersions: { '*': { 'dist/lib/*': ['lib/*'], 'dist/proj4*': ['require.d.cts'] } },
    exports: { '.': './require.cjs', ...Object.fromEntries(deep) },
  };
  write('package.json', JSON.stringify(manifest, null, 2));
  write('require.cjs', "module.exports = require('prjkit/proj4');");
  write('require.d.cts', "import proj4 = require('prjkit/proj4');\nexport = proj4;");

  const modules = readdirSync(`${ALIAS}/lib`, { recursive: true }).filter((file) => file.endsWith('.js'));
  for (const file of modules) {
    const path = `lib/${file.replaceAll('\\', '/').slice(0, -'.js'.length)}`;
    const hasDefault = /\bdefault\b/.test(readFileSync(`${ALIAS}/${path}.js`, 'utf8'));
    const lines = ['*', ...(hasDefault ? ['{ default }'] : [])].map(
      (names) => `export ${names} from 'prjkit/proj4/${path}';`,
    );
    for (const extension of ['js', 'd.ts']) write(`${path}.${extension}`, lines.join('\n'));
  }
}
