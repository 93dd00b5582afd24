// A Mapbox Vector Tile (specification 2.1) as it is held between reading and writing. Values stay bytes.

export const POINT = 1;
export const LINE = 2;
export const POLYGON = 3;

export const MOVE_TO = 1;
export const LINE_TO = 2;
export const CLOSE_PATH = 7;

/** The numbers of the fields, from the specification's vector_tile.proto. */
export const TILE = { layer: 3 };
export const LAYER = { name: 1, feature: 2, key: 3, value: 4, extent: 5, version: 15 };
export const FEATURE = { id: 1, tags: 2, type: 3, geometry: 4 };

/** Some points, a line or a closed ring: a range of the tile's ordinates, and the box around it. */
export interface Part {
  start: number;
  end: number;
  minX: number;
  minY: number;
  maxX: number;
  maxY: number;
  isHole: boolean;
}

export interface Feature {
  layer: Layer;
  id: number | bigint | undefined;
  type: number;
  /** Its range of the layer's tags. */
  tagsStart: number;
  tagsEnd: number;
  /** An outer ring winds clockwise, and its holes follow it. */
  parts: Part[];
  signature: string | undefined;
}

export interface Layer {
  name: string;
  extent: number;
  keys: string[];
  /** The bytes of each value's message, one to a character, so that they can be compared and looked up. */
  values: string[];
  /** Of all its features: pairs of indexes into the keys and the values. */
  tags: number[];
  features: Feature[];
  /** Whether any line or ring passes the tile's square. */
  hasBuffer: boolean;
}

export interface Tile {
  layers: Layer[];
  /** x and y in turn. */
  ordinates: Int32Array;
  /** Roughly the bytes of memory that it takes. */
  weight: number;
}

export const hasProperties = ({ tagsStart, tagsEnd }: Feature) => tagsEnd > tagsStart;

/** A text that is equal for features with equal properties, whichever tile they are in. */
export function signatureOf(feature: Feature): string {
  if (feature.signature !== undefined) return feature.signature;
  const { tags, keys, values } = feature.layer;
  const pairs = [];
  for (let k = feature.tagsStart; k < feature.tagsEnd; k += 2) pairs.push(`${keys[tags[k]]}\0${values[tags[k + 1]]}`);
  return (feature.signature = pairs.sort().join('\0'));
}
