// Gives a layer's features back in the CRS of its data.
import type { Feature as GivenFeature } from 'geojson';
import type { CRS, Layer } from 'leaflet';
import { asCrs, createTransform, CrsError, type Crs } from '../../../src/running.js';
import { refusingNaN } from '../../shared/features/data-crs.js';
import { featuresOf, withoutCrs, withPositions } from '../../shared/features/members.js';
import { collectionIn } from '../../shared/features/named-crs.js';
import type { DataGeoJson, Feature, Geometry, Simple } from '../../shared/features/types.js';
import { unknownName } from '../../shared/features/warnings.js';
import { DataSet } from './data-set.js';
import type { Part } from './parts.js';

/** A feature of the data. */
interface Row {
  order: number;
  set: DataSet;
  feature: Feature;
  parts: Part[];
}

export interface Contents {
  dataCrs?: Crs;
  tolerance?: number;
  /** By the name in their `crs` member, which is empty where there is none or `dataCrs` overrides it. */
  sets: Map<string, DataSet>;
  /** Names that are not built in, but may yet turn out to be a map's, with the features that cannot be drawn meanwhile. */
  doubts: Map<string, GivenFeature[]>;
  /** Features with no geometry, or an empty one. They have no layer, but a saved file must not lose them. */
  undrawn: Row[];
  warn(message: string): void;
}

const ROW = Symbol('row');

type Member = Layer & { [ROW]?: Row; feature?: Feature; toGeoJSON?(precision: false): object };

let rowCount = 0;

export const rowOf = (layer: Member) => layer[ROW];

export function keepRow(contents: Contents, set: DataSet, feature: Feature, built?: { layer: Member; parts: Part[] }) {
  // Frozen, so that Vue does not watch every vertex.
  const row = Object.freeze({ order: rowCount++, set, feature, parts: built?.parts ?? [] });
  if (built) built.layer[ROW] = row;
  else contents.undrawn.push(row);
}

/** The features of the layers that were not made from the data, in longitude and latitude. */
function drawnFeatures(members: Member[]): Feature[] {
  return members.flatMap((layer) => (!rowOf(layer) && layer.toGeoJSON ? featuresOf(layer.toGeoJSON(false)) : []));
}

/** The set whose CRS is saved in: that of the first data. With none, what the user has drawn chooses the datum shift. */
export function savingSet({ sets, dataCrs, tolerance, warn }: Contents, members: Member[]): DataSet {
  if (!dataCrs) {
    const [first] = sets.values();
    return first ?? members.find(rowOf)?.[ROW]!.set ?? new DataSet(asCrs('CRS:84'), tolerance, warn);
  }
  if (!sets.has('')) sets.set('', new DataSet(dataCrs, tolerance, warn));
  const set = sets.get('')!;
  if (set.crs.datumShift.source === 'table' && !set.crs.datumShift.chosenFor) {
    const toData = set.wayBackFrom(undefined);
    set.settle(drawnFeatures(members).map((feature) => converted(feature, toData)) as GivenFeature[]);
  }
  return set;
}

/** JSON-FG's `place` would keep the coordinates from before an edit, and has lost the member that names its CRS. */
function converted(feature: Feature, convert: (position: number[]) => number[]): Feature {
  const { geometry } = feature;
  const copy: Feature & { place?: unknown } = {
    ...withoutCrs(feature),
    geometry: geometry && withPositions(geometry, convert),
  };
  delete copy.place;
  return copy;
}

function geometryOf({ feature, parts, set }: Row): Geometry | null {
  const bySource = new Map(parts.map((part) => [part.source, part]));

  /** Nothing for a part that the user has taken out of its feature. */
  function rebuilt(geometry: Geometry): Geometry[] {
    if (geometry.type === 'GeometryCollection')
      return [{ ...geometry, geometries: geometry.geometries.flatMap(rebuilt) }];
    if (geometry.type === 'MultiPoint') {
      const points = geometry.coordinates.flatMap((coordinates) => rebuilt({ type: 'Point', coordinates }));
      return [{ ...geometry, coordinates: points.map((point) => (point as Simple).coordinates as number[]) }];
    }
    const part = bySource.get(geometry.coordinates);
    if (!part) return [geometry];
    return part.group && !part.isHidden && !part.group.hasLayer(part.layer) ? [] : [set.geometryOf(part)];
  }

  return feature.geometry && (rebuilt(feature.geometry)[0] ?? null);
}

/** `members` are the layers, with those that are held back. */
export function savedData(contents: Contents, members: Member[], mapCrs: CRS | undefined): DataGeoJson {
  for (const [name, waiting] of contents.doubts)
    if (waiting.length) throw new CrsError('unknown-code', unknownName(name, false, 'ProjectedGeoJson'));
  const target = savingSet(contents, members);
  const ways = new Map([[target, (position: number[]) => [...position]]]);
  const wayFrom = (set: DataSet) =>
    ways.get(set) ?? ways.set(set, refusingNaN(createTransform(set.crs, target.crs).forward)).get(set)!;

  // The application may have given a layer another feature, with other properties.
  const rows = members.flatMap((layer) => (rowOf(layer) ? [{ row: rowOf(layer)!, feature: layer.feature }] : []));
  const given = [...rows, ...contents.undrawn.map((row) => ({ row, feature: row.feature }))]
    .sort((one, other) => one.row.order - other.row.order)
    .map(({ row, feature = row.feature }) => converted({ ...feature, geometry: geometryOf(row) }, wayFrom(row.set)));
  const toData = refusingNaN(target.wayBackFrom(mapCrs));
  const drawn = drawnFeatures(members).map((feature) => converted(feature, toData));

  const unread = [...contents.doubts.keys()].find((name) => contents.sets.get(name) === target);
  return collectionIn(target.crs, [...given, ...drawn], unread);
}
