// A whole `zarr.json`, or version 2's `.zmetadata`. Any node's attributes may hold the CRS, in one of several ways.
import type { ResolvedCrs } from '../crs/resolved.js';
import type { Registry } from '../epsg/registry.js';
import { isGridMapping, readGridMapping } from './cf/index.js';
import { fieldsOf, hasAny, isFields, refuse, textOf, type Fields } from './fields.js';
import { isStac, readStac } from './json.js';
import { readStatement, soleCrs } from './statement.js';
import { codeIn } from './text.js';

/** Also the attributes alone, where they are as GDAL writes them. */
export const isZarr = (fields: Fields) => hasAny(fields, ['zarr_format', 'zarr_consolidated_format', '_CRS']);

/** The attributes of the node itself, and of those beneath it where the file lists them. */
function attributesIn(fields: Fields): { own: Fields; beneath: Fields[] } {
  if (fields._CRS) return { own: fields, beneath: [] };
  if (fields.zarr_consolidated_format !== undefined) {
    const { '.zattrs': own, ...files } = fieldsOf(fields.metadata);
    const names = Object.keys(files).filter((name) => name.endsWith('.zattrs'));
    return { own: fieldsOf(own), beneath: names.map((name) => fieldsOf(files[name])) };
  }
  const nodes = Object.values(fieldsOf(fieldsOf(fields.consolidated_metadata).metadata));
  return { own: fieldsOf(fields.attributes), beneath: nodes.map((node) => fieldsOf(fieldsOf(node).attributes)) };
}

/** CF keeps the unit on the x variable. */
function unitAmong(variables: Fields[]): string | undefined {
  const x = variables.find((one) => one.standard_name === 'projection_x_coordinate' || one.axis === 'X');
  const unit = x && textOf(x, 'units');
  return unit?.startsWith('degree') ? undefined : unit;
}

/** Undefined for a node that says nothing of a CRS. */
function readerOf(registry: Registry, attributes: Fields, unit: string | undefined): (() => ResolvedCrs) | undefined {
  if (isGridMapping(attributes)) return () => readGridMapping(registry, attributes, unit);
  if (isStac(attributes)) return () => readStac(registry, attributes);
  // GDAL's member, and the drafts of Zarr's own convention.
  const nested = [attributes._CRS, attributes['geo:proj'], fieldsOf(attributes.geo).proj].find(isFields);
  const plain = textOf(attributes, 'crs');
  // Some files have the name of another variable there.
  if (!nested && !(plain && (codeIn(plain) || /[[=]/.test(plain)))) return undefined;
  const { projjson, ...texts } = nested ?? {};
  const definitions = [textOf(texts, 'wkt2', 'wkt'), [projjson].find(isFields), nested ? undefined : plain];
  return () => readStatement(registry, { holder: 'The Zarr node', definitions, code: textOf(texts, 'code', 'url') });
}

export function readZarr(registry: Registry, fields: Fields, given: string | undefined): ResolvedCrs {
  const { own, beneath } = attributesIn(fields);
  const unit = given ?? unitAmong(beneath);
  const readOwn = readerOf(registry, own, unit);
  if (readOwn) return readOwn();
  const crss = beneath.flatMap((attributes) => readerOf(registry, attributes, unit)?.() ?? []);
  return (
    soleCrs(crss, "The Zarr store's arrays", 'pass the metadata of the one that you mean to show') ??
    refuse(
      'empty',
      'The Zarr node has no CRS. Pass the zarr.json of the array that grid_mapping names, or of its group',
    )
  );
}
