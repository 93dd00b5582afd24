// The features of a layer that are in one CRS. They share one datum shift, and are cut together for the map's CRS.
import type { Feature } from 'geojson';
import type { CRS, GeoJSONOptions, LatLng, Layer } from 'leaflet';
import {
  createTransform,
  settleShifts,
  transformGeoJson,
  type Crs,
  type GeoJsonOptions,
  type Transform,
} from '../../../src/running.js';
import { mapOf } from '../internals.js';
import { L, type Vertices } from '../leaflet.js';
import { setOutline } from '../shapes/lines.js';
import { locatedPlace } from '../crs/remembered-points.js';
import { findPlane, planeOf, type Plane } from '../crs/map-plane.js';
import { mapLines, type Simple } from './members.js';
import { buildFeature, placesOf, reshape, type Part } from './parts.js';

export class DataSet {
  /** By the id of each feature's layer. */
  private readonly features = new Map<number, Part[]>();
  /** The parts that have not been cut for `planeId` yet. */
  private uncut: Part[] = [];
  private planeId?: number;
  private toDegrees?: Transform;
  private toPlane?: { planeId: number; transform: Transform };

  constructor(
    private crs: Crs,
    private readonly tolerance: number | undefined,
  ) {}

  /** Chooses the datum shift from where some features lie. Once it is chosen, later ones do not change it. */
  settle(features: Feature[]): void {
    const [crs] = settleShifts(features, this.crs, 'CRS:84');
    if (crs !== this.crs) this.useCrs(crs);
  }

  isInDegrees(): boolean {
    return this.crs.kind === 'geographic';
  }

  useCrs(crs: Crs): void {
    this.crs = crs;
    this.toDegrees = this.toPlane = this.planeId = undefined;
  }

  /** A feature's layer and its parts, unless it has nothing to draw. */
  build(feature: Feature, options: GeoJSONOptions): { layer: Layer; parts: Part[] } | undefined {
    const { layer, parts } = buildFeature(feature, options, (geometry) => this.verticesOf(geometry));
    if (!layer) return undefined;
    this.features.set(L.Util.stamp(layer), parts);
    for (const part of parts) {
      if (this.planeId) this.uncut.push(part);
      if (part.layer instanceof L.Polyline) setOutline(part.layer, () => this.outlineOf(part));
    }
    return { layer, parts };
  }

  forget(layerId: number): void {
    this.features.delete(layerId);
  }

  parts(): Part[] {
    return [...this.features.values()].flat();
  }

  cutFor(crs: CRS): void {
    const plane = planeOf(crs);
    const parts = plane.id === this.planeId ? this.uncut : this.parts();
    if (!parts.length) return;
    const features = parts.map(({ geometry }) => ({ type: 'Feature', geometry: geometry as Simple | null }));
    // The map keeps its own shift, so that the features agree with its markers.
    const options: GeoJsonOptions = { tolerance: this.tolerance, keepShift: 'both' };
    const drawn = transformGeoJson({ type: 'FeatureCollection', features }, this.crs, plane.crs, options);
    [this.planeId, this.uncut] = [plane.id, []];
    parts.forEach((part, k) => reshape(part, drawn.features[k].geometry, crs));
  }

  /** A cluster group takes the features and leaves their layer out, so each shape sees to the cutting as it is drawn. */
  private outlineOf(part: Part): [] | undefined {
    const crs = mapOf(part.layer)?.options.crs;
    if (!crs || !findPlane(crs)) return undefined;
    this.cutFor(crs);
    return part.isOff ? [] : undefined;
  }

  private verticesOf(geometry: Simple): Vertices {
    const toDegrees = (this.toDegrees ??= createTransform(this.crs, 'CRS:84'));
    const vertices = mapLines(geometry, (line) => placesOf(line, toDegrees));
    if (geometry.type !== 'Point' || this.crs.datumShift.source !== 'table') return vertices;
    // On a map in the data's own datum, a marker must not go to WGS 84 by one shift and come back by another.
    return (vertices as LatLng[]).map(({ lng, lat, alt }) => {
      const place = locatedPlace(lng, lat, (plane) => this.pointOn(plane, geometry.coordinates));
      return alt === undefined ? place : Object.assign(place, { alt });
    });
  }

  private pointOn(plane: Plane, position: number[]): number[] | undefined {
    if (this.toPlane?.planeId !== plane.id)
      this.toPlane = { planeId: plane.id, transform: createTransform(this.crs, plane.crs) };
    const point = this.toPlane.transform.forward(position);
    return Number.isFinite(point[0]) ? point : undefined;
  }
}
