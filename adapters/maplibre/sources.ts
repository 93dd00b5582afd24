// Each kind of source of a style, made fit for a projection.
import type { GeoJSONSourceSpecification, RequestTransformFunction, SourceSpecification } from 'maplibre-gl';
import type { CrsError } from '../../src/running.js';
import { warpVectorTiles } from '../../src/vector/index.js';
import { prepareForGeoJson } from './geojson.js';
import type { Projection } from './projection.js';
import { serve, type GetTile } from './protocol.js';
import { RASTER_TILE_SIZE, rasterTiles } from './raster.js';
import { load } from './requests.js';
import { describe, tileUrl, type TiledSource, type TileSet } from './tile-set.js';

export interface Setting {
  projection: Projection;
  /** What to add to a zoom number of the given style. */
  zoomChange: number;
  transformRequest: RequestTransformFunction | undefined;
  onError(error: CrsError): void;
}

/** MapLibre's highest. Magnifying one of our tiles would magnify its rounding, so each zoom gets tiles of its own. */
const LAST_ZOOM = 24;
const DEFAULT_TOLERANCE = 0.375;

function loaderOf(set: TileSet, type: 'arrayBuffer' | 'image', transformRequest: RequestTransformFunction) {
  return (z: number, x: number, y: number, signal: AbortSignal) =>
    load(tileUrl(set, z, x, y), ['Tile', type], transformRequest, signal) as Promise<ArrayBuffer | undefined>;
}

async function vectorTiles(set: TileSet, setting: Setting, transform: RequestTransformFunction): Promise<GetTile> {
  const { minzoom: minZoom, maxzoom: maxZoom, bounds } = set;
  const options = { minZoom, maxZoom, bounds, onError: setting.onError };
  const tiles = await warpVectorTiles(loaderOf(set, 'arrayBuffer', transform), setting.projection.crs, options);
  return async (z, x, y, signal) => (await tiles.getTile(z, x, y, signal)).buffer;
}

async function warpTiled(source: TiledSource, setting: Setting): Promise<SourceSpecification> {
  const set = await describe(source, setting.transformRequest);
  if (set.encoding === 'mlt') throw new Error("its tiles are in MapLibre's MLT format, and only MVT can be re-cut");
  const template = await serve(set.tiles[0], async (likeTheMap) => {
    const transform = setting.transformRequest ?? likeTheMap;
    return source.type === 'vector'
      ? vectorTiles(set, setting, transform)
      : rasterTiles(set, setting.projection, loaderOf(set, 'image', transform), setting.onError);
  });
  const { attribution } = set;
  // No bounds: MapLibre would take them for a box on the map, which they are not around a pole.
  const common = { tiles: [template], maxzoom: LAST_ZOOM, ...(attribution && { attribution }) };
  if (source.type === 'raster') return { type: 'raster', ...common, tileSize: RASTER_TILE_SIZE };
  return { type: 'vector', ...common, ...(source.promoteId && { promoteId: source.promoteId }) };
}

async function warpGeoJson(source: GeoJSONSourceSpecification, setting: Setting): Promise<SourceSpecification> {
  const obstacle = await prepareForGeoJson();
  if (obstacle) throw new Error(obstacle);
  const { maxzoom, clusterMaxZoom, tolerance = DEFAULT_TOLERANCE } = source;
  const shifted = (zoom: number) => Math.max(0, Math.min(LAST_ZOOM, zoom + Math.round(setting.zoomChange)));
  return {
    ...source,
    ...(maxzoom !== undefined && { maxzoom: shifted(maxzoom) }),
    ...(clusterMaxZoom !== undefined && { clusterMaxZoom: shifted(clusterMaxZoom) }),
    // `setStyle` keeps a source that looks the same, with the tiles that it cut in the old projection.
    tolerance: tolerance + setting.projection.number * 1e-9,
  };
}

/** Fails, with the reason as its message, for a source that cannot be shown in its right place. */
export async function warpSource(source: SourceSpecification, setting: Setting): Promise<SourceSpecification> {
  if (source.type === 'vector' || source.type === 'raster') return warpTiled(source, setting);
  if (source.type === 'geojson') return warpGeoJson(source, setting);
  throw new Error(`a source of type ${JSON.stringify(source.type)} cannot be reprojected`);
}
