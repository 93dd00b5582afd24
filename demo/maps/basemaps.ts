// What can lie under the user's data. All of it comes in Web Mercator, and is redrawn in the map's CRS.
import type { StyleSpecification } from 'maplibre-gl';
import type { Crs } from 'prjkit';
import type { Colours } from './colours.js';
import { besidePage, countriesStyle } from './countries-style.js';
import type { Backdrop, RasterTiles } from './types.js';

export const OPEN_FREE_MAP = 'https://tiles.openfreemap.org';
/** In milliseconds. A network that does not answer must not hold up the first map for longer. */
const PATIENCE = 4000;

const GIBS = 'https://gibs.earthdata.nasa.gov';
const BLUE_MARBLE = 'BlueMarble_ShadedRelief_Bathymetry';

/** GIBS draws the poles in two CRSs of its own. */
const gibsFor = ({ code }: Crs): RasterTiles => ({
  url: `${GIBS}/wmts/epsg3857/best/${BLUE_MARBLE}/default/GoogleMapsCompatible_Level8/{z}/{y}/{x}.jpeg`,
  maxZoom: 8,
  attribution: 'NASA Global Imagery Browse Services',
  wms:
    code === 'EPSG:3031' || code === 'EPSG:3413'
      ? { url: `${GIBS}/wms/epsg${code.slice(5)}/best/wms.cgi`, layers: BLUE_MARBLE }
      : undefined,
});

const RASTERS = {
  tiles: () => ({ url: besidePage('tiles/{z}/{x}/{y}.svg'), maxZoom: 3, attribution: '' }),
  osm: () => ({
    url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    maxZoom: 19,
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  }),
  gibs: gibsFor,
} satisfies Record<string, (crs: Crs) => RasterTiles>;

export type Basemap = 'streets' | 'countries' | keyof typeof RASTERS;

export const FIRST_BASEMAP: Basemap = 'streets';

export const isBasemap = (name: string): name is Basemap =>
  name === 'streets' || name === 'countries' || Object.hasOwn(RASTERS, name);

/** Undefined for one that could not be had. */
const published = new Map<string, Promise<StyleSpecification | undefined>>();

async function fetchStyle(name: string): Promise<StyleSpecification | undefined> {
  try {
    // A copy in the browser's cache would not show that there is a network.
    const options = { cache: 'no-cache', signal: AbortSignal.timeout(PATIENCE) } as const;
    const style = await (await fetch(`${OPEN_FREE_MAP}/styles/${name}`, options)).json();
    return Array.isArray(style.layers) ? style : undefined;
  } catch {
    return undefined;
  }
}

/** Lets the next map try the network again. */
export const forgetStyles = () => published.clear();

export async function backdropOf(
  basemap: Basemap,
  crs: Crs,
  colours: Colours,
): Promise<Backdrop & { isStandIn?: boolean }> {
  if (basemap === 'countries') return { style: countriesStyle(colours, true) };
  if (basemap !== 'streets') return { style: countriesStyle(colours, false), raster: RASTERS[basemap](crs) };
  const name = colours.isDark ? 'dark' : 'liberty';
  if (!published.has(name)) published.set(name, fetchStyle(name));
  const style = await published.get(name);
  return style ? { style } : { style: countriesStyle(colours, true), isStandIn: true };
}
