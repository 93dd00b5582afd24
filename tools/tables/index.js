// Writes the generated tables. With --check, fails if any differs from the committed bytes.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { DATUM_FOLDER } from './datum-parts.js';
import { datumTables } from './datums.js';
import { esriNameTable } from './esri-names.js';
import { betterGridTable, crsDatumTable } from './grids.js';
import { methodTables } from './methods.js';
import { REGISTRY_FOLDER, registryTables } from './registry.js';

const tables = {
  ...methodTables(),
  ...datumTables(),
  'src/datums/table/crs-datums.generated.ts': crsDatumTable(),
  'src/datums/table/better-grids.generated.ts': betterGridTable(),
  'src/formats/write/esri-names.generated.ts': await esriNameTable(),
  ...registryTables(),
};

const isCheck = process.argv.includes('--check');
const fileOf = (path) => new URL(`../../${path}`, import.meta.url);

for (const [path, text] of Object.entries(tables)) {
  const file = fileOf(path);
  if (!isCheck) writeFileSync(file, text);
  else if (!existsSync(file) || readFileSync(file, 'utf8') !== text) {
    throw new Error(`${path} is not what \`npm run tables\` writes`);
  }
  console.log(`${path}: ${Buffer.byteLength(text)} bytes`);
}

// The number of parts follows from the data.
const pathsIn = (folder) => readdirSync(fileOf(folder)).map((name) => `${folder}/${name}`);
for (const path of [DATUM_FOLDER, REGISTRY_FOLDER].flatMap(pathsIn)) {
  if (path in tables) continue;
  if (isCheck) throw new Error(`${path} is not one of the files that \`npm run tables\` writes`);
  rmSync(fileOf(path));
}
