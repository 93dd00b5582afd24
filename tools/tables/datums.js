// The core's datum table, whose format `src/datums/packed.ts` describes, and Esri's names for the writer.
import { chooseShift } from '../../src/datums/choose.ts';
import { nameHash } from '../../src/datums/name-hash.ts';
import { datumKey, epsgNumber, isPlaceholder } from '../../src/definition/names.ts';
import { aliases, ellipsoids, groupBy, HEADER, query } from './database.js';
import { entries } from './definitions.js';
import { pack } from './packing.js';
import { routesOf, twins } from './routes.js';

/** Short forms in use that no registry lists: GDAL's old names, CS-Map's, MapInfo's and those in NTv2 headers. */
const SHORT_FORMS = {
  6326: ['WGS1984', 'World Geodetic System of 1984'],
  6258: ['ETRF89', 'EUREF89'],
  6171: ['RGF93', 'Reseau Geodesique Francais 1993'],
  6314: ['Potsdam', 'DHDN90'],
  6312: ['Hermannskogel', 'Militar Geographische Institute'],
  6277: ['OSGB', 'OSGB 1936'],
  6313: ['Belge 1972', 'Belgium 72'],
  6152: ['NAD83 High Accuracy Regional Network', 'HARN', 'HPGN'],
  6140: ['NAD83 Canadian Spatial Reference System', 'North American 1983 CSRS98'],
  6156: ['Jednotne Trigonometricke Site Katastralni', 'System Jednotne Trigonometricke Site Katastralni'],
  6230: ['European 1950'],
  6162: ['Korean Datum 1985'],
};

const all = query(`SELECT code, name, ellipsoid_code, deprecated FROM geodetic_datum
  WHERE auth_name = 'EPSG' AND name NOT LIKE 'Not specified%' ORDER BY deprecated, code`);
const crssOf = groupBy(
  query(
    "SELECT code, name, datum_code FROM geodetic_crs WHERE auth_name = 'EPSG' AND type = 'geographic 2D' ORDER BY deprecated, code",
  ),
  (row) => row.datum_code,
);
const datums = all.filter(({ code }) => crssOf.has(code));
const aliasesOf = (table, code) => aliases.get(`${table} EPSG:${code}`) ?? [];
const root = (code) => (twins.has(code) ? root(twins.get(code)) : code);

/** A datum's names, from the surest to the least sure. */
function namesByRank({ code, name }) {
  const crss = crssOf.get(code);
  const other = aliasesOf('geodetic_datum', code);
  return [
    [name],
    other.filter(({ source }) => source !== 'EPSG').map((alias) => alias.name),
    [...crss.map((crs) => crs.name), ...(SHORT_FORMS[code] ?? [])],
  ];
}

/** Each name goes to the one datum on its ellipsoid that has it at the surest rank, or to none. */
function assignNames() {
  const claims = datums.flatMap((datum) =>
    namesByRank(datum).flatMap((names, rank) =>
      names.map((name) => ({ datum, key: datumKey(name), rank: rank + 4 * datum.deprecated })),
    ),
  );
  const contest = ({ key, datum }) =>
    `${nameHash(key)} ${Math.round(ellipsoids.get(`EPSG:${datum.ellipsoid_code}`).a)}`;
  const winners = [
    ...groupBy(
      claims.filter(({ key }) => !isPlaceholder(key)),
      contest,
    ).values(),
  ].flatMap((rivals) => {
    const surest = rivals.filter(({ rank }) => rank === Math.min(...rivals.map((rival) => rival.rank)));
    return surest.every(({ datum }) => root(datum.code) === root(surest[0].datum.code)) ? [surest[0]] : [];
  });
  return groupBy(winners, ({ datum }) => root(datum.code));
}

/** National datums whose TOWGS84 circulates in many texts. Their shifts keep every digit, so as to equal those texts'. */
const IN_FULL = [
  6277, 6314, 6289, 6313, 6149, 6150, 6312, 6156, 6284, 6299, 6300, 6272, 6124, 6123, 6265, 6301, 6237, 6181,
];

/** Any other is rounded, by up to 3 cm on the ground, or by up to 30 cm if it is itself not good to 2 m. */
function rounded({ accuracy, values, area }, inFull) {
  // Scale moves a point up or down, and hardly at all on the map.
  const places = (k) => [2, 3, inFull ? 2 : 1][Math.floor(k / 3)] + (inFull ? 2 : accuracy > 2 ? -1 : 0);
  return {
    // EPSG writes 999 for an accuracy that it does not know.
    accuracy: accuracy < 999 ? Number(accuracy.toFixed(2)) : undefined,
    values: values.map((value, k) => Number(value.toFixed(places(k)))),
    area: area.map((degrees, k) => (k < 2 ? Math.floor : Math.ceil)(degrees * 4) / 4),
  };
}

/** The core has no room for every local shift, so it keeps those that some CRS gets, with its area of use or without. */
function inUse(shifts, crss = []) {
  const definitions = crss.flatMap(({ definition, area }) => [definition, { ...definition, areaOfUse: area }]);
  const chosen = new Set([{}, ...definitions].map((definition) => chooseShift(shifts, definition)));
  return shifts.filter((shift) => chosen.has(shift));
}

export function datumTable() {
  const names = assignNames();
  const crssOn = groupBy(
    [...entries()].filter(({ deprecated }) => !deprecated),
    ({ definition }) => root(epsgNumber(definition.datum.code)),
  );
  const rows = [...groupBy(datums, ({ code }) => root(code))]
    .sort(([one], [other]) => one - other)
    .map(([code, family]) => {
      const { a, rf } = ellipsoids.get(`EPSG:${family[0].ellipsoid_code}`);
      return {
        codes: [code, ...family.map((datum) => datum.code).filter((other) => other !== code)],
        semiAxes: [a, rf ? a - a / rf : a],
        hashes: (names.get(code) ?? []).map(({ key }) => nameHash(key)),
        shifts: inUse(
          routesOf(code).map((route) => rounded(route, IN_FULL.includes(code))),
          crssOn.get(code),
        ),
      };
    });
  return `${HEADER}\nexport const PACKED: string = '${pack(rows.filter(({ shifts }) => shifts.length))}';\n`;
}

export function esriNameTable() {
  const rows = datums.flatMap(({ code }) => {
    const esri = (table, id) => aliasesOf(table, id).find(({ source }) => source === 'ESRI')?.name;
    const [datum, crs] = [esri('geodetic_datum', code), esri('geodetic_crs', crssOf.get(code)[0].code)];
    return datum && crs ? [`  ${code}: ${JSON.stringify([crs, datum])},`] : [];
  });
  return `${HEADER}
/** By EPSG datum code: Esri's names for the geographic CRS and the datum, which is how ArcGIS recognises them. */
export const ESRI_NAMES: Record<number, [string, string] | undefined> = {
${rows.join('\n')}
};
`;
}
