// What WKT has no word for, GDAL and PROJ keep as a PROJ string: in the method's name, an extension or a remark.
import { ellipsoidGap, type Conversion, type Definition } from '../../definition/definition.js';
import { refuse, type Warn } from '../../definition/errors.js';
import type { ParameterKey } from '../../definition/method.js';
import { DEGREES, METRE, toDegrees } from '../../definition/units.js';
import { part } from '../../parts/store.js';
import type { Unprojected } from '../draft.js';
import type * as Proj from '../proj/index.js';
import { exactAngle } from '../units.js';
import { extension } from './datum.js';
import * as wkt from './nodes.js';
import type { Node } from './syntax.js';

/** How PROJ starts a remark that holds the string which a CRS was made from. */
export const REMARK_PREFIX = 'PROJ CRS string: ';

/** As in `METHOD["PROJ ob_tran o_proj=moll"]`, whose parameters are named as terms. */
const PROJ_METHOD = /^PROJ(?: |-based operation method: \+?proj=)(.+)/;

function termOf(parameter: Node): string {
  const unit = exactAngle(wkt.unitOf(parameter) ?? METRE);
  const [written] = wkt.numbers(parameter, 1, 1);
  const isAngle = wkt.child(parameter, 'ANGLEUNIT') || unit.factor === DEGREES.factor;
  return `+${wkt.nameOf(parameter)}=${isAngle ? toDegrees(written, unit) : written * unit.factor}`;
}

export function stringFromMethod(holder: Node): string | undefined {
  const methodNode = wkt.child(holder, wkt.METHOD);
  const start = methodNode && PROJ_METHOD.exec(wkt.nameOf(methodNode))?.[1];
  return start && [`+proj=${start}`, ...wkt.children(holder, 'PARAMETER').map(termOf)].join(' ');
}

function stringBeside(crs: Node): string | undefined {
  const [remark] = wkt.children(crs, 'REMARK');
  return extension(crs, 'PROJ4') ?? (remark && wkt.nameOf(remark).split(REMARK_PREFIX)[1]);
}

/** `holder` is the node with the method and its parameters. */
export function embeddedString(crs: Node, holder: Node): string | undefined {
  return stringFromMethod(holder) ?? stringBeside(crs);
}

/** All that the string of a geographic CRS can add to its WKT: how longitudes are wrapped. */
export function readWrapping(crs: Node): Pick<Definition, 'over' | 'longitudeWrap'> {
  const projString = stringBeside(crs);
  if (!projString || !/\b(over|lon_wrap)\b/.test(projString)) return {};
  const { readLongitudeWrap, Terms } = part<typeof Proj>('proj');
  const terms = new Terms(projString, crs);
  return { ...(terms.flag('over') && { over: true }), ...readLongitudeWrap(terms) };
}

/** The string gives the projection. It gives the datum too if its ellipsoid is another, as Web Mercator's may be. */
export function readEmbedded(projString: string, node: Node, crs: Unprojected, warn: Warn): Definition {
  const { readProjString } = part<typeof Proj>('proj');
  const read = readProjString(projString, warn, { place: node, ellipsoid: crs.datum.ellipsoid });
  const { conversion, datum, shift, over } = read;
  if (!conversion) refuse('incomplete', 'The PROJ string inside the text has no projection', node);
  const hasOwnDatum = ellipsoidGap(datum.ellipsoid, crs.datum.ellipsoid) > 0.01;
  return {
    ...crs,
    conversion,
    axes: projString.includes('axis=') ? read.axes : (crs.axes ?? read.axes),
    // GDAL's WKT 1 has a rotated pole as a projected CRS, with a unit that means nothing.
    ...(conversion.method.angular && { unit: read.unit }),
    ...(hasOwnDatum && { datum, shift }),
    ...(over && { over }),
  };
}

/** Whether a text's method and parameters agree with its PROJ string. WKT 1 has Web Mercator under Mercator's name. */
export function saysTheSame(named: Conversion, embedded: Conversion): boolean {
  const familyOf = ({ method }: Conversion) => (method.projId === 'webmerc' ? 'merc' : method.projId);
  const differs = (key: ParameterKey) => Math.abs(named.values[key]! - embedded.values[key]!) > 1e-6;
  return familyOf(named) === familyOf(embedded) && !(Object.keys(named.values) as ParameterKey[]).some(differs);
}
