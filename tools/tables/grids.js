// Two small tables that only pages with grids download: the datums that GeoTIFF grids name, and PROJ's grids by datum.
import { pairedDatumCode } from '../../src/datums/table/table.ts';
import { datumWithCode } from '../../src/datums/table/whole.ts';
import { areas, groupBy, HEADER, query } from './database.js';
import { datumOf, ellipsoidOf, plain, WGS84 } from './routes.js';

export function crsDatumTable() {
  const rows = query(`SELECT code, datum_code FROM geodetic_crs
    WHERE auth_name = 'EPSG' AND type LIKE 'geographic%' AND NOT deprecated ORDER BY code`)
    .filter(({ code, datum_code: datum }) => pairedDatumCode(code) !== datum && datumWithCode(datum))
    .map(({ code, datum_code: datum }) => `  ${code}: ${datum},`);
  return `${HEADER}
/** By EPSG's code of a geographic CRS, its datum's, where that is not simply 2000 more. */
export const DATUM_OF_CRS: Record<number, number | undefined> = {
${rows.join('\n')}
};
`;
}

/** EPSG's operations that are one openly published GeoTIFF of offsets, each in the direction of its file. */
function gridOperations() {
  const nameOf = new Map(query("SELECT code, name FROM geodetic_crs WHERE auth_name = 'EPSG'").map(Object.values));
  return query(`SELECT * FROM grid_transformation JOIN grid_alternatives ON original_grid_name = grid_name
    WHERE auth_name = 'EPSG' AND NOT deprecated AND open_license AND proj_method IN ('hgridshift', 'gridshift')
      AND code NOT IN (SELECT superseded_code FROM supersession WHERE superseded_table_name = 'grid_transformation'
        AND same_source_target_crs AND replacement_code IN (SELECT code FROM grid_transformation JOIN grid_alternatives
          ON original_grid_name = grid_name WHERE proj_method IN ('hgridshift', 'gridshift')))
    ORDER BY accuracy, code`).map((row) => {
    const ends = [row.source_crs_code, row.target_crs_code];
    const [source, target] = row.inverse_direction ? ends.reverse() : ends;
    return {
      file: row.proj_grid_name,
      from: plain(datumOf.get(source)),
      to: plain(datumOf.get(target)),
      toName: nameOf.get(target),
      accuracy: row.accuracy,
      area: areas.get(`grid_transformation EPSG:${row.code}`),
    };
  });
}

const isModern = (datum) => Math.abs(ellipsoidOf(datum).a - 6378137) < 1 && (datumWithCode(datum)?.coincides ?? true);

export function betterGridTable() {
  const useful = gridOperations().filter(({ from, to }) => !isModern(from) && isModern(to));
  const rows = [...groupBy(useful, ({ from, file }) => `${from} ${file}`).values()].map((same) => {
    // EPSG repeats many a grid as an operation to WGS 84, with the accuracy of WGS 84 itself.
    const { from, file, toName, accuracy } = same.find(({ to }) => to !== WGS84) ?? same[0];
    const area = [Math.min, Math.min, Math.max, Math.max].map((outermost, k) =>
      Number(outermost(...same.map(({ area }) => area[k])).toFixed(2)),
    );
    const isUsual = same.some(({ to }) => to === WGS84);
    return { datum: from, file, to: toName, accuracy, area, isUsual };
  });
  const lines = rows.sort((one, other) => one.datum - other.datum).map((row) => `  ${JSON.stringify(row)},`);
  return `${HEADER}
/** \`isUsual\` marks a grid that EPSG also gives as the way to WGS 84, which is the one that PROJ takes there. */
export const GRIDS = [
${lines.join('\n')}
];
`;
}
