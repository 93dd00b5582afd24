// The datum shifts that IGN has and EPSG lacks, which the core's table therefore lacks too.
import { findDatum } from '../../../src/datums/table/whole.ts';
import { query, unitFactor } from '../database.js';
import { refer, table } from '../definitions.js';
import { tidy } from './columns.js';

const ARC_SECOND = Math.PI / 648000;

/** WGS 84 first, then the modern French frames, which are within a metre of it. */
const HUBS = [
  'EPSG:4326',
  ...'RGPFG RGAF09G RRAFG RGFG95G RGM04G RGTAAF07G RGNCG'.split(' ').map((code) => `IGNF:${code}`),
];

const geodetic = table('geodetic_crs');

// IGN's operations are all translations, or by the position vector.
const operations = query(`SELECT * FROM helmert_transformation
  WHERE auth_name = 'IGNF' AND method_code IN (9603, 9606) AND NOT deprecated ORDER BY code`);

/** The seven numbers of TOWGS84 for the datum of one of IGN's CRSs, unless EPSG has a shift for it. */
export function ignShiftOf(datum) {
  if (datum.code.startsWith('EPSG:') && findDatum(datum)) return undefined;
  const own = operations.filter((row) => refer(geodetic.get(refer(row, 'source_crs')), 'datum') === datum.code);
  const row = HUBS.map((hub) => own.find((one) => refer(one, 'target_crs') === hub)).find(Boolean);
  if (!row) return undefined;
  return [
    ...[row.tx, row.ty, row.tz].map((value) => value * unitFactor(row.translation_uom_code)),
    ...[row.rx, row.ry, row.rz].map((value) => (value * unitFactor(row.rotation_uom_code)) / ARC_SECOND),
    row.scale_difference * unitFactor(row.scale_difference_uom_code) * 1e6,
  ].map((value) => tidy(Number(value.toFixed(9))));
}
