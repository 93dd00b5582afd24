// The names that are the very same in the lite and the full entry.
export { ProjectedBounds } from './bounds/projected-bounds.js';
export type { LeafletCrsOptions } from './crs/leaflet-crs.js';
export { GraticuleLayer, type GraticuleOptions } from './graticule/layer.js';
export { ProjectedMap, upgradeMap } from './map/projected-map.js';
export { followGraticule } from './shapes/follow-graticule.js';
export { fromTileGrid, type Basemap, type WmtsLayer } from './tiles/basemap.js';
export type { MatrixLayerOptions } from './tiles/matrix-layer.js';
export { WmsLayer } from './tiles/wms-layer.js';
export { WarpedTileLayer, type WarpedTileLayerOptions } from './warp/layer.js';
export { warpLayer, type WarpLayerOptions } from './warp/any-layer.js';
