import { applyBackground, applyStyle } from 'ol-mapbox-style';
import type Layer from 'ol/layer/Layer.js';
import TileLayer from 'ol/layer/Tile.js';
import VectorTileLayer from 'ol/layer/VectorTile.js';
import type { Projection } from 'ol/proj.js';
import TileWMS from 'ol/source/TileWMS.js';
import XyzSource from 'ol/source/XYZ.js';
import type { StyleSpecification, VectorSourceSpecification } from 'maplibre-gl';
import { warpSource } from 'prjkit/ol';
import { WarpedVectorTileSource } from 'prjkit/vector/ol';
import type { Backdrop, RasterTiles } from '../types.js';

async function vectorLayer(style: StyleSpecification, projection: Projection, onError: () => void) {
  const [id, found] = Object.entries(style.sources).find(([, { type }]) => type === 'vector')!;
  const { url, tiles, maxzoom, attribution } = found as VectorSourceSpecification;
  const source = new WarpedVectorTileSource({
    url: url ?? tiles![0],
    maxZoom: maxzoom,
    attributions: attribution,
    projection,
  });
  source.on(['tileloaderror', 'error'], onError);
  // In a canvas of its own, or its labels would be drawn last, over the user's data.
  const layer = new VectorTileLayer({ source, declutter: true, renderMode: 'vector', className: 'ol-layer basemap' });
  const options = { source: id, updateSource: false, resolutions: source.getStyleResolutions() };
  await Promise.all([applyStyle(layer, style, options), applyBackground(layer, style, options)]);
  return layer;
}

function rasterLayer({ url, maxZoom, attribution, wms }: RasterTiles, projection: Projection, onError: () => void) {
  const shared = { attributions: attribution || undefined, wrapX: false };
  const source = wms
    ? new TileWMS({ ...shared, url: wms.url, params: { LAYERS: wms.layers } })
    : new XyzSource({ ...shared, url, maxZoom });
  source.on('tileloaderror', onError);
  return new TileLayer({ source: wms ? source : warpSource(source, projection) });
}

export async function backdropLayers(
  { style, raster }: Backdrop,
  projection: Projection,
  onError: () => void,
): Promise<Layer[]> {
  const vector = await vectorLayer(style, projection, onError);
  return raster ? [vector, rasterLayer(raster, projection, onError)] : [vector];
}
