// The how-tos that show a vector basemap.
import GeoJSONVT from 'geojson-vt';
import vtPbf from 'vt-pbf';
import { expectDots, openedOnDots, projected } from '../dots.js';

const ROOT = 'https://tiles.openfreemap.org';

/** OpenFreeMap's addresses, with a style that draws each place as a dot of its colour. */
export function openFreeMap(places) {
  const features = Object.entries(places).map(([colour, coordinates]) => ({
    type: 'Feature',
    properties: { colour },
    geometry: { type: 'Point', coordinates },
  }));
  const index = new GeoJSONVT({ type: 'FeatureCollection', features });
  const paint = { 'circle-radius': 8, 'circle-color': ['get', 'colour'] };
  const documents = {
    [`${ROOT}/planet`]: { tilejson: '3.0.0', tiles: [`${ROOT}/planet/1/{z}/{x}/{y}.pbf`], minzoom: 0, maxzoom: 14 },
    [`${ROOT}/styles/liberty`]: {
      version: 8,
      sources: { openmaptiles: { type: 'vector', url: `${ROOT}/planet` } },
      layers: [
        { id: 'background', type: 'background', paint: { 'background-color': 'beige' } },
        { id: 'places', type: 'circle', source: 'openmaptiles', 'source-layer': 'place', paint },
      ],
    },
  };
  return ({ href }) => {
    if (documents[href]) return { json: documents[href] };
    if (!href.startsWith(`${ROOT}/planet/1/`)) return undefined;
    const place = index.getTile(...href.match(/\d+/g).slice(-3).map(Number)) ?? { features: [] };
    return { body: Buffer.from(vtPbf.fromGeojsonVt({ place }, { version: 2 })) };
  };
}

/** Nuuk, Tiksi and Utqiaġvik. */
export const ARCTIC_TOWNS = { red: [-51.72, 64.18], lime: [128.87, 71.64], magenta: [-156.79, 71.29] };

export const arcticBasemap =
  (markers = {}) =>
  async ({ proj }) => {
    const dots = await projected(proj, 'EPSG:3413', { ...ARCTIC_TOWNS, ...markers });
    return { servers: [openFreeMap(ARCTIC_TOWNS)], check: (tab) => expectDots(tab, dots, openedOnDots) };
  };
