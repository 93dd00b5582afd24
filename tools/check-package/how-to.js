// Follows each how-to as it is written, in an empty folder, with the packed tarball in place of the word `prjkit`.
// HOW_TO=react follows one alone, and SCREENSHOTS=folder keeps a picture of each.
import assert from 'node:assert';
import { execFileSync, execSync, spawn } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { blocksOf } from './consumer.js';
import { withPage } from './dots.js';
import { SCENES } from './scenes/index.js';

/** The files that a page says to save, and its commands: the first installs, and the last serves. */
function stepsOf(path) {
  const text = readFileSync(path, 'utf8');
  const files = [...text.matchAll(/^Save this as `(.+?)`:\n\n```\w+\n(.*?)^```/gms)].map((match) => match.slice(1));
  const scripts = blocksOf(path, 'sh');
  assert.equal(text.match(/^```\w/gm).length, files.length + scripts.length, `${path} has code that is never run`);
  const [, packages] = /^npm install prjkit (.*)/.exec(scripts[0]);
  assert.match(packages, /^(\S+@\d+\.\d+\.\d+( |$))+$/, `${path} does not pin what it installs`);
  return { files, commands: scripts.join('').trim().split('\n') };
}

/** Runs a server's command for as long as `use` needs the address that it prints. */
async function serving(command, options, use) {
  const server = spawn(command, { ...options, shell: true, detached: true, stdio: ['ignore', 'pipe', 'inherit'] });
  const ended = new Promise((end) => server.on('close', end));
  // In a process group of its own, the server does not hear Ctrl+C.
  const stop = () => server.exitCode === null && process.kill(-server.pid, 'SIGKILL');
  process.once('exit', stop);
  try {
    let printed = '';
    const url = await new Promise((resolve, reject) => {
      const fail = () => reject(new Error(`${command} printed no address:\n${printed}`));
      server.stdout.on('data', (chunk) => {
        const [address] = /http:\/\/localhost:\d+(?=\D)/.exec(stripVTControlCharacters((printed += chunk))) ?? [];
        if (address) resolve(address);
      });
      ended.then(fail);
      setTimeout(fail, 60_000).unref();
    });
    await use(url);
  } finally {
    process.off('exit', stop);
    stop();
    await ended;
  }
}

async function follow(name, { folder, source, browser, proj }) {
  const cwd = join(folder, 'how-to', name);
  // What `npm run` adds to the environment would lend the folder this project's packages.
  const plain = Object.entries(process.env).filter(([key]) => key !== 'npm_config_local_prefix');
  const PATH = process.env.PATH.replace(/[^:]*node_modules\/\.bin:/g, '');
  const quiet = { npm_config_prefer_offline: 'true', npm_config_loglevel: 'error', NEXT_TELEMETRY_DISABLED: '1' };
  const options = { cwd, env: { ...Object.fromEntries(plain), ...quiet, PATH, PORT: '0' } };
  const run = (command) => execSync(command, { ...options, encoding: 'utf8' }).trim();
  const save = (path, content) => {
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), content);
  };
  const { files, commands } = stepsOf(`docs/how-to/${name}.md`);
  const [install, ...builds] = commands.slice(0, -1);

  mkdirSync(cwd, { recursive: true });
  assert(run('npm prefix').endsWith(join('how-to', name)), `${cwd} is inside another project`);
  run(install.replace(/ prjkit(?= )/, ` ${JSON.stringify(source)}`));
  for (const [path, code] of files) save(path, code);
  const tool = (command, ...words) => execFileSync(command, words.flat().map(String), { cwd });
  const scenes = [await SCENES[name]({ proj, save, tool })].flat();
  builds.forEach(run);

  await serving(commands.at(-1), options, async (url) => {
    for (const [k, { servers, check }] of scenes.entries()) {
      await withPage(browser, url, servers, async (tab) => {
        try {
          await check(tab);
        } finally {
          const { SCREENSHOTS } = process.env;
          if (SCREENSHOTS) await tab.screenshot({ path: join(SCREENSHOTS, `${name}-${k + 1}.png`) });
        }
      });
    }
  });
}

export async function checkHowTos(context) {
  const all = readdirSync('docs/how-to').map((file) => file.replace(/\.md$/, ''));
  assert.deepEqual(all.toSorted(), Object.keys(SCENES).toSorted(), 'Each how-to needs a scene');
  for (const name of process.env.HOW_TO?.split(',') ?? all) {
    console.log(`Following docs/how-to/${name}.md`);
    await follow(name, context);
  }
}
