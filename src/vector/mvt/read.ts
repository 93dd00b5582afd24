// Reads a tile and checks all of it, since whatever is copied from it must not spoil the tiles that it goes into.
import { PbfReader } from 'pbf';
import { CrsError, refuse } from '../../definition/errors.js';
import type { Work } from '../slices.js';
import { readGeometry, type Store } from './read-geometry.js';
import { FEATURE, LAYER, POINT, POLYGON, TILE, type Feature, type Layer, type Part, type Tile } from './tile.js';

const VARINT = 0;
const BYTES = 2;

/** The wire type of each field of a value: a string, a float, a double, three kinds of integer and a boolean. */
const VALUE_TYPES = [undefined, BYTES, 5, 1, VARINT, VARINT, VARINT, VARINT];

/** Bytes of memory for a feature, a part or a value. */
const OBJECT_WEIGHT = 100;

/** Far fewer than any engine allows in a call. */
const MOST_ARGUMENTS = 4096;

/** The number of the next field of a message, or 0 at its end. A field that was not read is skipped. */
function nextField(pbf: PbfReader, end: number): number {
  const field = pbf.nextField(end);
  if (field ? pbf.pos >= end : pbf.pos !== end) throw new Error('a message does not end where it should');
  return field;
}

function expectType(pbf: PbfReader, type: number | undefined): void {
  if (pbf.type !== type) throw new Error('a field has the wrong type');
}

function readNumber(pbf: PbfReader): number {
  expectType(pbf, VARINT);
  return pbf.readVarint();
}

/** Steps into a field of bytes, and gives its end. */
function enter(pbf: PbfReader, outerEnd: number): number {
  expectType(pbf, BYTES);
  const end = pbf.readVarint() + pbf.pos;
  if (end > outerEnd) throw new Error('it is cut short');
  return end;
}

function readText(pbf: PbfReader, outerEnd: number): string {
  const start = pbf.pos;
  enter(pbf, outerEnd);
  pbf.pos = start;
  return pbf.readString();
}

/** An id has 64 bits, which is more than a number holds. */
function readId(pbf: PbfReader): number | bigint {
  const start = pbf.pos;
  const id = readNumber(pbf);
  if (Number.isSafeInteger(id)) return id;
  const groups = pbf.buf.subarray(start, pbf.pos);
  return BigInt.asUintN(
    64,
    groups.reduceRight((sum, byte) => (sum << 7n) | BigInt(byte & 0x7f), 0n),
  );
}

function readValue(pbf: PbfReader, end: number): string {
  const start = pbf.pos;
  expectType(pbf, VALUE_TYPES[nextField(pbf, end)]);
  while (nextField(pbf, end));
  let bytes = '';
  for (let k = start; k < end; k += MOST_ARGUMENTS)
    bytes += Reflect.apply(String.fromCharCode, null, pbf.buf.subarray(k, Math.min(end, k + MOST_ARGUMENTS)));
  return bytes;
}

function readFeature(pbf: PbfReader, end: number, layer: Layer, store: Store): Feature {
  const { tags } = layer;
  const tagsStart = tags.length;
  let id;
  let type = 0;
  let geometryStart = end;
  let geometryEnd = end;
  for (let field; (field = nextField(pbf, end));) {
    if (field === FEATURE.id) id = readId(pbf);
    else if (field === FEATURE.type) type = readNumber(pbf);
    else if (field === FEATURE.tags) {
      const tagsEnd = enter(pbf, end);
      while (pbf.pos < tagsEnd) tags.push(pbf.readVarint());
    } else if (field === FEATURE.geometry) {
      geometryEnd = enter(pbf, end);
      geometryStart = pbf.pos;
      pbf.pos = geometryEnd;
    }
  }
  // The type may come after the geometry. One that is unknown cannot be drawn.
  pbf.pos = geometryStart;
  const parts = type >= POINT && type <= POLYGON ? readGeometry(pbf, geometryEnd, type, store) : [];
  pbf.pos = end;
  if (tags.length % 2) throw new Error('a property has no value');
  return { layer, id, type, tagsStart, tagsEnd: tags.length, parts, signature: undefined };
}

