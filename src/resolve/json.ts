// The objects that keep a CRS as a code or a text under some name: ArcGIS's, STAC's and databases' rows.
import type { ResolvedCrs } from '../crs/resolved.js';
import { addHeights } from '../epsg/lookup.js';
import type { Registry } from '../epsg/registry.js';
import { hasAny, isFields, numberOf, refuse, textOf, type Fields } from './fields.js';
import { numberedCode, readStatement, soleCrs, type Statement } from './statement.js';

/** An ArcGIS spatial reference, from itself or from the geometry, feature set or service that has it. */
export function spatialReferenceIn(fields: Fields): Fields | undefined {
  if (hasAny(fields, ['wkid', 'latestWkid', 'wkt', 'wkt2'])) return fields;
  const holders = [fields, fields.extent, fields.fullExtent].filter(isFields);
  return holders.map((holder) => holder.spatialReference).find(isFields);
}

export function readSpatialReference(registry: Registry, reference: Fields): ResolvedCrs {
  const crs = readStatement(registry, {
    holder: 'The ArcGIS spatial reference',
    definitions: [textOf(reference, 'wkt2'), textOf(reference, 'wkt')],
    code: numberedCode(numberOf(reference, 'latestWkid', 'wkid')),
  });
  const heights = numberedCode(numberOf(reference, 'latestVcsWkid', 'vcsWkid'));
  return heights && !crs.vertical ? addHeights(registry, crs, heights) : crs;
}

const ROW_COLUMNS = ['srtext', 'proj4text', 'auth_srid', 'organization_coordsys_id', 'definition_12_063', 'srs_id'];

/** A row of PostGIS's or SpatiaLite's `spatial_ref_sys`, or of a GeoPackage's `gpkg_spatial_ref_sys`. */
export const isRow = (fields: Fields) => hasAny(fields, ROW_COLUMNS);

export function readRow(registry: Registry, row: Fields): ResolvedCrs {
  const authority = textOf(row, 'auth_name', 'organization')?.toUpperCase() ?? 'NONE';
  const number = numberOf(row, 'auth_srid', 'organization_coordsys_id');
  // A GeoPackage keeps the numbers 0 and -1 for data whose CRS is not known.
  const isUndefined = !numberedCode(numberOf(row, 'srs_id') ?? 1);
  const texts = ['definition_12_063', 'definition', 'srtext'].map((column) => textOf(row, column));
  return readStatement(registry, {
    holder: 'The row',
    definitions: isUndefined ? [] : texts.filter((text) => text?.toLowerCase() !== 'undefined'),
    code: /^(EPSG|ESRI)$/.test(authority) ? numberedCode(number, authority) : undefined,
    projString: textOf(row, 'proj4text'),
  });
}

const STAC_FIELDS = ['proj:code', 'proj:epsg', 'proj:wkt2', 'proj:projjson'];

function stacStatement(fields: Fields): Statement {
  const projJson = fields['proj:projjson'];
  return {
    holder: 'The STAC record',
    definitions: [textOf(fields, 'proj:wkt2'), isFields(projJson) ? projJson : textOf(fields, 'proj:projjson')],
    code: textOf(fields, 'proj:code') ?? numberedCode(numberOf(fields, 'proj:epsg')),
  };
}

/** A STAC item, its properties or one of its assets. */
export const isStac = (fields: Fields) =>
  [fields, fields.properties].filter(isFields).some((one) => hasAny(one, [...STAC_FIELDS, 'stac_version']));

export function readStac(registry: Registry, record: Fields): ResolvedCrs {
  const statementsOf = (holders: unknown[]) =>
    holders
      .filter(isFields)
      .map(stacStatement)
      .filter(({ definitions, code }) => code ?? definitions.some(Boolean));
  const [own] = statementsOf([record, record.properties]);
  if (own) return readStatement(registry, own);
  const ofAssets = statementsOf(isFields(record.assets) ? Object.values(record.assets) : []);
  const crss = ofAssets.map((statement) => readStatement(registry, statement));
  return (
    soleCrs(crss, "The STAC item's assets", 'pass the asset that you mean to show') ??
    refuse('empty', 'The STAC record has no proj:code, proj:epsg, proj:wkt2 or proj:projjson')
  );
}
