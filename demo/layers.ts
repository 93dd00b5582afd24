// What both maps draw.
import type { FeatureCollection, MultiLineString } from 'geojson';
import { feature } from 'topojson-client';
import atlas from 'world-atlas/countries-110m.json';
import type { Crs, Extent } from 'prjkit';

const topology = atlas as unknown as Parameters<typeof feature>[0];
export const COUNTRIES = feature(topology, topology.objects.countries) as FeatureCollection;

export const COLOURS = { land: '#f4efe2', border: '#7c8794', bounds: '#1769aa', area: '#c2410c' };

export const XYZ = {
  tiles: { url: 'tiles/{z}/{x}/{y}.svg', maxZoom: 3, attribution: 'Natural Earth' },
  osm: {
    url: 'https://tile.openstreetmap.org/{z}/{x}/{y}.png',
    maxZoom: 19,
    attribution: '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
  },
};

export type Basemap = 'countries' | 'gibs' | keyof typeof XYZ;

export function gibsFor({ code }: Crs) {
  if (code !== 'EPSG:3031' && code !== 'EPSG:3413') return undefined;
  const url = `https://gibs.earthdata.nasa.gov/wms/epsg${code.slice(5)}/best/wms.cgi`;
  return { url, layers: 'BlueMarble_ShadedRelief_Bathymetry', attribution: 'NASA Global Imagery Browse Services' };
}

/** The sides of a box of degrees, drawn a little inside it so that a datum shift does not clip them away. */
export function outline(box: Extent | undefined, { isPolar }: Crs): MultiLineString {
  if (!box) return { type: 'MultiLineString', coordinates: [] };
  const [west, south, east, north] = box.map(
    (side, k) => side + (k < 2 ? 1e-3 : -1e-3) * (box[(k % 2) + 2] - box[k % 2]),
  );
  const along = [0, 1, 2, 3, 4].map((quarters) => west + ((east - west) * quarters) / 4);
  const parallels = [south, north].map((latitude) => along.map((longitude) => [longitude, latitude]));
  const meridians =
    isPolar && east - west > 359
      ? []
      : [west, east].map((longitude) => [
          [longitude, south],
          [longitude, north],
        ]);
  return { type: 'MultiLineString', coordinates: [...parallels, ...meridians] };
}

/** A view in the plane that both maps share: x to the east, y to the north, and units per pixel. */
export interface View {
  centre: number[];
  resolution: number;
}

export interface Listeners {
  onMove(view: View): void;
  onPointer(point: number[]): void;
}
