// Every Helmert route from an EPSG datum to WGS 84, as one set of position-vector parameters.
import { covers, overlap, sizeOf } from '../../src/datums/areas.ts';
import { areas, ellipsoids, groupBy, offshore, query, unitFactor } from './database.js';

export const WGS84 = 6326;
const ARC_SECOND = Math.PI / 648000;
const WORLD = [-180, -90, 180, 90];
const NONE = [0, 0, 0, 0, 0, 0, 0];
/** Within this many metres of WGS 84 a datum counts as coinciding with it, as WGS 84's own realisations do. */
const COINCIDES = 3;

/** By the code of a geodetic CRS, its datum's. */
export const datumOf = new Map(
  query("SELECT code, datum_code FROM geodetic_crs WHERE auth_name = 'EPSG'").map((row) => [row.code, row.datum_code]),
);

/** A datum that differs from another only in its prime meridian, to that other. */
export const twins = new Map(
  query(`SELECT source_crs_code AS source, target_crs_code AS target FROM other_transformation
    WHERE auth_name = 'EPSG' AND method_name = 'Longitude rotation' AND accuracy = 0 AND NOT deprecated
    AND source_crs_code IN (SELECT crs.code FROM geodetic_crs crs JOIN geodetic_datum datum ON datum.auth_name = 'EPSG'
      AND datum.code = datum_code WHERE crs.auth_name = 'EPSG' AND prime_meridian_code <> 8901) ORDER BY code`).map(
    ({ source, target }) => [datumOf.get(source), datumOf.get(target)],
  ),
);
export const plain = (datum) => (twins.has(datum) ? plain(twins.get(datum)) : datum);

export function ellipsoidOf(datum) {
  const [row] = query(`SELECT ellipsoid_code FROM geodetic_datum WHERE auth_name = 'EPSG' AND code = ${datum}`);
  return ellipsoids.get(`EPSG:${row.ellipsoid_code}`);
}

/** Where the middle of an area is, in geocentric metres. */
function middleOf([west, south, east, north], { a, rf } = ellipsoids.get('EPSG:7030')) {
  const [lon, lat] = [west + east, south + north].map((sum) => (sum * Math.PI) / 360);
  const squash = (1 - 1 / rf) ** 2;
  const normal = a / Math.sqrt(1 - (1 - squash) * Math.sin(lat) ** 2);
  return [
    normal * Math.cos(lat) * Math.cos(lon),
    normal * Math.cos(lat) * Math.sin(lon),
    normal * squash * Math.sin(lat),
  ];
}

/** How far the seven parameters move a point. */
function movement([tx, ty, tz, ...rest], [x, y, z]) {
  const s = 1 + rest[3] * 1e-6;
  const [rx, ry, rz] = rest.map((seconds) => seconds * ARC_SECOND);
  return [tx + s * (x - rz * y + ry * z) - x, ty + s * (rz * x + y - rx * z) - y, tz + s * (rx * y - ry * x + z) - z];
}

/** The same for the coordinate-frame method whose three rotations are made in full. */
function fullMovement([tx, ty, tz, ...rest], point) {
  const turned = [...point];
  rest.slice(0, 3).forEach((seconds, axis) => {
    const [u, v, angle] = [(axis + 1) % 3, (axis + 2) % 3, seconds * ARC_SECOND];
    [turned[u], turned[v]] = [
      turned[u] * Math.cos(angle) - turned[v] * Math.sin(angle),
      turned[u] * Math.sin(angle) + turned[v] * Math.cos(angle),
    ];
  });
  return [tx, ty, tz].map((shift, k) => shift + (1 + rest[3] * 1e-6) * turned[k] - point[k]);
}

/** Where an operation applies and how well. EPSG writes 999 for an accuracy that it does not know. */
function scopeOf(table, { code, accuracy }) {
  const id = `${table} EPSG:${code}`;
  return { codes: [code], area: areas.get(id) ?? WORLD, isOffshore: offshore.has(id), accuracy: accuracy ?? 999 };
}

/** The database's factor for the arc-second is rounded, so dividing by it keeps EPSG's arc-seconds as they are. */
const inArcSeconds = (value, unit) => (value ?? 0) * (unitFactor(unit) / unitFactor(9104));

