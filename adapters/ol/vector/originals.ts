// Keeps each feature's geometry as it came, beside the one that is cut for the view.
import type Feature from 'ol/Feature.js';
import type { GeometryLayout } from 'ol/geom/Geometry.js';
import { getUid } from 'ol/util.js';
import { createTransform, CrsError, type Crs } from '../../../src/running.js';
import { refusingNaN, wayBack } from '../../shared/features/data-crs.js';
import { withPositions } from '../../shared/features/members.js';
import type { Feature as PlainFeature, Geometry } from '../../shared/features/types.js';
import { measuredLayoutOf, olGeometry, plainGeometry } from './geometry.js';
import type { Stage } from './stage.js';

/** A geometry, and the CRS that it is in, whose shift may be chosen later. */
export interface Placed {
  geometry: Geometry | null;
  in: { readonly crs: Crs };
}

interface Original extends Placed {
  layout?: GeometryLayout;
  /** What it was last drawn on, and the state of the geometry that was made for that. */
  stage?: Stage;
  drawn?: string;
}

/** The feature holds it, so that it outlasts being removed and added again. A function hides it from Vue. */
const ORIGINAL = Symbol('original');

const SHARED_ID = Symbol('shared id');

type Member = Feature & { [ORIGINAL]?: () => Original; [SHARED_ID]?: string | number };
type Warn = (message: string) => void;

export const originalOf = (feature: Member): Original | undefined => feature[ORIGINAL]?.();

/** A source drops a feature whose id it has already. One that repeats an id of its own document has it only when saved. */
export function setSharedIdsAside(features: Member[]): Feature[] {
  const seen = new Set<string>();
  for (const feature of features) {
    const id = feature.getId();
    if (id === undefined || seen.size < seen.add(String(id)).size) continue;
    feature[SHARED_ID] = id;
    feature.setId(undefined);
  }
  return features;
}

function stateOf(feature: Feature): string | undefined {
  const geometry = feature.getGeometry();
  return geometry && `${getUid(geometry)} ${geometry.getRevision()}`;
}

export function plainGeometryOf(feature: Feature): Geometry | null {
  const geometry = feature.getGeometry();
  return geometry ? plainGeometry(geometry) : null;
}

/** Has features show some geometries. Until there is a stage they have none, since any coordinates would mislead. */
export function show(features: Member[], placed: Placed[], stage: Stage | undefined): void {
  const groups = new Map<Crs, number[]>();
  placed.forEach(({ in: { crs } }, k) => (groups.get(crs) ?? groups.set(crs, []).get(crs)!).push(k));
  for (const [crs, indices] of groups) {
    const geometries = indices.map((k) => placed[k].geometry);
    const drawn = stage?.draw(geometries, crs);
    indices.forEach((k, n) => {
      const [feature, geometry] = [features[k], drawn?.[n]];
      const layout = measuredLayoutOf(feature.getGeometry()) ?? originalOf(feature)?.layout;
      feature.setGeometry(geometry ? olGeometry(geometry, layout) : undefined);
      const original = { ...placed[k], layout, stage, drawn: stateOf(feature) };
      feature[ORIGINAL] = () => original;
    });
  }
}

/** A feature's geometry with its edits. One that was drawn on the map stays in the coordinates of `stage`. */
function withItsEdits(feature: Feature, stage: Stage, warn: Warn): Placed {
  const original = originalOf(feature);
  if (original && original.drawn === stateOf(feature)) return original;
  const now = plainGeometryOf(feature);
  if (!original || !now) return { geometry: now, in: { crs: stage.crs } };
  return { geometry: (original.stage ?? stage).edited(original.geometry, original.in.crs, now, warn), in: original.in };
}

/** Cuts features for another stage, with what has been done to them on the one before. */
export function restage(features: Feature[], before: Stage, stage: Stage, warn: Warn): void {
  const placed = features.map((feature) => {
    try {
      return withItsEdits(feature, before, warn);
    } catch (error) {
      // An edit that the data's CRS has no place for can still be shown, and undone. It is refused when it is saved.
      if (error instanceof CrsError) return { geometry: plainGeometryOf(feature), in: { crs: before.crs } };
      throw error;
    }
  });
  show(features, placed, stage);
}

/** Features as GeoJSON in a CRS, in the order in which they were made. */
export function savedFeatures(features: Member[], crs: Crs, stage: Stage, warn: Warn): PlainFeature[] {
  const ways = new Map([
    [stage.crs, stage.wayBackTo(crs)],
    [crs, (position: number[]) => [...position]],
  ]);
  const wayFrom = (from: Crs) => ways.get(from) ?? ways.set(from, wayBack(createTransform(crs, from))).get(from)!;
  const inOrder = [...features].sort((one, other) => Number(getUid(one)) - Number(getUid(other)));
  return inOrder.map((feature) => {
    const placed = withItsEdits(feature, stage, warn);
    const id = feature.getId() ?? feature[SHARED_ID];
    const properties = feature.getProperties();
    delete properties[feature.getGeometryName()];
    return {
      type: 'Feature',
      ...(id !== undefined && { id }),
      properties,
      geometry: placed.geometry && withPositions(placed.geometry, refusingNaN(wayFrom(placed.in.crs))),
    };
  });
}
