import type { LayerSpecification, RequestTransformFunction, SourceSpecification } from 'maplibre-gl';
import type { StyleSpecification } from 'maplibre-gl';
import { asCrs, type Crs, type CrsError, type CrsWarning } from '../../src/running.js';
import { prepareForGeoJson } from './geojson.js';
import { checkVersion } from './maplibre.js';
import { homeView, projectionFor } from './projection.js';
import { isServed } from './protocol.js';
import { readStyle } from './read-style.js';
import { warpSource, type Setting } from './sources.js';
import { shiftLayer, shiftProperties } from './zooms.js';

/** Options of `warpStyle`. */
export interface WarpStyleOptions {
  /** As the map's option of that name, for the style, its TileJSON and its tiles, which the map no longer loads itself. */
  transformRequest?: RequestTransformFunction;
  /** Told of each part of the style that is left out. By default that goes to the console. */
  onWarning?: (warning: CrsWarning) => void;
  /** Told of each source tile that is damaged or fails to load, and leaves a gap. By default that goes to the console. */
  onError?: (error: CrsError) => void;
}

/** What a warped style keeps in its metadata, so that it can be warped again, for another CRS or in another page. */
interface WarpRecord {
  zoomShift: number;
  sources: StyleSpecification['sources'];
}

const RECORD = 'prjkit:warp';

type LeaveOut = (what: string, reason: string) => void;

const toConsole = ({ message }: { message: string }) => console.warn('%s', `prjkit: ${message}`);

/** These two expressions compare a feature with a shape as if the tiles were Web Mercator's. */
function usesShapes(value: unknown): boolean {
  if (!Array.isArray(value) || value[0] === 'literal') return false;
  const [operator, shape] = value;
  return ((operator === 'within' || operator === 'distance') && Boolean(shape?.type)) || value.some(usesShapes);
}

function canShow(layer: LayerSpecification, leaveOut: LeaveOut): boolean {
  const values = [Reflect.get(layer, 'filter'), ...Object.values({ ...layer.paint, ...layer.layout })];
  if (!values.some(usesShapes)) return true;
  leaveOut(`The layer ${JSON.stringify(layer.id)}`, '"within" and "distance" work only in Web Mercator');
  return false;
}

async function warpSources(given: [string, SourceSpecification][], setting: Setting, leaveOut: LeaveOut) {
  const outcomes = await Promise.allSettled(given.map(([, source]) => warpSource(source, setting)));
  const sources = new Map<string, SourceSpecification>();
  outcomes.forEach((outcome, k) => {
    const [id] = given[k];
    if (outcome.status === 'fulfilled') sources.set(id, outcome.value);
    else leaveOut(`The source ${JSON.stringify(id)}, with its layers,`, outcome.reason.message);
  });
  return sources;
}

/**
 * A Web Mercator style, or its URL, as a style that shows the same map in a CRS and opens on that CRS's home. It needs
 * MapLibre GL JS 6.15 or later. The result's tiles are made in this page; to use it in another, warp it again there.
 */
export async function warpStyle(
  style: StyleSpecification | string | URL,
  crs: Crs,
  options: WarpStyleOptions = {},
): Promise<StyleSpecification> {
  checkVersion();
  const { transformRequest, onWarning = toConsole, onError = toConsole } = options;
  const leaveOut: LeaveOut = (what, reason) =>
    onWarning({ code: 'ignored', message: `${what} is left out: ${reason}` });
  const projection = projectionFor(asCrs(crs));
  // Whatever the style has, GeoJSON may be added to the map as soon as it has loaded.
  const workersReady = prepareForGeoJson();
  const { terrain, ...given } = await readStyle(style, transformRequest);
  const { layers, light, sky } = given;
  const metadata = given.metadata as { [RECORD]?: WarpRecord } | undefined;
  const before = metadata?.[RECORD];
  const zoomChange = (before?.zoomShift ?? 0) - projection.zoomShift;

  const unwarped = Object.entries(given.sources).map(([id, source]): [string, SourceSpecification] => [
    id,
    (isServed(source) && before?.sources[id]) || source,
  ]);
  const sources = await warpSources(unwarped, { projection, zoomChange, transformRequest, onError }, leaveOut);
  if (terrain) leaveOut('The terrain', 'heights cannot be reprojected');
  const isLost = (layer: LayerSpecification) =>
    'source' in layer && Object.hasOwn(given.sources, layer.source) && !sources.has(layer.source);
  const tiled = unwarped.filter(([id]) => sources.has(id) && isServed(sources.get(id)!));
  const record: WarpRecord = { zoomShift: projection.zoomShift, sources: Object.fromEntries(tiled) };
  await workersReady;

  return {
    ...given,
    ...homeView(asCrs(crs), projection),
    metadata: { ...metadata, [RECORD]: record },
    projection: { type: projection.name },
    sources: Object.fromEntries(sources),
    layers: layers
      .filter((layer) => !isLost(layer) && canShow(layer, leaveOut))
      .map((layer) => shiftLayer(layer, zoomChange)),
    ...(light && { light: shiftProperties(light, zoomChange) }),
    ...(sky && { sky: shiftProperties(sky, zoomChange) }),
  };
}
