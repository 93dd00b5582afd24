// The core's datum table, whose format `src/datums/table/packed.ts` describes.
import { nameHash, plainName } from '../../src/datums/table/name-hash.ts';
import { datumKey, isPlaceholder } from '../../src/definition/names.ts';
import { aliases, areas, ellipsoids, former, groupBy, query } from './database.js';
import { datumFiles } from './datum-parts.js';
import { ellipsoidOf, plain, routesOf } from './routes.js';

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
const formerNamesOf = (table, code) => former.names[`${table} EPSG:${code}`] ?? [];

/** A datum's names, from the surest to the least sure. */
function namesByRank({ code, name }) {
  const crss = crssOf.get(code);
  const other = aliasesOf('geodetic_datum', code);
  return [
    [name, ...formerNamesOf('geodetic_datum', code)],
    other.filter(({ source }) => source !== 'EPSG').map((alias) => alias.name),
    [...crss.flatMap((crs) => [crs.name, ...formerNamesOf('geodetic_crs', crs.code)]), ...(SHORT_FORMS[code] ?? [])],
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
    `${plainName(key)} ${Math.round(ellipsoids.get(`EPSG:${datum.ellipsoid_code}`).a)}`;
  const winners = [
    ...groupBy(
      claims.filter(({ key }) => !isPlaceholder(key)),
      contest,
    ).values(),
  ].flatMap((rivals) => {
    const surest = rivals.filter(({ rank }) => rank === Math.min(...rivals.map((rival) => rival.rank)));
    return surest.every(({ datum }) => plain(datum.code) === plain(surest[0].datum.code)) ? [surest[0]] : [];
  });
  return groupBy(winners, ({ datum }) => plain(datum.code));
}

function checkHashes(keys) {
  for (const same of groupBy(keys, nameHash).values()) {
    if (new Set(same.map(plainName)).size > 1) throw new Error(`The names ${same.join(' and ')} have one hash`);
  }
}

export function datumTables() {
  const names = assignNames();
  checkHashes([...names.values()].flat().map(({ key }) => key));
  const rows = [...groupBy(datums, ({ code }) => plain(code))]
    .sort(([one], [other]) => one - other)
    .flatMap(([code, family]) => {
      const { routes, coincides } = routesOf(code);
      if (!routes.length) return [];
      return {
        codes: [code, ...family.map((datum) => datum.code).filter((other) => other !== code)],
        ellipsoid: ellipsoidOf(code),
        hashes: (names.get(code) ?? []).map(({ key }) => nameHash(key)),
        area: areas.get(`geodetic_crs EPSG:${crssOf.get(code)[0].code}`),
        routes,
        coincides,
      };
    });
  return datumFiles(rows);
}
