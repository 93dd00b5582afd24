// Follows the manual's three ways to put prjkit/proj4 in place of proj4, under libraries that call it.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocksOf, createConsumer } from './consumer.js';
import { page, script, visit, visitViteServer } from './pages.js';
import { PINNED, programsFor } from './proj4-programs.js';

const IS_DONE = "document.title === 'done'";

/** iTowns and Giro3D ask for different versions of three, and either does for the parts that are run. */
const MANIFEST = { dependencies: PINNED, overrides: { three: '$three' } };

async function checkBundlers(browser, root, run) {
  run('npx', 'vite', 'build', '--logLevel', 'error');
  await visit(browser, join(root, 'dist'), 'index.html', IS_DONE);
  await visitViteServer(browser, root, IS_DONE);
  run.webpack('./webpack.js', 'webpack');
  await visit(browser, root, 'webpack.html', IS_DONE);
}

export async function checkProj4Alias({ folder, source, browser, lambertPrj }) {
  const [config] = blocksOf('docs/migrating.md', 'js');
  const [pack] = blocksOf('docs/migrating.md', 'sh');
  const added = JSON.parse(blocksOf('docs/migrating.md', 'json')[0]);
  const files = {
    ...programsFor(lambertPrj),
    'package.json': JSON.stringify(MANIFEST),
    'index.html': page(script('/page.js', 'module')),
    'webpack.html': page(script('/webpack/main.js')),
  };

  const aliased = join(folder, 'alias');
  const configs = { 'vite.config.js': config, 'webpack.config.js': config };
  await checkBundlers(browser, aliased, createConsumer(aliased, source, [], { ...files, ...configs }));

  // This project starts with the real proj4, as a user's does.
  const overridden = join(folder, 'overrides');
  const run = createConsumer(overridden, source, [], files);
  run('sh', '-c', pack);
  const dependencies = { prjkit: source, ...PINNED, ...added.dependencies };
  const overrides = { ...MANIFEST.overrides, ...added.overrides };
  writeFileSync(join(overridden, 'package.json'), JSON.stringify({ type: 'module', dependencies, overrides }));
  run('npm', 'install', '--prefer-offline', '--loglevel=error');
  run('node', 'node.js');
  for (const [module, resolution] of [
    ['commonjs', 'node10'],
    ['nodenext', 'nodenext'],
    ['esnext', 'bundler'],
  ]) {
    const options = ['--strict', '--noEmit', '--skipLibCheck', '--esModuleInterop', '--target', 'es2022'];
    run('npx', 'tsc', ...options, '--module', module, '--moduleResolution', resolution, 'loose/typed.ts');
  }
  await checkBundlers(browser, overridden, run);
  console.log("npm's overrides work");
}
