// Esri's names for geographic CRSs and their datums. PROJ's rules for finding them among its aliases change from one
// version to the next, so they are taken from the texts that it writes.
import { openProj } from '../proj.js';
import { groupBy, HEADER, query } from './database.js';

// EPSG:4819 is withdrawn and has no shift. Under Esri's name for it, it would be read back with another datum's.
const GEOGRAPHIC = `SELECT 'EPSG:' || code AS id, datum_code AS datum FROM geodetic_crs
  WHERE auth_name = 'EPSG' AND type = 'geographic 2D' AND code <> 4819 ORDER BY deprecated, code`;

/** Esri has defined a few grids that are not on Greenwich with another name than their base's. */
const PROJECTED = `SELECT crs.auth_name || ':' || crs.code AS id, datum_code AS datum FROM projected_crs crs
  JOIN geodetic_crs base ON base.auth_name = geodetic_crs_auth_name AND base.code = geodetic_crs_code
  JOIN geodetic_datum datum ON datum.auth_name = 'EPSG' AND datum.code = datum_code
  WHERE crs.auth_name IN ('EPSG', 'ESRI') AND base.auth_name = 'EPSG' AND prime_meridian_code <> 8901 ORDER BY id`;

/** The one departure from PROJ: ArcGIS's own files for Lambert II and its kin have the second name, as GDAL 3.6's do. */
const AS_IN_FILES = ['"Nouvelle_Triangulation_Francaise_(Paris)"', '"D_NTF"'];

async function withNames(rows) {
  const proj = await openProj();
  const named = [];
  for (const row of rows) {
    const text = await proj.write(row.id, 'esri');
    const names = text?.match(/GEOGCS\["([^"]+)",DATUM\["([^"]+)"/)?.slice(1);
    if (names) named.push({ ...row, names: JSON.stringify(names).replace(...AS_IN_FILES) });
  }
  await proj.close();
  return named;
}

export async function esriNameTable() {
  const rows = await withNames([...query(GEOGRAPHIC), ...query(PROJECTED)]);
  const byDatum = [...groupBy(rows, ({ datum }) => datum)].sort(([one], [other]) => one - other);
  const lines = byDatum.flatMap(([datum, [usual, ...others]]) => [
    `  ${datum}: ${usual.names},`,
    ...others.filter(({ names }) => names !== usual.names).map(({ id, names }) => `  '${datum} ${id}': ${names},`),
  ]);
  return `${HEADER}
/**
 * Esri's names for the geographic CRS and the datum, which is how ArcGIS recognises them. They are by EPSG's code of the
 * datum, with that of the CRS after it where the CRS has names of its own.
 */
export const ESRI_NAMES: Record<string, [string, string] | undefined> = {
${lines.join('\n')}
};
`;
}
