// The nodes of a WKT 1 as proj4 hands them out: nested objects, such as `GEOGCS.DATUM.SPHEROID.a` and `AUTHORITY.EPSG`.
import { parseWkt, type Node } from '../../src/formats/wkt/syntax.js';
import type { Fields } from './terms.js';

const DEGREE = Math.PI / 180;
const WKT_1 = /^\s*(?=(PROJCS|GEOGCS|GEOCCS|COMPD_CS|LOCAL_CS)\s*[[(])/i;

/** proj4's short names for datums, by what their names hold. */
const DATUM_CODES: [RegExp, string][] = [
  [/^(wgs|world_geodetic_system)_1984$/, 'wgs84'],
  [/^new_zealand_1949$/, 'nzgd49'],
  [/^belge_1972$/, 'rnb72'],
  [/^ch1903\+$/, 'ch1903'],
  [/osgb_1936/, 'osgb36'],
  [/osni_1952/, 'osni52'],
  [/tm65|geodetic_datum_of_1965/, 'ire65'],
  [/israel/, 'isr93'],
];

const childOf = (node: Node | undefined, keyword: string) => node?.children.find((one) => one.keyword === keyword);
const nameOf = (node: Node | undefined) => node?.values[0] ?? '';
const numberOf = (node: Node | undefined, at: number) => node && Number(node.values[at]);

export const withoutUndefined = (fields: Fields): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));

export const unitName = (name: string) => name.toLowerCase().replace(/^metre$/, 'meter');

function datumCodeOf(name: string): string {
  const code = name.toLowerCase().replace(/^d_/, '');
  return DATUM_CODES.find(([pattern]) => pattern.test(code))?.[1] ?? code;
}

function ellipsoidCodeOf(name: string): string {
  return /^international/i.test(name) ? 'intl' : name.replace('_19', '').replace(/[Cc]larke_18/, 'clrk');
}

function datumFields(geographic: Node): Fields {
  const datum = childOf(geographic, 'DATUM');
  const spheroid = childOf(datum, 'SPHEROID');
  return {
    datumCode: datumCodeOf(nameOf(datum ?? geographic)),
    ellps: spheroid && ellipsoidCodeOf(nameOf(spheroid)),
    a: numberOf(spheroid, 1),
    rf: numberOf(spheroid, 2),
    datum_params: childOf(datum, 'TOWGS84')?.values.map(Number),
    from_greenwich: (numberOf(childOf(geographic, 'PRIMEM'), 1) ?? 0) * DEGREE || undefined,
  };
}

/** The fields that a CRS has beside its nodes, whether it is the whole text or a part, as a `GEOGCS` may be. */
function crsFields(crs: Node): Fields {
  const isGeographic = crs.keyword === 'GEOGCS';
  const geographic = isGeographic ? crs : childOf(crs, 'GEOGCS');
  const ofDatum = geographic && datumFields(geographic);
  const unit = childOf(crs, 'UNIT');
  return withoutUndefined({
    type: crs.keyword,
    title: childOf(crs, 'AUTHORITY')?.values.join(':'),
    srsCode: nameOf(crs),
    projName: isGeographic ? 'longlat' : childOf(crs, 'PROJECTION')?.values[0],
    local: crs.keyword === 'LOCAL_CS' || undefined,
    units: unit && unitName(nameOf(unit)),
    to_meter: unit && numberOf(unit, 1)! * (isGeographic ? Number(ofDatum?.a) : 1),
    ...ofDatum,
  });
}

function membersOf({ children }: Node): Fields {
  const axes = children.filter(({ keyword }) => keyword === 'AXIS').map(({ values }) => values);
  const entries = children.map((child): [string, unknown] => {
    if (child.keyword === 'PARAMETER') return [nameOf(child), numberOf(child, 1)];
    return [child.keyword, child.keyword === 'AXIS' ? axes : valueOf(child)];
  });
  return Object.fromEntries(entries.filter(([key]) => key !== '__proto__'));
}

function valueOf(node: Node): unknown {
  const [name, members] = [nameOf(node), membersOf(node)];
  switch (node.keyword) {
    case 'AUTHORITY':
    case 'EXTENSION':
      return { [name]: node.values[1] };
    case 'PROJECTION':
      return node.children.length ? { [name]: members } : name;
    case 'TOWGS84':
      return node.values.map(Number);
    case 'UNIT':
    case 'PRIMEM':
    case 'VERT_DATUM':
      return { name: name.toLowerCase(), convert: numberOf(node, 1), ...members };
    case 'SPHEROID':
      return { name, a: numberOf(node, 1), rf: numberOf(node, 2), ...members };
    case 'COMPD_CS':
      return { name, ...members, type: node.keyword };
    default:
      return { name, ...members, ...(WKT_1.test(`${node.keyword}[`) && crsFields(node)) };
  }
}

/** Nothing for a text of another dialect. A compound CRS has the fields of its horizontal part too. */
export function fieldsOfWkt1(text: string): Fields | undefined {
  const start = WKT_1.exec(text)?.[0].length;
  if (start === undefined) return undefined;
  const [root] = parseWkt(text, start);
  const part = root.keyword === 'COMPD_CS' && root.children.find(({ keyword }) => /^(PROJ|GEOG)CS$/.test(keyword));
  return { ...(part && crsFields(part)), ...(valueOf(root) as Fields) };
}
