// Writes a layer of features whose paths are in whole units of the new tile.
import type { PbfWriter } from 'pbf';
import type { Path } from '../geometry/paths.js';
import {
  CLOSE_PATH,
  FEATURE,
  hasProperties,
  LAYER,
  LINE_TO,
  MOVE_TO,
  POINT,
  POLYGON,
  TILE,
  type Feature,
  type Layer,
} from './tile.js';

/** The units along a side of a new tile. */
export const EXTENT = 4096;

/** A feature of the source, which gives the id and the properties, with its new geometry. */
export interface Drawn {
  feature: Feature;
  paths: Path[];
}

/** The keys or the values of a new layer, each once. */
class Table {
  readonly indexes = new Map<string, number>();
  private readonly renumberings = new Map<string[], Int32Array>();

  /** For each entry of a source layer's table, one more than its index here, or 0 until it is first used. */
  renumberingOf(entries: string[]): Int32Array {
    if (!this.renumberings.has(entries)) this.renumberings.set(entries, new Int32Array(entries.length));
    return this.renumberings.get(entries)!;
  }

  add(entry: string): number {
    return this.indexes.get(entry) ?? this.indexes.set(entry, this.indexes.size).size - 1;
  }
}

const MOST_VARINT_BYTES = 5;

const zigzag = (value: number) => (value << 1) ^ (value >> 31);
const command = (id: number, repeats: number) => (repeats << 3) | id;

/** `writeVarint` for 32 bits, without its checks. Gives the next offset. */
function put(bytes: Uint8Array, offset: number, value: number): number {
  for (; value > 0x7f; value >>>= 7) bytes[offset++] = (value & 0x7f) | 0x80;
  bytes[offset] = value;
  return offset + 1;
}

function writeGeometry({ feature: { type }, paths }: Drawn, pbf: PbfWriter): void {
  let x = 0;
  let y = 0;
  for (const path of paths) {
    pbf.realloc(MOST_VARINT_BYTES * (path.length + 3));
    const { buf } = pbf;
    const end = type === POLYGON ? path.length - 2 : path.length;
    let offset = put(buf, pbf.pos, command(MOVE_TO, type === POINT ? end / 2 : 1));
    for (let k = 0; k < end; k += 2) {
      if (k === 2 && type !== POINT) offset = put(buf, offset, command(LINE_TO, end / 2 - 1));
      offset = put(buf, offset, zigzag(path[k] - x));
      offset = put(buf, offset, zigzag(path[k + 1] - y));
      x = path[k];
      y = path[k + 1];
    }
    pbf.pos = type === POLYGON ? put(buf, offset, command(CLOSE_PATH, 1)) : offset;
  }
}

function writeId(id: number | bigint, pbf: PbfWriter): void {
  if (typeof id === 'number') return pbf.writeVarintField(FEATURE.id, id);
  pbf.writeTag(FEATURE.id, 0);
  pbf.realloc(10);
  for (let rest = id; rest; rest >>= 7n) pbf.buf[pbf.pos++] = Number(rest & 0x7fn) | (rest > 0x7fn ? 0x80 : 0);
}

function writeValue(bytes: string, pbf: PbfWriter): void {
  pbf.realloc(bytes.length);
  for (let k = 0; k < bytes.length; k++) pbf.buf[pbf.pos++] = bytes.charCodeAt(k);
}

/** Takes features one by one. `finish` adds the layer to a tile, unless it is empty. */
export function layerWriter(name: string, pbf: PbfWriter) {
  const [keys, values] = [new Table(), new Table()];
  const start = pbf.pos;

  let source: { layer: Layer; newKeys: Int32Array; newValues: Int32Array } | undefined;

  function writeTags({ layer, tagsStart, tagsEnd }: Feature): void {
    if (source?.layer !== layer)
      source = { layer, newKeys: keys.renumberingOf(layer.keys), newValues: values.renumberingOf(layer.values) };
    const { newKeys, newValues } = source;
    const { tags } = layer;
    for (let k = tagsStart; k < tagsEnd; k += 2) {
      pbf.writeVarint((newKeys[tags[k]] ||= keys.add(layer.keys[tags[k]]) + 1) - 1);
      pbf.writeVarint((newValues[tags[k + 1]] ||= values.add(layer.values[tags[k + 1]]) + 1) - 1);
    }
  }

  function writeFeature(drawn: Drawn): void {
    const { feature } = drawn;
    if (feature.id !== undefined) writeId(feature.id, pbf);
    if (hasProperties(feature)) pbf.writeMessage(FEATURE.tags, writeTags, feature);
    pbf.writeVarintField(FEATURE.type, feature.type);
    pbf.writeMessage(FEATURE.geometry, writeGeometry, drawn);
  }

  function writeLayer(features: Uint8Array): void {
    pbf.writeVarintField(LAYER.version, 2);
    pbf.writeStringField(LAYER.name, name);
    pbf.writeVarintField(LAYER.extent, EXTENT);
    pbf.realloc(features.length);
    pbf.buf.set(features, pbf.pos);
    pbf.pos += features.length;
    for (const key of keys.indexes.keys()) pbf.writeStringField(LAYER.key, key);
    for (const value of values.indexes.keys()) pbf.writeMessage(LAYER.value, writeValue, value);
  }

  return {
    add: (drawn: Drawn) => pbf.writeMessage(LAYER.feature, writeFeature, drawn),
    finish() {
      // pbf writes a message in one call, which could not be paused. So the features came first, and are now wrapped.
      const features = pbf.buf.slice(start, pbf.pos);
      pbf.pos = start;
      if (features.length) pbf.writeMessage(TILE.layer, writeLayer, features);
    },
  };
}
