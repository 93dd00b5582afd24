// Programs to copy. Each is a whole module for Vite, and needs nothing in its page.
import type { Choice } from './choice.js';
import { OPEN_FREE_MAP } from './maps/basemaps.js';
import type { Library } from './maps/libraries.js';

const escape = (character: string) =>
  ({ '\\': '\\\\', "'": "\\'", '\n': '\\n' })[character] ??
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** In single quotes, since WKT is full of double ones. With no <, it is safe inside a script tag too. */
const literal = (text: string) => `'${text.replace(/[\\'<\p{Cc}\u2028\u2029]/gu, escape)}'`;

const setUp = ({ text }: Choice) => `const crs = await resolveCrs(${literal(text)});
const basemap = '${OPEN_FREE_MAP}/styles/liberty';
const target = document.body.appendChild(document.createElement('div'));
target.style.height = '90vh';`;

/** OpenLayers has its own projections for these codes, and a CRS that has one but differs needs another name. */
const BUILT_IN = /^(EPSG:(4326|3857|102100|102113|900913)|ESRI:(102100|102113)|CRS:84|OGC:CRS84)$/;

const registration = ({ crs, text }: Choice) =>
  `registerProjection(crs${BUILT_IN.test(crs.code ?? '') && text !== crs.code ? ", { code: 'my-crs' }" : ''})`;

const ol = (choice: Choice) => `// npm install prjkit ol ol-mapbox-style
import 'ol/ol.css';
import { Map, View } from 'ol';
import VectorTileLayer from 'ol/layer/VectorTile.js';
import { applyBackground, applyStyle } from 'ol-mapbox-style';
import { resolveCrs } from 'prjkit/lite';
import { homeExtent, registerProjection } from 'prjkit/lite/ol';
import { WarpedVectorTileSource } from 'prjkit/vector/ol';

${setUp(choice)}

const projection = ${registration(choice)};
const source = new WarpedVectorTileSource({ url: '${OPEN_FREE_MAP}/planet', projection });
const layer = new VectorTileLayer({ source, declutter: true });
const options = { source: 'openmaptiles', updateSource: false, resolutions: source.getStyleResolutions() };
await Promise.all([applyStyle(layer, basemap, options), applyBackground(layer, basemap, options)]);

const view = new View({ projection });
new Map({ target, view, layers: [layer] });
view.fit(homeExtent(projection));
`;

const WORKER = "import workerUrl from 'maplibre-gl/dist/maplibre-gl-worker.mjs?worker&url';";

const leaflet = (choice: Choice) => `// npm install prjkit leaflet@1 maplibre-gl @maplibre/maplibre-gl-leaflet
import 'leaflet/dist/leaflet.css';
import 'maplibre-gl/dist/maplibre-gl.css';
import { maplibreGL } from '@maplibre/maplibre-gl-leaflet';
import { setWorkerUrl } from 'maplibre-gl';
${WORKER}
import { resolveCrs } from 'prjkit/lite';
import { ProjectedMap, toLeafletCrs } from 'prjkit/lite/leaflet';
import { warpStyle } from 'prjkit/maplibre';

${setUp(choice)}

setWorkerUrl(workerUrl);
const map = new ProjectedMap(target, { crs: toLeafletCrs(crs) }).fitHome();
maplibreGL({ style: await warpStyle(basemap, crs) }).addTo(map);
`;

const maplibre = (choice: Choice) => `// npm install prjkit maplibre-gl
import 'maplibre-gl/dist/maplibre-gl.css';
import { Map, setWorkerUrl } from 'maplibre-gl';
${WORKER}
import { resolveCrs } from 'prjkit/lite';
import { warpStyle } from 'prjkit/maplibre';

${setUp(choice)}

setWorkerUrl(workerUrl);
new Map({ container: target, style: await warpStyle(basemap, crs) });
`;

export const SNIPPETS: Record<Library, (choice: Choice) => string> = { ol, leaflet, maplibre };
