// The XML files that stand beside data: GDAL's .aux.xml and .vrt, and QGIS's .qmd.
import type { ResolvedCrs } from '../crs/resolved.js';
import type { Registry } from '../epsg/registry.js';
import { CrsError } from '../definition/errors.js';
import { all, parseXml, textOf, type Element } from '../tiles/xml.js';
import { refuse } from './fields.js';
import { readStatement } from './statement.js';

const ROOTS = /<(PAMDataset|VRTDataset|qgis|spatialrefsys)[\s/>]/;

const textAt = (element: Element | undefined, ...path: string[]) => textOf(element, ...path) || undefined;

function readGdal(registry: Registry, root: Element): ResolvedCrs {
  const [srs] = all(root, 'SRS');
  // ArcGIS keeps its own copy, and at times no other.
  const [esri] = all(root, 'Metadata', 'GeodataXform', 'SpatialReference');
  const ofControlPoints = all(root, 'GCPList')[0]?.attributes?.get('Projection') || undefined;
  const definitions = [textAt(srs), textAt(esri, 'WKT'), ofControlPoints];
  const crs = readStatement(registry, { holder: "GDAL's XML file", definitions });

  const firstAxis = srs?.attributes?.get('dataAxisToSRSAxisMapping')?.split(',')[0].trim();
  const declaresAxes = /AXIS\s*[[(]/i.test(srs?.text ?? '');
  if (!firstAxis || !declaresAxes || firstAxis === (crs.northingFirst ? '2' : '1')) return crs;
  const message = "The file's dataAxisToSRSAxisMapping says that its data has y before x, which was not followed";
  return crs.derive({}, [{ code: 'ignored', message }]);
}

function readQgis(registry: Registry, root: Element): ResolvedCrs {
  const paths = [['crs'], ['projectCrs']].flatMap((path) => all(root, ...path, 'spatialrefsys'));
  const system = root.name === 'spatialrefsys' ? root : paths[0];
  const code = textAt(system, 'authid');
  return readStatement(registry, {
    holder: "QGIS's XML file",
    definitions: [textAt(system, 'wkt')],
    code: code?.startsWith('USER:') ? undefined : code,
    projString: textAt(system, 'proj4'),
  });
}

/** Undefined for any other XML. */
export function readSidecar(registry: Registry, text: string): ResolvedCrs | undefined {
  if (!ROOTS.test(text)) return undefined;
  let root;
  try {
    root = parseXml(text);
  } catch (error) {
    if (!(error instanceof CrsError)) throw error;
    if (error.code === 'too-large') refuse('too-large', 'The XML is nested too deep');
    throw new CrsError('syntax', 'The XML is not well-formed', { line: error.line, column: error.column });
  }
  if (root.name.endsWith('Dataset')) return readGdal(registry, root);
  return /^(qgis|spatialrefsys)$/.test(root.name) ? readQgis(registry, root) : undefined;
}
