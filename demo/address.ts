// What is on show, kept in the page's address. It follows the #, so no server sees it.
import { FIRST_BASEMAP, isBasemap, type Basemap } from './maps/basemaps.js';
import { FIRST_LIBRARY, isLibrary, type Library } from './maps/libraries.js';
import type { View } from './maps/types.js';
import type { TypedPoint } from './page/converter.js';

export interface Address {
  crs?: string;
  view?: View;
  basemap: Basemap;
  /** One for each map. */
  libraries: Library[];
  point?: TypedPoint;
}

const POINT_FIELDS = { lonLat: 'point', xy: 'xy' };

function pointIn(fields: URLSearchParams): TypedPoint | undefined {
  const side = fields.has(POINT_FIELDS.xy) ? 'xy' : 'lonLat';
  const text = fields.get(POINT_FIELDS[side]);
  return text ? { side, text, shift: fields.get('shift') ?? '' } : undefined;
}

export function readAddress(): Address {
  const fields = new URLSearchParams(location.hash.slice(1));
  const [x, y, resolution] = (fields.get('view') ?? '').split(',').map(Number);
  const hasView = [x, y, resolution].every(Number.isFinite) && resolution > 0;
  const basemap = fields.get('basemap') ?? '';
  const libraries = (fields.get('library') ?? '').split(',').filter(isLibrary).slice(0, 2);
  return {
    crs: fields.get('crs') || undefined,
    view: hasView ? { centre: [x, y], resolution } : undefined,
    basemap: isBasemap(basemap) ? basemap : FIRST_BASEMAP,
    libraries: libraries.length > 0 ? libraries : [FIRST_LIBRARY],
    point: pointIn(fields),
  };
}

function viewText({ centre, resolution }: View): string {
  // To a tenth of a pixel.
  const decimals = Math.max(0, Math.ceil(1 - Math.log10(resolution)));
  return [...centre.map((value) => value.toFixed(decimals)), Number(resolution.toPrecision(6))].join();
}

/** Another CRS is a new entry in the browser's history, and another view is not. */
export function writeAddress({ crs, view, basemap, libraries, point }: Address & { crs: string; view: View }): void {
  const fields = new URLSearchParams({ crs, view: viewText(view) });
  if (basemap !== FIRST_BASEMAP) fields.set('basemap', basemap);
  if (libraries.join() !== FIRST_LIBRARY) fields.set('library', libraries.join());
  if (point) fields.set(POINT_FIELDS[point.side], point.text);
  if (point?.shift) fields.set('shift', point.shift);
  const hash = `#${fields}`.replace(/%3A|%2C/g, decodeURIComponent);
  const before = readAddress().crs;
  if (before && before !== crs) history.pushState(null, '', hash);
  else if (hash !== location.hash) history.replaceState(null, '', hash);
}
