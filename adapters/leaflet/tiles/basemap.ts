// From a tiled service to a layer, and to the CRS that shows its tiles at their own size.
import type { CRS, TileLayer } from 'leaflet';
import { CrsError, type TileGrid, type WmtsSource } from '../../../src/running.js';
import { toLeafletCrs } from '../crs/leaflet-crs.js';
import { MatrixLayer, type MatrixLayerOptions } from './matrix-layer.js';

/** A tiled service: a CRS to give the map, and the layer, which also works on a map in any other. */
export interface Basemap {
  crs: CRS;
  layer: TileLayer;
}

/** The layer that `fromWmts` gives. */
export interface WmtsLayer extends TileLayer {
  /**
   * Changes some dimensions, such as `{ Time: '2024-03-02' }`, keeps the others, and loads the tiles again. `fromWmts`
   * always gives it. It is optional so that a variable which holds this layer can take any other tile layer.
   */
  setDimensions?(dimensions: Readonly<Record<string, string>>): this;
}

class DimensionedLayer extends MatrixLayer implements WmtsLayer {
  private readonly urlFor: NonNullable<WmtsSource['urlFor']>;
  private changed: Record<string, string> = {};

  constructor({ url, grid, urlFor }: WmtsSource, options?: MatrixLayerOptions) {
    super(url, grid, options);
    this.urlFor = urlFor!;
  }

  setDimensions(dimensions: Readonly<Record<string, string>>): this {
    // Names are alike in any case, and the last counts.
    const isKept = (name: string) => !Object.keys(dimensions).some((one) => one.toLowerCase() === name.toLowerCase());
    const kept = Object.entries(this.changed).filter(([name]) => isKept(name));
    const changed = { ...Object.fromEntries(kept), ...dimensions };
    const url = this.urlFor(changed);
    this.changed = changed;
    return this.setUrl(url);
  }
}

function crsOf({ crs, code, extent, levels }: TileGrid): CRS {
  if (crs.directions.join() !== 'east,north')
    throw new CrsError('unsupported', 'Leaflet cannot show tiles in westings or southings');
  const resolutions = levels.map(({ resolution }) => resolution);
  return toLeafletCrs(crs, { code, extent, resolutions, origin: levels[0].origin });
}

/** The CRS and layer for a tile grid, and a URL template with `{TileMatrix}`, `{TileRow}` and `{TileCol}`. */
export function fromTileGrid(grid: TileGrid, url: string, layerOptions?: MatrixLayerOptions): Basemap {
  return { crs: crsOf(grid), layer: new MatrixLayer(url, grid, layerOptions) };
}

export function fromWmtsSource(source: WmtsSource, layerOptions?: MatrixLayerOptions): Basemap & { layer: WmtsLayer } {
  return { crs: crsOf(source.grid), layer: new DimensionedLayer(source, layerOptions) };
}
