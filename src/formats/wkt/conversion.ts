// The method and parameters of a projected CRS in WKT, to a draft that is free of their spelling and units.
import { ellipsoidGap, type Definition } from '../../definition/definition.js';
import { quote, refuse, type Warn } from '../../definition/errors.js';
import type { ParameterKey } from '../../definition/method.js';
import { epsgNumber, simplify } from '../../definition/names.js';
import { DEGREES, METRE, toDegrees } from '../../definition/units.js';
import { newDraft, settle, type Draft, type Unprojected } from '../draft.js';
import { findMethod, findParameter, KINDS } from '../names.js';
import { readProjString } from '../proj-string.js';
import { checkedUnit, exactAngle } from '../units.js';
import { extension } from './datum.js';
import * as wkt from './nodes.js';
import type { Node } from './syntax.js';

type Projected = Unprojected & Required<Pick<Definition, 'base'>>;

function readParameter(node: Node, draft: Draft, crs: Projected, isWkt2: boolean, warn: Warn): void {
  const name = simplify(wkt.nameOf(node));
  const [written] = wkt.numbers(node, 1, 1);
  const key = findParameter(name, epsgNumber(wkt.codeOf(node)));
  const own = wkt.unitOf(node);
  const kind = key && (KINDS[key] ?? 'angle');
  const unit = own
    ? checkedUnit(own, warn)
    : kind === 'angle'
      ? crs.base.unit
      : kind === 'length'
        ? crs.unit
        : undefined;
  const value = kind === 'angle' ? toDegrees(written, exactAngle(unit!)) : written * (unit?.factor ?? 1);
  // The standard says metres and degrees, but PROJ, whose short form this is, leaves out the unit that the CRS has.
  if (isWkt2 && !own && value !== written) {
    warn('ambiguous', `Parameters without a unit were read in the CRS's own, ${quote(unit!.name)}`);
  }
  const before = key ? draft.values[key] : draft.extras.get(name)?.value;
  if (before !== undefined && Math.abs(before - value) > 1e-9) {
    refuse('invalid-value', `The parameter ${quote(wkt.nameOf(node))} is given twice, with different values`, node);
  }
  const origin = { name: wkt.nameOf(node), place: node };
  draft.spellings.add(name);
  if (!key) draft.extras.set(name, { ...origin, value });
  else [draft.values[key], draft.origins[key]] = [value, origin];
}

/** PROJ writes what EPSG has no method for as `METHOD["PROJ mill"]`, with a PROJ string's terms as the parameters. */
function projMethod(holder: Node): string | undefined {
  const terms = /^PROJ(?: |-based operation method: \+?proj=)(.+)/.exec(
    wkt.child(holder, wkt.METHOD)?.values[0] ?? '',
  )?.[1];
  const termOf = (node: Node) => {
    const unit = exactAngle(wkt.unitOf(node) ?? METRE);
    const [value] = wkt.numbers(node, 1, 1);
    return ` +${wkt.nameOf(node)}=${wkt.child(node, 'ANGLEUNIT') || unit.factor === DEGREES.factor ? toDegrees(value, unit) : value * unit.factor}`;
  };
  return terms && `+proj=${terms}${wkt.children(holder, 'PARAMETER').map(termOf).join('')}`;
}

export function readConversion(node: Node, crs: Projected, warn: Warn): Definition {
  const holder = wkt.child(node, 'CONVERSION') ?? node;
  // What WKT has no word for, GDAL and PROJ keep as a PROJ string: in the method's name, an extension or a remark.
  const remark = wkt.children(node, 'REMARK')[0]?.values[0]?.split('PROJ CRS string: ')[1];
  const projString = projMethod(holder) ?? extension(node, 'PROJ4') ?? remark;
  const methodNode = projString ? wkt.child(holder, wkt.METHOD) : wkt.required(holder, wkt.METHOD);
  const spelling = simplify(methodNode ? wkt.nameOf(methodNode) : '');
  const epsgCode = methodNode && epsgNumber(wkt.codeOf(methodNode));
  const method = findMethod(spelling, epsgCode);
  const extended = projString && readExtension(projString, node, crs, warn);
  if (!method) {
    return (
      extended ||
      refuse('unknown-method', `The projection method ${quote(wkt.nameOf(methodNode!))} is not supported`, methodNode)
    );
  }
  const draft = { ...newDraft(method, spelling, methodNode!), epsgCode };
  for (const parameter of wkt.children(holder, 'PARAMETER'))
    readParameter(parameter, draft, crs, holder !== node, warn);
  const definition = settle(draft, crs, extended ? () => {} : warn);
  if (!extended) return definition;
  const [own, other] = [definition.conversion!.values, extended.conversion!.values];
  const differs = (key: ParameterKey) => Math.abs(own[key]! - other[key]!) > 1e-6;
  const family = (one: Definition) => one.conversion!.method.projId?.replace('web', '');
  if (family(definition) !== family(extended) || (Object.keys(own) as ParameterKey[]).some(differs)) {
    warn('contradiction', 'The PROJ string inside the text, which was used, differs from the rest');
  }
  return { ...extended, axes: definition.axes };
}

/** The string gives the projection. It gives the datum too if its ellipsoid is another, as Web Mercator's may be. */
function readExtension(projString: string, node: Node, crs: Projected, warn: Warn): Definition {
  const { conversion, axes, datum, shift } = readProjString(projString, warn, node, crs.datum.ellipsoid);
  if (!conversion) refuse('incomplete', 'The PROJ string inside the text has no projection', node);
  const ownDatum = ellipsoidGap(datum.ellipsoid, crs.datum.ellipsoid) > 0.01 && { datum, shift };
  return { ...crs, conversion, axes: projString.includes('axis=') ? axes : (crs.axes ?? axes), ...ownDatum };
}
