// Entwine's point tiles (EPT) and CityJSON.
import type { ResolvedCrs } from '../crs/resolved.js';
import { addHeights } from '../epsg/lookup.js';
import type { Registry } from '../epsg/registry.js';
import { fieldsOf, hasAny, isFields, numberOf, textOf, type Fields } from './fields.js';
import { numberedCode, readStatement } from './statement.js';

/** EPT's `srs`, from itself or from its `ept.json`, which may have none. */
export function eptSrsIn(fields: Fields): Fields | undefined {
  if ('authority' in fields && 'horizontal' in fields) return fields;
  const isEpt = hasAny(fields, ['hierarchyType', 'dataType']) && hasAny(fields, ['span', 'boundsConforming']);
  return isEpt || (isFields(fields.srs) && hasAny(fields.srs, ['horizontal', 'wkt']))
    ? fieldsOf(fields.srs)
    : undefined;
}

export function readEpt(registry: Registry, srs: Fields): ResolvedCrs {
  const codeOf = (name: string) => numberedCode(numberOf(srs, name), textOf(srs, 'authority')?.toUpperCase());
  const definitions = [textOf(srs, 'wkt2'), textOf(srs, 'wkt')];
  const crs = readStatement(registry, { holder: 'The EPT data set', definitions, code: codeOf('horizontal') });
  const heights = codeOf('vertical');
  return heights && !crs.vertical ? addHeights(registry, crs, heights) : crs;
}

/** A CityJSON file, or its `metadata`. */
export const isCityJson = (fields: Fields) => fields.type === 'CityJSON' || typeof fields.referenceSystem === 'string';

export function readCityJson(registry: Registry, fields: Fields): ResolvedCrs {
  const metadata = fields.type === 'CityJSON' ? fieldsOf(fields.metadata) : fields;
  // Before version 0.7 it was a number.
  const code = numberedCode(numberOf(fieldsOf(metadata.crs), 'epsg'));
  return readStatement(registry, { holder: 'The CityJSON', definitions: [textOf(metadata, 'referenceSystem')], code });
}
