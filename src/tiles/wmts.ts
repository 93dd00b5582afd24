// One layer of an OGC WMTS 1.0.0 service, from its capabilities.
import type { DocumentInput } from './document.js';
import type { TileGrid, TileGridOptions } from './grid.js';
import type { ToCrs } from './grid-crs.js';
import { tileAddress } from './wmts/address.js';
import { choose, describeLayer, idOf, readCapabilities } from './wmts/capabilities.js';
import { readGrid } from './wmts/layer-grid.js';
import { withLimits } from './wmts/limits.js';

/** Options of `parseWmts`. What is left out is the service's default, or the first that it lists. */
export interface WmtsOptions extends TileGridOptions {
  /** Required when the service has more than one layer. */
  layer?: string;
  /** By default, the first in the CRS given. */
  matrixSet?: string;
  style?: string;
  format?: string;
  /** Such as `{ Time: '2024-03-01' }`. */
  dimensions?: Record<string, string>;
  /** By default REST, where the service offers it. */
  encoding?: 'REST' | 'KVP';
}

/** A grid and where its tiles are. */
export interface WmtsSource {
  readonly grid: TileGrid;
  /** A template with `{TileMatrix}`, `{TileRow}` and `{TileCol}`. */
  readonly url: string;
  /** The template for other values of some dimensions, such as `{ Time: '2024-03-02' }`. `parseWmts` always gives it. */
  urlFor?(dimensions: Readonly<Record<string, string>>): string;
}

export function readWmts(capabilities: DocumentInput, options: WmtsOptions, toCrs: ToCrs): WmtsSource {
  const service = readCapabilities(capabilities);
  const ids = service.layers.map(idOf);
  // Among several layers there is no default.
  const id = choose('layer', options.layer ?? (ids.length > 1 ? '' : undefined), ids);
  const element = service.layers[ids.indexOf(id)];
  const layer = describeLayer(element, service);
  const grid = withLimits(readGrid(service, layer, options, toCrs), element);
  const urlFor = tileAddress({ root: service.root, element, layer }, grid.id, options);
  return { grid, url: urlFor({}), urlFor };
}