function checkLayer({ extent, tags, keys, values }: Layer): void {
  if (!(extent > 0 && extent < 2 ** 32)) throw new Error('a layer has no valid extent');
  for (let k = 0; k < tags.length; k += 2)
    if (!(tags[k] < keys.length && tags[k + 1] < values.length)) throw new Error('a property has no name or no value');
}

function hasBuffer({ extent, features }: Layer): boolean {
  const passesSquare = ({ minX, minY, maxX, maxY }: Part) => Math.min(minX, minY) < 0 || Math.max(maxX, maxY) > extent;
  return features.some(({ type, parts }) => type !== POINT && parts.some(passesSquare));
}

function* readLayer(pbf: PbfReader, end: number, store: Store): Work<Layer> {
  const layer: Layer = { name: '', extent: 4096, keys: [], values: [], tags: [], features: [], hasBuffer: false };
  let isNamed = false;
  for (let field, count = 0; (field = nextField(pbf, end)); count++) {
    if (field === LAYER.feature) layer.features.push(readFeature(pbf, enter(pbf, end), layer, store));
    else if (field === LAYER.value) layer.values.push(readValue(pbf, enter(pbf, end)));
    else if (field === LAYER.key) layer.keys.push(readText(pbf, end));
    else if (field === LAYER.extent) layer.extent = readNumber(pbf);
    else if (field === LAYER.name) [layer.name, isNamed] = [readText(pbf, end), true];
    if (count % 128 === 0) yield;
  }
  if (!isNamed) throw new Error('a layer has no name');
  checkLayer(layer);
  layer.hasBuffer = hasBuffer(layer);
  return layer;
}

function* readLayers(bytes: Uint8Array): Work<Tile> {
  const pbf = new PbfReader(bytes);
  const store = { ordinates: new Int32Array(bytes.length), count: 0 };
  const layers: Layer[] = [];
  for (let field; (field = nextField(pbf, bytes.length));)
    if (field === TILE.layer) layers.push(yield* readLayer(pbf, enter(pbf, bytes.length), store));
  if (bytes.length && !layers.length) throw new Error('it has no layer');
  let objects = 1;
  for (const { features, values } of layers)
    objects += features.reduce((sum, { parts }) => sum + 2 + parts.length, values.length);
  const ordinates = store.ordinates.slice(0, store.count);
  return { layers, ordinates, weight: ordinates.byteLength + 2 * bytes.length + OBJECT_WEIGHT * objects };
}

/** A MapLibre Tile is a row of blocks, each a length and then a small tag. */
function isMapLibreTile(bytes: Uint8Array): boolean {
  const pbf = new PbfReader(bytes);
  try {
    while (pbf.pos < bytes.length) {
      const end = pbf.readVarint() + pbf.pos;
      if (end <= pbf.pos || ![1, 2].includes(bytes[pbf.pos])) return false;
      pbf.pos = end;
    }
  } catch {
    return false;
  }
  return pbf.pos === bytes.length;
}

const OTHER_FORMATS: [start: RegExp, name: string][] = [
  [/^(\x89PNG|\xff\xd8\xff|RIFF....WEBP)/s, 'an image'],
  [/^\s*</, 'HTML or XML'],
  [/^\s*[{[]\s*["{]/, 'JSON'],
];

export const NO_MLT = "is in MapLibre's MLT format, and only Mapbox Vector Tiles can be re-cut";

/** `name` starts the message of an error. */
export function* readTile(bytes: Uint8Array, name: string): Work<Tile> {
  try {
    return yield* readLayers(bytes);
  } catch (cause) {
    if (isMapLibreTile(bytes)) refuse('unsupported', `${name} ${NO_MLT}`);
    const start = String.fromCharCode(...bytes.subarray(0, 32));
    const format = OTHER_FORMATS.find(([pattern]) => pattern.test(start))?.[1];
    const fault = format ? `${format}, not a vector tile` : `damaged: ${(cause as Error).message}`;
    throw new CrsError('invalid-value', `${name} is ${fault}`, { cause });
  }
}
