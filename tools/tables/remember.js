// tsx tools/tables/remember.js PREVIOUS.db
// Adds to former.json what the registry's previous proj.db had and this one has not: names, and the datums of CRSs that
// have since been moved to another. Texts that carry them are in users' files for good.
import { readFileSync, writeFileSync } from 'node:fs';
import { former, openDatabase, query } from './database.js';

const NAMES = ['geodetic_datum', 'geodetic_crs', 'projected_crs']
  .map((table) => `SELECT '${table} ' || auth_name || ':' || code AS id, name AS value FROM ${table}`)
  .join(' UNION ');

const DATUMS = `SELECT 'projected_crs ' || crs.auth_name || ':' || crs.code AS id, datum_auth_name || ':' || datum_code AS value
  FROM projected_crs crs JOIN geodetic_crs base ON base.auth_name = geodetic_crs_auth_name AND base.code = geodetic_crs_code`;

const previous = openDatabase(readFileSync(process.argv[2]));

function remember(kept, sql) {
  const current = new Map(query(sql).map(({ id, value }) => [id, value]));
  for (const { id, value } of previous(`${sql} ORDER BY id`)) {
    if (!current.has(id)) console.warn(`${id} is no longer in the registry`);
    else if (current.get(id) !== value) kept[id] = [...new Set([...(kept[id] ?? []), value])];
  }
}

remember(former.names, NAMES);
remember(former.datums, DATUMS);
writeFileSync(new URL('former.json', import.meta.url), `${JSON.stringify(former)}\n`);
