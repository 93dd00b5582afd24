// Asks PROJ about each definition on which the alias and proj4 differ, and writes verdicts.csv.
//   npx tsx tools/epsg-index/record.js
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import alias from '../../adapters/proj4/index.ts';
import { compare, loadCases, VERDICTS } from './cases.js';

alias.onWarning = null;
// proj4 logs each grid that it lacks.
console.log = () => {};

const differing = loadCases().filter((one) => compare(alias, one)?.differs);
const script = fileURLToPath(new URL('verdicts.py', import.meta.url));
writeFileSync(
  VERDICTS,
  execFileSync(process.env.PYTHON ?? '/usr/bin/python3', [script], { input: JSON.stringify(differing) }),
);
console.info(`${differing.length} definitions differ`);
