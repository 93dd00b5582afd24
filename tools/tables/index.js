// Writes the generated tables. With --check, fails if any differs from the committed bytes.
import { readFileSync, writeFileSync } from 'node:fs';
import { datumTable, esriNameTable } from './datums.js';
import { registryTable } from './registry.js';

const tables = {
  'src/datums/table.generated.ts': datumTable,
  'src/formats/write/esri-names.generated.ts': esriNameTable,
  'src/epsg/registry.generated.ts': registryTable,
};

for (const [path, generate] of Object.entries(tables)) {
  const file = new URL(`../../${path}`, import.meta.url);
  const text = generate();
  if (!process.argv.includes('--check')) writeFileSync(file, text);
  else if (readFileSync(file, 'utf8') !== text) throw new Error(`${path} is not what \`npm run tables\` writes`);
  console.log(`${path}: ${Buffer.byteLength(text)} bytes`);
}
