export type {
  PmTilesArchive,
  TileJson,
  VectorLayerInfo,
  VectorTileBytes,
  VectorTileInput,
  VectorTileLoader,
  WarpedVectorTiles,
  WarpVectorOptions,
} from './types.js';
export { warpVectorTiles } from './warp.js';