function readOperation(row) {
  const scope = scopeOf('helmert_transformation', row);
  const { area } = scope;
  const sign = /Coordinate Frame|\(CF /.test(row.method_name) ? -1 : 1;
  const values = [
    ...[row.tx, row.ty, row.tz].map((value) => value * unitFactor(row.translation_uom_code)),
    ...[row.rx, row.ry, row.rz].map((value) => sign * inArcSeconds(value, row.rotation_uom_code)),
    (row.scale_difference ?? 0) * unitFactor(row.scale_difference_uom_code) * 1e6,
  ];
  // A pivot, or the second-order terms of large rotations over a small island, come to another translation.
  let excess = [0, 0, 0];
  if (row.px !== null) excess = movement([0, 0, 0, ...values.slice(3)], [row.px, row.py, row.pz]);
  if (/full matrix/.test(row.method_name)) {
    const full = fullMovement(values, middleOf(area));
    excess = movement(values, middleOf(area)).map((metres, k) => metres - full[k]);
  }
  excess.forEach((metres, k) => (values[k] -= Number(metres.toFixed(5))));
  const [from, to] = [row.source_crs_code, row.target_crs_code].map((code) => plain(datumOf.get(code)));
  return { ...scope, from, to, values };
}

/** EPSG has superseded Amersfoort's third shift, but it is in countless texts, which must still be known by it. */
const STILL_IN_USE = [15934];

// A shift that only a grid supersedes stays, since PROJ uses it when it has no grid.
const operations = query(`SELECT * FROM helmert_transformation WHERE auth_name = 'EPSG' AND NOT deprecated
  AND code NOT IN (SELECT superseded_code FROM supersession WHERE superseded_table_name = 'helmert_transformation'
    AND replacement_table_name = 'helmert_transformation' AND same_source_target_crs
    AND superseded_code NOT IN (${STILL_IN_USE})) ORDER BY code`).map(readOperation);

/** EPSG's shifts of seven numbers from an old datum to a modern one, superseded or not, whose rotations come to a metre. */
export const turningShifts = query(`SELECT * FROM helmert_transformation
  WHERE auth_name = 'EPSG' AND NOT deprecated AND method_code IN (9606, 9607) 
  ORDER BY code`)
  .map(readOperation)
  .filter(({ to, values }) => Math.abs(ellipsoidOf(to).a - 6378137) < 1 && Math.hypot(...values.slice(3, 6)) > 0.03);

// Two datums are tied by offsets in arc-seconds. Tokyo 1892's is a turn about the axis. Anguilla is so small that a
// translation does the same.
const offsets = query(`SELECT * FROM other_transformation WHERE auth_name = 'EPSG' AND code IN (1447, 5134)`).map(
  (row) => {
    const [from, to] = [row.source_crs_code, row.target_crs_code].map((code) => datumOf.get(code));
    const step = { ...scopeOf('other_transformation', row), from, to };
    if (row.param2_value === null) return { ...step, values: [0, 0, 0, 0, 0, row.param1_value, 0] };
    const shifted = step.area.map((degrees, k) => degrees + (k % 2 ? row.param1_value : row.param2_value) / 3600);
    const [start, end] = [middleOf(step.area, ellipsoidOf(from)), middleOf(shifted, ellipsoidOf(to))];
    return { ...step, values: [...end.map((metres, k) => Math.round(metres - start[k])), 0, 0, 0, 0] };
  },
);

const reversed = (step) => ({ ...step, from: step.to, to: step.from, values: step.values.map((value) => -value) });

const ensembleSteps = query(`SELECT member_code, ensemble_code, ensemble_accuracy FROM geodetic_datum_ensemble_member
  JOIN geodetic_datum ON auth_name = ensemble_auth_name AND code = ensemble_code WHERE auth_name = 'EPSG'`).map(
  (row) => ({
    from: row.member_code,
    to: row.ensemble_code,
    values: NONE,
    area: WORLD,
    accuracy: row.ensemble_accuracy,
    codes: [],
  }),
);

// These are all realisations of the ITRF. EPSG has no operation for China 2000, SRGI2013 epoch 2021.0 or SIRGAS-Chile
// 2025, and has withdrawn those of SIRGAS-Chile 2010, ITRF2020-u2023 and IGb20 with the datums themselves.
const unlisted = [1043, 1426, 1462, 1243, 1399, 1400].map((from) => ({
  from,
  to: WGS84,
  values: NONE,
  area: WORLD,
  accuracy: 2,
  codes: [],
}));

const stepsFrom = groupBy(
  [...operations, ...operations.map(reversed), ...offsets, ...ensembleSteps, ...unlisted],
  ({ from }) => from,
);

/** Rotations are small, so the parameters of two steps add. */
function join(first, second) {
  const area = overlap(first.area, second.area);
  if (!area) return [];
  return {
    from: first.from,
    to: second.to,
    codes: [...first.codes, ...second.codes],
    area,
    isOffshore: first.isOffshore || second.isOffshore,
    accuracy: first.accuracy + second.accuracy,
    values: first.values.map((value, k) => value + second.values[k]),
  };
}

/** The chains that EPSG itself lists as operations, such as ED50 to WGS 84 by way of ED87. */
const listedChains = query(`SELECT * FROM concatenated_operation WHERE auth_name = 'EPSG' AND NOT deprecated
  AND target_crs_code = 4326 AND code NOT IN (SELECT superseded_code FROM supersession
    WHERE superseded_table_name = 'concatenated_operation' AND same_source_target_crs) ORDER BY code`).flatMap(
  (row) => {
    const [first, second, ...more] = query(`SELECT step_code FROM concatenated_operation_step
    WHERE operation_auth_name = 'EPSG' AND operation_code = ${row.code} ORDER BY step_number`).map(({ step_code }) =>
      operations.find(({ codes }) => codes[0] === step_code),
    );
    const isHelmert = first && second && !more.length && first.to === second.from && second.to === WGS84;
    return isHelmert ? { ...join(first, second), ...scopeOf('concatenated_operation', row) } : [];
  },
);

const isSuperseded = ({ codes }) => STILL_IN_USE.includes(codes[0]);

/** The most accurate first, then the widest, then the newest. */
const byMerit = (one, other) =>
  isSuperseded(one) - isSuperseded(other) ||
  one.accuracy - other.accuracy ||
  sizeOf(other.area) - sizeOf(one.area) ||
  (other.codes[0] ?? 0) - (one.codes[0] ?? 0);

/** The shortest chains of up to three steps, less those that a better one covers. */
function shortestChains(datum) {
  let paths = stepsFrom.get(datum) ?? [];
  for (let steps = 1; steps < 3 && !paths.some(({ to }) => to === WGS84); steps++) {
    paths = paths.flatMap((path) => (stepsFrom.get(path.to) ?? []).flatMap((step) => join(path, step)));
  }
  const chains = paths.filter(({ to }) => to === WGS84).sort(byMerit);
  return chains.filter(({ area }, k) => !chains.slice(0, k).some((better) => covers(better.area, area)));
}

/** For a datum that coincides with WGS 84, the route that moves nothing: one of `routes`, or else a new one. */
function stillRoute(routes) {
  const reach = ({ values, area }) => Math.hypot(...movement(values, middleOf(area)));
  const [widest] = routes
    .filter(({ values }) => !values.some(Boolean))
    .sort((one, other) => sizeOf(other.area) - sizeOf(one.area));
  if (widest && routes.every((route) => reach(route) < Math.max(COINCIDES, route.accuracy))) return widest;
  const best = routes.find((route) => reach(route) < 2);
  if (best && routes.every((route) => reach(route) < 2 * COINCIDES)) {
    return { ...best, codes: [], values: NONE, accuracy: Math.ceil(best.accuracy + reach(best)) };
  }
}

/**
 * Every operation that EPSG has from a datum to WGS 84, or where it has none, the chains that others make. If the datum
 * coincides with WGS 84, the first is one that moves nothing.
 */
export function routesOf(datum) {
  if (datum === WGS84) return { routes: [{ values: NONE, area: WORLD, accuracy: 0, codes: [] }], coincides: true };
  const listed = [...(stepsFrom.get(datum) ?? []), ...listedChains].filter(
    ({ from, to }) => from === datum && to === WGS84,
  );
  const routes = listed.length ? listed.sort(byMerit) : shortestChains(datum);
  const still = stillRoute(routes);
  if (!still) return { routes };
  // The chains from such a datum are mostly between frames at different epochs, and no better than no shift.
  return { routes: [...new Set([still, ...listed])], coincides: true };
}
