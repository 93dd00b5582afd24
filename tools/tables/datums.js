// The core's datum table, whose format `src/datums/table.ts` describes, and Esri's names for the writer.
import { nameHash } from '../../src/datums/name-hash.ts';
import { datumKey, isPlaceholder } from '../../src/definition/names.ts';
import { aliases, ellipsoids, groupBy, HEADER, query } from './database.js';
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
    other.map((alias) => alias.name),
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
    if (rivals.some(({ key }) => key !== rivals[0].key)) throw new Error(`Hash collision at ${rivals[0].key}`);
    const surest = rivals.filter(({ rank }) => rank === Math.min(...rivals.map((rival) => rival.rank)));
    return surest.every(({ datum }) => root(datum.code) === root(surest[0].datum.code)) ? [surest[0]] : [];
  });
  return groupBy(winners, ({ datum }) => root(datum.code));
}

const short = (value, decimals) => String(Number(value.toFixed(decimals)) || '').replace(/^(-?)0\./, '$1.');

function encodeShift({ accuracy, values, area }, _, all) {
  const numbers = [short(accuracy, 2), ...values.map((value, k) => short(value, k < 3 ? 4 : 6))]
    .join()
    .replace(/,+$/, '');
  const [west, south] = area.slice(0, 2).map((degrees) => Math.floor(degrees * 10 + 1e-9));
  const [east, north] = area.slice(2).map((degrees) => Math.ceil(degrees * 10 - 1e-9));
  return all.length > 1 ? `${numbers}@${[west, south, east - west, north - south]}` : numbers;
}

export function datumTable() {
  const names = assignNames();
  const figures = [];
  const rows = [...groupBy(datums, ({ code }) => root(code))]
    .sort(([one], [other]) => (other === 6326) - (one === 6326) || one - other)
    .map(([code, family]) => {
      const { a, rf } = ellipsoids.get(`EPSG:${family[0].ellipsoid_code}`);
      const figure = `[${Number(a.toFixed(2))}, ${Number(rf.toFixed(4))}]`;
      if (!figures.includes(figure)) figures.push(figure);
      const codes = [
        code,
        ...family
          .map((datum) => datum.code)
          .filter((other) => other !== code)
          .reverse(),
      ];
      const hashes = (names.get(code) ?? []).map(({ key }) => `:${nameHash(key)}`).join('');
      return [`#${codes.join('#')}#`, figures.indexOf(figure), hashes, ...routesOf(code).map(encodeShift)].join('|');
    });
  return `${HEADER}
/** Semi-major axis and inverse flattening, to a centimetre: they only confirm a match. */
export const ELLIPSOIDS: [number, number][] = [${figures.join(', ')}];

export const ROWS: string = \`
${rows.join('\n')}
\`;
`;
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
