import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const { devDependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** A new project in `folder` with these files, one source of prjkit, and other packages at the versions used here. */
export function createConsumer(folder, source, packages, files) {
  const dependencies = { prjkit: source, ...Object.fromEntries(packages.map((name) => [name, devDependencies[name]])) };
  for (const [name, text] of Object.entries({
    'package.json': JSON.stringify({ type: 'module', dependencies }),
    ...files,
  })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  const run = (command, ...options) =>
    execFileSync(command, options, { cwd: folder, stdio: ['ignore', 'inherit', 'inherit'] });
  run('npm', 'install', '--prefer-offline', '--loglevel=error');
  return run;
}

/** The README's example that imports this. */
export function readmeExample(entry) {
  const examples = [...readFileSync('README.md', 'utf8').matchAll(/```ts\n(.*?)```/gs)];
  return examples.find(([, code]) => code.includes(`'${entry}'`))[1];
}
