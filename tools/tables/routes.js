// Every Helmert route from an EPSG datum to WGS 84, as one set of position-vector parameters.
import { areas, ellipsoids, groupBy, query, unitFactor } from './database.js';

const WGS84 = 6326;
const ARC_SECOND = Math.PI / 648000;
const WORLD = [-180, -90, 180, 90];
const NONE = [0, 0, 0, 0, 0, 0, 0];
/** Within this many metres of WGS 84 a datum counts as coinciding with it, as WGS 84's own realisations do. */
const COINCIDES = 3;

const datumOf = new Map(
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
const plain = (datum) => (twins.has(datum) ? plain(twins.get(datum)) : datum);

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

function readOperation(row) {
  const area = areas.get(`helmert_transformation EPSG:${row.code}`) ?? WORLD;
  const sign = /Coordinate Frame|\(CF /.test(row.method_name) ? -1 : 1;
  const values = [
    ...[row.tx, row.ty, row.tz].map((value) => value * unitFactor(row.translation_uom_code)),
    ...[row.rx, row.ry, row.rz].map((value) => (sign * (value ?? 0) * unitFactor(row.rotation_uom_code)) / ARC_SECOND),
    (row.scale_difference ?? 0) * unitFactor(row.scale_difference_uom_code) * 1e6,
  ];
  // A pivot, or the second-order terms of large rotations over a small island, come to another translation.
  let excess = [0, 0, 0];
  if (row.px !== null) excess = movement([0, 0, 0, ...values.slice(3)], [row.px, row.py, row.pz]);
  if (/full matrix/.test(row.method_name)) {
    const full = fullMovement(values, middleOf(area));
    excess = movement(values, middleOf(area)).map((metres, k) => metres - full[k]);
  }
  excess.forEach((metres, k) => (values[k] -= metres));
  const [from, to] = [row.source_crs_code, row.target_crs_code].map((code) => plain(datumOf.get(code)));
  return { from, to, values, area, accuracy: row.accuracy ?? 999, code: row.code };
}

const operations = query(`SELECT * FROM helmert_transformation WHERE auth_name = 'EPSG' AND NOT deprecated
  AND code NOT IN (SELECT superseded_code FROM supersession WHERE superseded_table_name = 'helmert_transformation'
    AND replacement_table_name = 'helmert_transformation' AND same_source_target_crs) ORDER BY code`).map(
  readOperation,
);

// Two datums are tied by offsets in arc-seconds. Tokyo 1892's is a turn about the axis, and Anguilla is so small that a
// translation does the same.
const offsets =
  query(`SELECT op.code, source_crs_code, target_crs_code, accuracy, param1_value, param2_value, ellipsoid_code
  FROM other_transformation op JOIN geodetic_crs crs ON crs.auth_name = 'EPSG' AND crs.code = source_crs_code
  JOIN geodetic_datum datum ON datum.auth_name = 'EPSG' AND datum.code = datum_code
  WHERE op.auth_name = 'EPSG' AND op.code IN (1447, 5134)`).map((row) => {
    const area = areas.get(`other_transformation EPSG:${row.code}`);
    const step = {
      from: datumOf.get(row.source_crs_code),
      to: datumOf.get(row.target_crs_code),
      area,
      accuracy: row.accuracy,
      code: row.code,
    };
    if (row.param2_value === null) return { ...step, values: [0, 0, 0, 0, 0, row.param1_value, 0] };
    const start = middleOf(area, ellipsoids.get(`EPSG:${row.ellipsoid_code}`));
    const end = middleOf(area.map((degrees, k) => degrees + (k % 2 ? row.param1_value : row.param2_value) / 3600));
    return { ...step, values: [...end.map((metres, k) => Math.round(metres - start[k])), 0, 0, 0, 0] };
  });

const reversed = (step) => ({ ...step, from: step.to, to: step.from, values: step.values.map((value) => -value) });

const ensembleSteps = query(`SELECT member_code, ensemble_code, ensemble_accuracy FROM geodetic_datum_ensemble_member
  JOIN geodetic_datum ON auth_name = ensemble_auth_name AND code = ensemble_code WHERE auth_name = 'EPSG'`).map(
  (row) => ({
    from: row.member_code,
    to: row.ensemble_code,
    values: NONE,
    area: WORLD,
    accuracy: row.ensemble_accuracy,
  }),
);

// EPSG has no operation for China 2000, which it defines as ITRF97 at epoch 2000.
const CHINA_2000 = { from: 1043, to: WGS84, values: NONE, area: WORLD, accuracy: 2 };

const stepsFrom = groupBy(
  [...operations, ...operations.map(reversed), ...offsets, ...ensembleSteps, CHINA_2000],
  ({ from }) => from,
);

function overlap(one, other) {
  for (const turn of [0, -360, 360]) {
    const box = [
      Math.max(one[0], other[0] + turn),
      Math.max(one[1], other[1]),
      Math.min(one[2], other[2] + turn),
      Math.min(one[3], other[3]),
    ];
    if (other[2] - other[0] === 360) [box[0], box[2]] = [one[0], one[2]];
    if (one[2] - one[0] === 360) [box[0], box[2]] = [other[0], other[2]];
    if (box[0] < box[2] && box[1] < box[3]) return box;
  }
}

/** Rotations are small, so the parameters of two steps add. */
function join(first, second) {
  const area = overlap(first.area, second.area);
  const values = first.values.map((value, k) => value + second.values[k]);
  return area ? [{ ...first, to: second.to, area, values, accuracy: first.accuracy + second.accuracy }] : [];
}

const size = ({ area }) => (area[2] - area[0]) * (area[3] - area[1]);
const covers = ({ area: outer }, { area: inner }) =>
  outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3];

/** The routes with the fewest steps, the most accurate first, less those that could never be chosen. */
export function routesOf(datum) {
  if (datum === WGS84) return [{ values: NONE, area: WORLD, accuracy: 0 }];
  let paths = stepsFrom.get(datum) ?? [];
  for (let steps = 1; steps < 3 && !paths.some(({ to }) => to === WGS84); steps++) {
    paths = paths.flatMap((path) => (stepsFrom.get(path.to) ?? []).flatMap((step) => join(path, step)));
  }
  const routes = paths
    .filter(({ to }) => to === WGS84)
    .sort((one, other) => one.accuracy - other.accuracy || size(other) - size(one) || other.code - one.code);
  const reach = ({ values, area }) => Math.hypot(...movement(values, middleOf(area)));
  const still = routes.filter(({ values }) => !values.some(Boolean)).sort((one, other) => size(other) - size(one))[0];
  if (still && routes.every((route) => reach(route) < Math.max(COINCIDES, route.accuracy))) return [still];
  if (routes.length && reach(routes[0]) < 2 && routes.every((route) => reach(route) < 2 * COINCIDES)) {
    return [{ ...routes[0], values: NONE, accuracy: Math.ceil(routes[0].accuracy + reach(routes[0])) }];
  }
  return routes.filter((route, k) => !routes.slice(0, k).some((better) => covers(better, route)));
}
