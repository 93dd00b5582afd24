// Asks PROJ about each definition on which the alias and proj4 differ, and writes verdicts.csv. The rows that are
// there are kept, so empty that file to ask again. A corrected rotation needs a newer PROJ, which the test asks itself.
//   npx tsx tools/epsg-index/record.js
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import alias from '../../adapters/proj4/index.ts';
import { compare, corrected, loadCases, VERDICTS } from './cases.js';

alias.onWarning = null;
// proj4 logs each grid that it lacks.
console.log = () => {};

const differing = loadCases().filter((one) => compare(alias, one)?.differs && !corrected(alias, one.text));
const kept = readFileSync(VERDICTS, 'utf8').split('\n');
const rowOf = (rows, { id }) => rows.find((row) => row.startsWith(`${id},`));
const script = fileURLToPath(new URL('verdicts.py', import.meta.url));
const input = JSON.stringify(differing.filter((one) => !rowOf(kept, one)));
const asked = execFileSync(process.env.PYTHON ?? '/usr/bin/python3', [script], { input, encoding: 'utf8' }).split('\n');
const rows = [
  ...asked.filter((row) => row.startsWith('#')),
  ...differing.map((one) => rowOf([...kept, ...asked], one)),
];
writeFileSync(VERDICTS, `${rows.join('\n')}\n`);
console.info(`${differing.length} definitions are listed`);
