import { parseWmts, type WmtsOptions } from '../../../src/running.js';
import { fromWmtsSource, type Basemap, type WmtsLayer } from '../tiles/basemap.js';
import type { MatrixLayerOptions } from '../tiles/matrix-layer.js';

/** The CRS and layer for one layer of a WMTS, from the text or bytes of its capabilities. */
export function fromWmts(
  capabilities: string | Uint8Array | ArrayBuffer,
  options?: WmtsOptions,
  layerOptions?: MatrixLayerOptions,
): Basemap & { layer: WmtsLayer } {
  return fromWmtsSource(parseWmts(capabilities, options), layerOptions);
}
