// Packs the package and uses it as people would, in new projects.
//   npm run check:package [-- maps | how-to | lite | resolving | proj4 | toolchains | git]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { launchChromium } from '../chromium.js';
import { openProj } from '../proj.js';
import { createConsumer } from './consumer.js';
import { checkHowTos } from './how-to.js';
import { checkLite } from './lite.js';
import { checkMaps, CORE } from './maps.js';
import { checkProj4Alias } from './proj4-alias.js';
import { checkResolving } from './resolving.js';
import { checkToolchains } from './toolchains.js';

function checkGitInstall({ folder }) {
  createConsumer(join(folder, 'git'), `git+file://${resolve('.')}`, [], { 'core.js': CORE })('node', 'core.js');
  console.log('The last commit installs and runs from a git URL');
}

const CHECKS = {
  maps: checkMaps,
  'how-to': checkHowTos,
  lite: checkLite,
  resolving: checkResolving,
  proj4: checkProj4Alias,
  toolchains: checkToolchains,
  git: checkGitInstall,
};

// The new projects have no lock file. This hides every later release from them, of a dependency's dependency too, so
// that none can fail the check. Move the date when you move a version.
process.env.npm_config_before = '2026-12-24';

const folder = mkdtempSync(join(tmpdir(), 'prjkit-package-'));
const here = (command, ...options) => execFileSync(command, options, { stdio: 'inherit' });

here('npm', 'pack', '--loglevel=error', '--pack-destination', folder);
const { default: manifest } = await import('../../package.json', { with: { type: 'json' } });
const tarball = join(folder, `prjkit-${manifest.version}.tgz`);
here('npx', 'publint', '--strict', tarball);
// From Node 20.19, which the package asks for, CommonJS can require an ES module.
here('npx', 'attw', '--ignore-rules', 'cjs-resolves-to-esm', '--quiet', tarball);

const { toWkt } = await import('../../dist/src/index.js');
const { lookup } = await import('../../dist/src/epsg/index.js');
const prjOf = (code) => toWkt(lookup(code), 'esri');
const proj = await openProj();
const browser = await launchChromium();
try {
  for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(CHECKS)) {
    await CHECKS[name]({ folder, source: `file:${tarball}`, browser, proj, prjOf, lambertPrj: prjOf(27572) });
  }
} finally {
  await browser.close();
  await proj.close();
  rmSync(folder, { recursive: true });
}
