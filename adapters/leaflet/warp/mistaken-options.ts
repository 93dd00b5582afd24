// Providers publish options for Leaflet's own tile layer. `WarpedTileLayer` reads zooms and sizes as the map's.
import { warnOnce } from '../../shared/warn-once.js';

const CURE = "With warpLayer(new L.TileLayer(url, options)), a provider's options mean what they do in Leaflet.";
const IGNORED = ['zoomOffset', 'zoomReverse', 'errorTileUrl', 'minNativeZoom'] as const;

export function warnOfIgnoredOptions(options: object): void {
  const ignored = IGNORED.filter((name) => Reflect.get(options, name));
  if (ignored.length) warnOnce(`WarpedTileLayer ignores ${ignored.join(' and ')}. ${CURE}`);
}

/** For a layer that asks for a zoom beyond its `maxZoom`, which was then surely meant as the provider's. */
export function warnOfMaxZoom(maxZoom: number): void {
  warnOnce(
    `WarpedTileLayer asks for tiles beyond zoom ${maxZoom}, because its maxZoom counts the map's zooms. The ` +
      `source's last zoom is maxNativeZoom. ${CURE}`,
  );
}
