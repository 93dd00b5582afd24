// npm run fuzz [-- RUNS [SEED]]
import { fuzz } from './fuzzing.js';

const [runs = 500_000, seed = Date.now() >>> 0] = process.argv.slice(2).map(Number);
const { read, refused, findings } = fuzz({ seed, runs });
console.log(`Seed ${seed}: ${read} read, ${refused} refused, ${findings.length} findings`);
for (const [error, text] of new Map(findings.map((finding) => [finding.error, finding.text])))
  console.log(`${error}\n  ${JSON.stringify(text)}`);
process.exitCode = findings.length ? 1 : 0;
