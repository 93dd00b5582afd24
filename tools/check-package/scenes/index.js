// For each how-to: the data files that its reader would bring, stand-ins for the sites that it asks, and what its page
// must then show. Every position comes from PROJ, and every data file from GDAL.
import { editAndExport, fixedCrs, geotiff, geotiffInLeaflet, millionPoints, shapefile } from './files.js';
import { arctic, serverRendering } from './frameworks.js';
import { antarctic, lambert, serverCrs, tileLayer } from './services.js';
import { arcticBasemap } from './vector.js';

export const SCENES = {
  shapefile,
  'lambert-ii': lambert,
  antarctic,
  geotiff,
  'geotiff-leaflet': geotiffInLeaflet,
  'million-points': millionPoints,
  'edit-and-export': editAndExport,
  'fixed-crs': fixedCrs,
  'tile-layer': tileLayer,
  'vector-maplibre': arcticBasemap(),
  'vector-leaflet': arcticBasemap({ blue: [15.63, 78.22] }),
  'vector-openlayers': arcticBasemap(),
  'server-crs': serverCrs,
  react: arctic,
  vue: arctic,
  'server-rendering': serverRendering,
};
