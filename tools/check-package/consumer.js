import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** Builds an entry into a folder, with the project's configuration if it has one. */
const WEBPACK = `import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import webpack from 'webpack';
const [entry, output] = process.argv.slice(1);
const own = existsSync('webpack.config.js') ? (await import('./webpack.config.js')).default : {};
webpack({ mode: 'production', performance: false, entry, output: { path: resolve(output) }, ...own }, (error, stats) => {
  if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString('errors-warnings'));
});`;

/** A new project in `folder` with these files, one source of prjkit, and other packages at the versions used here. */
export function createConsumer(folder, source, packages, files) {
  const given = JSON.parse(files['package.json'] ?? '{}');
  const pinned = Object.fromEntries(packages.map((name) => [name, devDependencies[name]]));
  const manifest = { type: 'module', ...given, dependencies: { prjkit: source, ...pinned, ...given.dependencies } };
  for (const [name, text] of Object.entries({ ...files, 'package.json': JSON.stringify(manifest) })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const run = (command, ...options) =>
    execFileSync(command, options, { cwd: folder, stdio: ['ignore', 'inherit', 'inherit'] });
  run.webpack = (entry, output) => run('node', '--input-type=module', '-e', WEBPACK, entry, output);
  run('npm', 'install', '--prefer-offline', '--loglevel=error');
  return run;
}

/** The blocks of code in one language on a page of the manual. */
export function blocksOf(path, language) {
  const blocks = [...readFileSync(path, 'utf8').matchAll(/^```(\w+)\n(.*?)^```/gms)];
  return blocks.filter(([, own]) => own === language).map(([, , code]) => code);
}

/** The README's example that imports this. */
export function readmeExample(entry) {
  return ['js', 'ts']
    .flatMap((language) => blocksOf('README.md', language))
    .find((code) => code.includes(`'${entry}'`));
}
