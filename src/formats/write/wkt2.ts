// WKT 2 (ISO 19162:2019), from the structure that PROJJSON has.
import { DEGREE } from '../../math/angles.js';
import type { AnyCrsJson, AxisJson, CrsJson, Named, OperationJson, UnitJson } from './projjson.js';
import { node, text } from './syntax.js';

function unitNode(unit: UnitJson): string {
  if (typeof unit !== 'string')
    return node(unit.type === 'AngularUnit' ? 'ANGLEUNIT' : 'LENGTHUNIT', text(unit.name), unit.conversion_factor);
  return unit === 'degree'
    ? node('ANGLEUNIT', text(unit), DEGREE)
    : node(unit === 'metre' ? 'LENGTHUNIT' : 'SCALEUNIT', text(unit), 1);
}

function identified(
  keyword: string,
  { name, id, remarks }: Named & { remarks?: string },
  ...parts: (string | number | undefined)[]
): string {
  return node(
    keyword,
    text(name),
    ...parts,
    id && node('ID', text(id.authority), typeof id.code === 'string' ? text(id.code) : id.code),
    remarks && node('REMARK', text(remarks)),
  );
}

function axisNode({ name, abbreviation, direction, meridian, unit }: AxisJson, k: number): string {
  const along = meridian && node('MERIDIAN', meridian.longitude, unitNode('degree'));
  return node(
    'AXIS',
    text(`${name.toLowerCase()} (${abbreviation})`),
    direction,
    along,
    node('ORDER', k + 1),
    unitNode(unit),
  );
}

function datumNodes({ datum }: CrsJson): string[] {
  const { ellipsoid, prime_meridian: meridian = { name: 'Greenwich', longitude: 0 } } = datum!;
  if (!ellipsoid) return [identified('VDATUM', datum!)];
  const figure = identified(
    'ELLIPSOID',
    ellipsoid,
    ellipsoid.radius ?? ellipsoid.semi_major_axis,
    ellipsoid.inverse_flattening ?? 0,
    unitNode('metre'),
  );
  return [identified('DATUM', datum!, figure), identified('PRIMEM', meridian, meridian.longitude, unitNode('degree'))];
}

/** In an abridged transformation the units are fixed, and the scale is a ratio. */
function abridged(operation: OperationJson): string {
  const parameters = operation.parameters.map((parameter) => {
    const { name, value } = parameter;
    if (typeof value === 'string') return identified('PARAMETERFILE', parameter, text(value));
    return identified('PARAMETER', parameter, name === 'Scale difference' ? 1 + value * 1e-6 : value);
  });
  return identified('ABRIDGEDTRANSFORMATION', operation, identified('METHOD', operation.method), ...parameters);
}

export function writeWkt2(crs: AnyCrsJson): string {
  if ('source_crs' in crs) {
    return node(
      'BOUNDCRS',
      node('SOURCECRS', writeWkt2(crs.source_crs)),
      node('TARGETCRS', writeWkt2(crs.target_crs)),
      abridged(crs.transformation),
    );
  }
  if (crs.components) return identified('COMPOUNDCRS', crs, ...crs.components.map(writeWkt2));
  const { base_crs: base, conversion, bbox } = crs;
  const { subtype, axis } = crs.coordinate_system!;
  const system = [
    node('CS', subtype, axis.length),
    ...axis.map(axisNode),
    bbox &&
      node(
        'USAGE',
        node('SCOPE', text('unknown')),
        node('BBOX', bbox.south_latitude, bbox.west_longitude, bbox.north_latitude, bbox.east_longitude),
      ),
  ];
  if (!base || !conversion)
    return identified(subtype === 'vertical' ? 'VERTCRS' : 'GEOGCRS', crs, ...datumNodes(crs), ...system);
  const parameters = conversion.parameters.map((parameter) =>
    identified('PARAMETER', parameter, parameter.value, unitNode(parameter.unit!)),
  );
  const isProjected = crs.type === 'ProjectedCRS';
  return identified(
    isProjected ? 'PROJCRS' : 'GEOGCRS',
    crs,
    identified('BASEGEOGCRS', base, ...datumNodes(base), unitNode(base.coordinate_system!.axis[0].unit)),
    identified(
      isProjected ? 'CONVERSION' : 'DERIVINGCONVERSION',
      conversion,
      identified('METHOD', conversion.method),
      ...parameters,
    ),
    ...system,
  );
}
