// Says so when a tile layer on a map is almost surely in the wrong place, or asks for what no server has.
import type { CRS, GridLayer, Layer, LayerEvent, Map, WMSOptions } from 'leaflet';
import { isMadeUp } from '../../shared/codes.js';
import { warnOnce } from '../../shared/warn-once.js';
import { haveSameCoordinates } from '../crs/map-plane.js';
import { L } from '../leaflet.js';

/** On a CRS from `toLeafletCrs`: whether it has the default grid, which hardly any tiles are cut for. */
export const HAS_NO_GRID = Symbol('has no grid');
/** On a WMS layer that is right in another CRS than its map's. */
export const WARPS_WMS = Symbol('warps WMS');
const IS_PLACED = Symbol('is placed');

/** For a layer that is right on a map in any CRS, or a map that is made to suit its layer. */
export function markAsPlaced(target: GridLayer | Map): void {
  Reflect.set(target, IS_PLACED, true);
}

export const isPlaced = (target: Layer | Map) => IS_PLACED in target;

function checkWms(layer: GridLayer, shown: CRS): void {
  const requested = (layer.options as WMSOptions).crs ?? shown;
  const { code = '' } = requested;
  if (isMadeUp(code)) {
    warnOnce(
      `a WMS is asked for ${code}, which no server knows, because the CRS has no code. Find its code with withCode ` +
        "from 'prjkit/epsg', give toLeafletCrs a code, or have warpLayer(layer) warp the WMS from Web Mercator.",
    );
  } else if (!(WARPS_WMS in layer) && !haveSameCoordinates(requested, shown)) {
    warnOnce(
      `Leaflet misplaces a WMS in ${code} on a map in ${shown.code}. Use warpLayer(layer) or WmsLayer, from ` +
        "'prjkit/leaflet'.",
    );
  }
}

function checkLayer(layer: Layer, map: Map): void {
  const crs = map.options.crs!;
  if (!(layer instanceof L.GridLayer && HAS_NO_GRID in crs) || isPlaced(layer)) return;
  if ('wmsParams' in layer) return checkWms(layer, crs);
  if (!crs[HAS_NO_GRID] || isPlaced(map)) return;
  warnOnce(
    `a tile layer on this map in ${crs.code} is almost surely misplaced. If its tiles are the usual ones, in Web ` +
      "Mercator, add warpLayer(layer) from 'prjkit/leaflet' in its place. If they are cut for this CRS, give " +
      'toLeafletCrs their origin and resolutions. Its option tileWarning: false silences this.',
  );
}

function watch(this: Map): void {
  let checked = this.options.crs;
  this.on('layeradd', ({ layer }: LayerEvent) => checkLayer(layer, this));
  this.on('viewreset', () => {
    if (checked !== this.options.crs) this.eachLayer((layer) => checkLayer(layer, this));
    checked = this.options.crs;
  });
}

// A CRS is never told of its map, so this uses the hook that Leaflet offers to plugins. It replaces no method, and changes
// nothing that a map does. It is set on import, as a plugin's is, because a map may be made before its CRS.
L.Map.addInitHook(watch);
