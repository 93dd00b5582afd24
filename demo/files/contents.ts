// What a reader finds in a file. It is plain data, so that it can leave the worker that read it.
import type { Feature, FeatureCollection, Geometry, Position } from 'geojson';
import type { Extent, WorldFile } from 'prjkit';

export interface NamedFile {
  /** With its folders, so that two shapefiles of one name keep their own .prj. */
  path: string;
  blob: Blob;
}

export interface Shapes {
  kind: 'shapes';
  geojson: FeatureCollection;
}

export interface Picture {
  kind: 'picture';
  image: ImageBitmap;
  worldFile: WorldFile;
  /** False where the colours stand for values or classes, which must not be blended. */
  smooth: boolean;
}

/** Something that may say which CRS the data is in: its name for the user, and what `resolveCrs` reads. */
export type CrsPlace = [name: string, input: object | string];

export interface Contents {
  data: Shapes | Picture;
  /** The name of the table, in a file that has several. */
  part?: string;
  /** Such as "12 features". */
  summary: string;
  /** The most trusted comes first. */
  crsPlaces: CrsPlace[];
  /** What was wrong with the files, though not so wrong that nothing can be shown. */
  doubts: string[];
}

export const IN_WGS84: CrsPlace = ['its format', 'EPSG:4326'];

/** A feature may have no shape. */
export type AnyFeature = Feature<Geometry | null>;

export function shapesOf(features: AnyFeature[]) {
  const data: Shapes = { kind: 'shapes', geojson: { type: 'FeatureCollection', features: features as Feature[] } };
  return { data, summary: count(features.length, 'feature') };
}

export const count = (number: number, thing: string) =>
  `${number.toLocaleString('en')} ${thing}${number === 1 ? '' : 's'}`;

function* positionsIn(geometry: Geometry | null): Generator<Position> {
  if (geometry?.type === 'GeometryCollection') for (const member of geometry.geometries) yield* positionsIn(member);
  else if (geometry) yield* linesIn(geometry.coordinates).flat();
}

type Nested = Position | Nested[];

function linesIn(coordinates: Nested): Position[][] {
  if (!Array.isArray(coordinates)) throw new Error('A geometry has no coordinates');
  const [first] = coordinates;
  if (typeof first === 'number') return [[coordinates as Position]];
  const isLine = Array.isArray(first) && typeof first[0] === 'number';
  return isLine ? [coordinates as Position[]] : (coordinates as Nested[]).flatMap(linesIn);
}

/** It is not finite when there are no positions. */
export function boxAround(positions: Iterable<Position>): Extent {
  let [minX, minY, maxX, maxY] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [x, y] of positions) {
    if (x < minX) minX = x;
    if (x > maxX) maxX = x;
    if (y < minY) minY = y;
    if (y > maxY) maxY = y;
  }
  return [minX, minY, maxX, maxY];
}

export function* positionsOf(data: Shapes | Picture): Generator<Position> {
  if (data.kind === 'shapes') {
    for (const { geometry } of data.geojson.features) yield* positionsIn(geometry);
    return;
  }
  const [xPerColumn, yPerColumn, xPerRow, yPerRow, x, y] = data.worldFile;
  for (const column of [-0.5, data.image.width - 0.5])
    for (const row of [-0.5, data.image.height - 0.5])
      yield [x + column * xPerColumn + row * xPerRow, y + column * yPerColumn + row * yPerRow];
}

export const extentOf = (data: Shapes | Picture) => boxAround(positionsOf(data));

export const middleOf = ([minX, minY, maxX, maxY]: Extent) => [(minX + maxX) / 2, (minY + maxY) / 2];

/** Longitudes may be counted up to 360°, and a picture may overhang a pole by half a pixel. */
export const mayBeDegrees = ([west, south, east, north]: Extent) =>
  west > -361 && east < 361 && south > -91 && north < 91;
