// The full entry, where whatever takes a CRS reads a text first.
export * from './common-exports.js';
export { ProjectedGeoJson, type ProjectedGeoJsonOptions } from './reading/geojson.js';
export { WarpedImageOverlay, type WarpedImageOverlayOptions } from './reading/image-overlay.js';
export { toLeafletCrs } from './reading/leaflet-crs.js';
export { fromWmts } from './reading/wmts.js';
