import type { CrsError, Extent, TileGrid } from '../running.js';

/** A tile's bytes, gzipped or not. Nothing stands for a tile that the source does not have. */
export type VectorTileBytes = Uint8Array | ArrayBuffer | null | undefined;

/** Gives one tile of a source. The signal tells when nobody needs it any more. */
export type VectorTileLoader = (
  z: number,
  x: number,
  y: number,
  signal: AbortSignal,
) => VectorTileBytes | Promise<VectorTileBytes>;

/** A layer as TileJSON describes it. */
export interface VectorLayerInfo {
  id: string;
  fields?: Record<string, string>;
  description?: string;
  minzoom?: number;
  maxzoom?: number;
}

/** The members of a TileJSON document that are read. */
export interface TileJson {
  tiles: readonly string[];
  minzoom?: number;
  maxzoom?: number;
  bounds?: readonly number[];
  scheme?: string;
  attribution?: string;
  vector_layers?: readonly VectorLayerInfo[];
  format?: string;
  encoding?: string;
}

/** What is used of a `PMTiles` object from the `pmtiles` package. */
export interface PmTilesArchive {
  getHeader(): Promise<{
    tileType: number;
    minZoom: number;
    maxZoom: number;
    minLon: number;
    minLat: number;
    maxLon: number;
    maxLat: number;
  }>;
  getMetadata(): Promise<unknown>;
  getZxy(z: number, x: number, y: number, signal?: AbortSignal): Promise<{ data: ArrayBuffer } | undefined>;
}

/** A URL with `{z}`, `{x}` and `{y}`; a TileJSON or its URL; an open PMTiles archive; or a function, bare or with its zooms. */
export type VectorTileInput =
  | string
  | URL
  | TileJson
  | PmTilesArchive
  | VectorTileLoader
  | { getTile: VectorTileLoader; minZoom?: number; maxZoom?: number };

/** Options of `warpVectorTiles`. The first four override what the source says of itself. */
export interface WarpVectorOptions {
  /** The source's first zoom, 0 by default. With `sourceGrid`, zooms count its levels from 0. */
  minZoom?: number;
  /** The source's last zoom: by default 14, or the last level of `sourceGrid`. */
  maxZoom?: number;
  /** Where the source has tiles: west, south, east and north in WGS 84 degrees. */
  bounds?: readonly number[];
  /** `'tms'` if the source counts rows from the bottom. */
  scheme?: 'xyz' | 'tms';
  /** The grid that the source is cut in, if not Web Mercator's. A template's `{z}` is then a level's `id`. */
  sourceGrid?: TileGrid;
  /** The top left corner of the new tile 0, in the coordinates of `crs.northUp()`. By default the extent's. */
  origin?: readonly number[];
  /** The side of the new tile 0, in the CRS's unit. By default the longer side of the extent. */
  width?: number;
  /** Used in place of the global `fetch`, for TileJSON and tiles. */
  fetch?: (url: string, init: { signal?: AbortSignal }) => Promise<Response>;
  /**
   * Told of a source tile that is damaged or fails to load, whose area is then left empty. Without it, `getTile`
   * rejects with that error for the tiles that need the source tile.
   */
  onError?: (error: CrsError) => void;
}

/** Vector tiles in the grid of a CRS. Each zoom halves the tiles of the one before, and rows count from the top. */
export interface WarpedVectorTiles {
  /** The top left corner of tile 0, in the coordinates of `crs.northUp()`. */
  readonly origin: [x: number, y: number];
  /** The side of tile 0, in the CRS's unit. */
  readonly width: number;
  /** The first zoom that shows the source, at the CRS's home. */
  readonly minZoom: number;
  /** The zoom from which the source has no more detail to give. Deeper tiles are still cut, and are more exact. */
  readonly maxZoom: number;
  /** The source's zoom, with its fraction, that has the ground scale of this grid's zoom 0 at the CRS's home. */
  readonly zoomShift: number;
  /** Where the source has tiles, in WGS 84 degrees, if it says. East may pass 180. */
  readonly bounds: Extent | undefined;
  /** The source's credit, as it gives it: HTML that has not been checked. */
  readonly attribution: string | undefined;
  /** The source's `vector_layers`, with its own zooms. */
  readonly vectorLayers: readonly VectorLayerInfo[] | undefined;
  /** A Mapbox Vector Tile, not gzipped, in a buffer of its own. It has no bytes where there is nothing to show. */
  getTile(z: number, x: number, y: number, signal?: AbortSignal): Promise<Uint8Array<ArrayBuffer>>;
}
