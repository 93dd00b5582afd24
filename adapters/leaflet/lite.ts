// The lite entry, where a CRS is a Crs or a built-in code.
export * from './common-exports.js';
export { toLeafletCrs } from './crs/leaflet-crs.js';
export { ProjectedGeoJson, type ProjectedGeoJsonOptions } from './geojson/layer.js';
export { WarpedImageOverlay, type WarpedImageOverlayOptions } from './warp/image-overlay.js';
export { fromWmts } from './reading/lite-wmts.js';
