import type { Bounds, Coords, CRS, Point, TileLayer, TileLayerOptions } from 'leaflet';
import { CrsError, parseWmts, type TileGrid, type TileLevel, type WmtsOptions } from '../../src/index.js';
import { toLeafletCrs } from './crs.js';
import { L } from './leaflet.js';
import { mapOf } from './tile-box.js';

/** A tiled service: the CRS to give the map, and the layer to add to it. */
export interface Basemap {
  crs: CRS;
  layer: TileLayer;
}

/** Leaflet has one origin and one tile size for all zooms. This layer takes each level's own. */
class MatrixLayer extends L.TileLayer {
  declare _tileZoom?: number;
  declare _level: { origin: Point };
  declare _url: string;
  #grid: TileGrid;
  #crs: CRS;

  constructor(url: string, grid: TileGrid, crs: CRS, options?: TileLayerOptions) {
    const finest = grid.levels.length - 1;
    super(url, { minNativeZoom: 0, maxNativeZoom: finest, maxZoom: finest + 2, noWrap: true, ...options });
    this.#grid = grid;
    this.#crs = crs;
  }

  #level(zoom = this._tileZoom ?? 0): TileLevel {
    return this.#grid.levels[zoom];
  }

  /** From the CRS's origin, which is the first level's, to this level's, in its pixels. */
  #offset(): Point {
    const [{ origin: first }, { origin, resolution }] = [this.#level(0), this.#level()];
    return new L.Point((origin[0] - first[0]) / resolution, (first[1] - origin[1]) / resolution);
  }

  override getTileSize(): Point {
    return new L.Point(...this.#level().tileSize);
  }

  override getTileUrl({ x, y, z }: Coords): string {
    const { id, matrixSize, bottomUp } = this.#level(z);
    const values = {
      matrix: encodeURIComponent(id).replaceAll('%3A', ':'),
      row: bottomUp ? matrixSize[1] - 1 - y : y,
      col: x,
    };
    return this._url.replace(/\{tile(matrix|row|col)\}/gi, (_, name: string) =>
      String(values[name.toLowerCase() as 'row']),
    );
  }

  _getTilePos(coords: Coords): Point {
    return coords.scaleBy(this.getTileSize()).add(this.#offset().round()).subtract(this._level.origin);
  }

  _pxBoundsToTileRange({ min, max }: Bounds): Bounds {
    const inTiles = (pixel: Point) => pixel.subtract(this.#offset()).unscaleBy(this.getTileSize());
    return new L.Bounds(inTiles(min!).floor(), inTiles(max!).ceil().subtract([1, 1]));
  }

  /** On a map in any other CRS the tiles would be in the wrong place, so there are none. */
  _isValidTile({ x, y, z }: Coords): boolean {
    const [columns, rows] = this.#level(z).matrixSize;
    return mapOf(this).options.crs === this.#crs && x >= 0 && y >= 0 && x < columns && y < rows;
  }
}

/** The CRS and layer for a tile grid, and a URL template with `{TileMatrix}`, `{TileRow}` and `{TileCol}`. */
export function fromTileGrid(grid: TileGrid, url: string, layerOptions?: TileLayerOptions): Basemap {
  const { code, extent, levels } = grid;
  if (grid.crs.northUp() !== grid.crs)
    throw new CrsError('unsupported', 'Leaflet cannot show tiles in westings or southings');
  const resolutions = levels.map(({ resolution }) => resolution);
  const crs = toLeafletCrs(grid.crs, { code, extent, resolutions, origin: levels[0].origin });
  return { crs, layer: new MatrixLayer(url, grid, crs, layerOptions) };
}

/** The CRS and layer for one layer of a WMTS, from the text of its capabilities. */
export function fromWmts(capabilities: string, options?: WmtsOptions, layerOptions?: TileLayerOptions): Basemap {
  const { grid, url } = parseWmts(capabilities, options);
  return fromTileGrid(grid, url, layerOptions);
}
