import { fileURLToPath } from 'node:url';

/** The package's entries, to their sources. The longest name comes first, as an alias also matches what it starts. */
export const ENTRIES = Object.fromEntries(
  Object.entries({
    'prjkit/lite/ol': 'adapters/ol/lite',
    'prjkit/lite/leaflet': 'adapters/leaflet/lite',
    'prjkit/lite': 'src/lite/index',
    'prjkit/module': 'src/module/index',
    'prjkit/vector/ol': 'adapters/ol/vector-tiles/index',
    'prjkit/vector': 'src/vector/index',
    'prjkit/maplibre': 'adapters/maplibre/index',
    'prjkit/epsg': 'src/epsg/index',
    'prjkit/resolve': 'src/resolve/index',
    'prjkit/proj4': 'adapters/proj4/index',
    'prjkit/ol': 'adapters/ol/index',
    'prjkit/leaflet': 'adapters/leaflet/index',
    prjkit: 'src/index',
  }).map(([name, file]) => [name, fileURLToPath(new URL(`../${file}.ts`, import.meta.url))]),
);
