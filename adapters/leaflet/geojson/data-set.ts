// The features of a layer that are in one CRS. They share one datum shift, and are cut together for the map's CRS.
import type { Feature } from 'geojson';
import type { CRS, GeoJSONOptions, LatLng, Layer } from 'leaflet';
import { createTransform, CrsError, transformGeoJson, type Crs, type Transform } from '../../../src/running.js';
import { DataCrs, wayBack } from '../../shared/features/data-crs.js';
import { withEdits } from '../../shared/features/edits.js';
import { mapLines } from '../../shared/features/members.js';
import type { Position, Simple } from '../../shared/features/types.js';
import { mapOf } from '../internals.js';
import { L, type Vertices } from '../leaflet.js';
import { setOutline } from '../shapes/lines.js';
import { locatedPlace } from '../crs/remembered-points.js';
import { findPlane, planeOf, type Plane } from '../crs/map-plane.js';
import { joinedAcrossSeam } from './join.js';
import { buildFeature, placesOf, reshape, type Part } from './parts.js';
import { editedGeometry, numbersOf, pathsFrom } from './read-shape.js';
import { Repeats } from './repeats.js';

const isCutFor = ({ cutFor }: Part, planeId: number) => cutFor && planeOf(cutFor).id === planeId;

export class DataSet {
  /** By the id of each feature's layer. */
  private readonly features = new Map<number, Part[]>();
  /** The parts that have not been cut for `planeId` yet. */
  private uncut: Part[] = [];
  private planeId?: number;
  private repeats?: Repeats;
  private dataCrs: DataCrs;
  private toDegrees?: Transform;
  private toPlane?: { planeId: number; transform: Transform };

  constructor(
    crs: Crs,
    private readonly tolerance: number | undefined,
    private readonly warn: (message: string) => void,
  ) {
    this.dataCrs = new DataCrs(crs, warn);
  }

  get crs(): Crs {
    return this.dataCrs.crs;
  }

  settle(features: Feature[]): void {
    const before = this.crs;
    this.dataCrs.settle(features);
    if (this.crs !== before) this.toDegrees = this.toPlane = this.planeId = undefined;
  }

  useCrs(crs: Crs): void {
    this.dataCrs = new DataCrs(crs, this.warn);
    this.toDegrees = this.toPlane = this.planeId = undefined;
  }

  /** A feature's layer and its parts, unless it has nothing to draw. */
  build(feature: Feature, options: GeoJSONOptions): { layer: Layer; parts: Part[] } | undefined {
    const { layer, parts } = buildFeature(feature, options, (geometry) => this.verticesOf(geometry));
    if (!layer) return undefined;
    this.remember(L.Util.stamp(layer), parts);
    for (const part of parts) if (part.layer instanceof L.Polyline) setOutline(part.layer, () => this.outlineOf(part));
    return { layer, parts };
  }

  remember(layerId: number, parts: Part[]): void {
    if (this.features.has(layerId)) return;
    this.features.set(layerId, parts);
    for (const part of parts) if (this.planeId && !isCutFor(part, this.planeId)) this.uncut.push(part);
  }

  forget(layerId: number): void {
    this.features.delete(layerId);
  }

  parts(): Part[] {
    return [...this.features.values()].flat();
  }

  cutFor(crs: CRS): void {
    const plane = planeOf(crs);
    const isNewPlane = plane.id !== this.planeId;
    const due = isNewPlane ? this.parts() : this.uncut;
    if (!due.length) return;
    const parts = due.filter((part) => this.keepEdits(part));
    const geometries = parts.map(({ geometry }) => geometry);
    const drawn = this.draw(geometries, crs);
    [this.planeId, this.uncut] = [plane.id, []];
    if (isNewPlane) this.repeats = crs.wrapLng && new Repeats(crs);
    parts.forEach((part, k) => {
      reshape(part, drawn[k], crs);
      this.repeats?.add(part, drawn[k]);
    });
    this.follow();
  }

  /** On a map that repeats, brings what lies across the antimeridian to the copy of the world at a longitude. */
  follow(longitude?: number): void {
    this.repeats?.follow(() => this.parts(), longitude);
  }

  /** A part in the data's CRS, with the edits that its layer has had. */
  geometryOf(part: Part): Simple {
    const now = editedGeometry(part.layer, part.shown);
    if (!now) return part.geometry;
    const cutFor = part.isOff ? undefined : part.cutFor;
    const draw = (geometry: Simple) => (cutFor ? this.draw([geometry], cutFor)[0] : geometry);
    const drawing = { crs: this.crs, tolerance: this.tolerance, draw, toData: this.wayBackFrom(cutFor) };
    return withEdits(part.geometry, pathsFrom(part.shown), now, drawing, this.warn);
  }

  /** From a longitude and latitude on a map to the data's CRS, through the shift that draws the data on that map. */
  wayBackFrom(crs: CRS | undefined): (place: Position) => Position {
    const direct = wayBack(this.transformToDegrees());
    const plane = crs && findPlane(crs);
    // A map on the data's own datum draws it unshifted, and has a shift of its own to longitude and latitude.
    if (!plane || this.crs.datumShift.source !== 'table' || this.transformTo(plane).accuracy !== 0) return direct;
    const fromPlane = wayBack(this.transformTo(plane));
    const toPlane = wayBack(plane.exact.reversed());
    return (place) => {
      const position = fromPlane(toPlane(place));
      return Number.isFinite(position[0]) ? position : direct(place);
    };
  }

  private draw(geometries: Simple[], crs: CRS): (Simple | null)[] {
    const cut = (some: Simple[]) => {
      // Bare of any `crs` member, which later data may spell another way.
      const features = some.map(({ type, coordinates }) => ({
        type: 'Feature',
        geometry: { type, coordinates } as Simple | null,
      }));
      // The map keeps its own shift, so that the features agree with its markers.
      const options = { tolerance: this.tolerance, keepShift: 'both' } as const;
      const drawn = transformGeoJson({ type: 'FeatureCollection', features }, this.crs, planeOf(crs).crs, options);
      return drawn.features.map(({ geometry }) => geometry);
    };
    if (!crs.wrapLng) return cut(geometries);
    const { extent } = planeOf(crs);
    return cut(geometries).map((drawn, k) => drawn && joinedAcrossSeam(geometries[k], drawn, extent, cut));
  }

  /** Takes a part's edits into its geometry, before it is cut anew. False if they do not fit the data's CRS. */
  private keepEdits(part: Part): boolean {
    try {
      const geometry = this.geometryOf(part);
      if (geometry === part.geometry) return true;
      Object.assign(part, { geometry, whole: this.verticesOf(geometry), shown: numbersOf(part.layer), isCut: true });
      return true;
    } catch (error) {
      if (!(error instanceof CrsError)) throw error;
      this.warn(error.message);
      return false;
    }
  }

  /** A cluster group takes the features and leaves their layer out, so each shape sees to the cutting as it is drawn. */
  private outlineOf(part: Part): [] | undefined {
    const crs = mapOf(part.layer)?.options.crs;
    if (!crs || !findPlane(crs)) return undefined;
    this.cutFor(crs);
    return part.isOff ? [] : undefined;
  }

  private transformToDegrees(): Transform {
    return (this.toDegrees ??= createTransform(this.crs, 'CRS:84'));
  }

  private transformTo(plane: Plane): Transform {
    if (this.toPlane?.planeId !== plane.id)
      this.toPlane = { planeId: plane.id, transform: createTransform(this.crs, plane.crs) };
    return this.toPlane.transform;
  }

  private verticesOf(geometry: Simple): Vertices {
    const toDegrees = this.transformToDegrees();
    const vertices = mapLines(geometry, (line) => placesOf(line, toDegrees));
    if (geometry.type !== 'Point' || this.crs.datumShift.source !== 'table') return vertices;
    // On a map in the data's own datum, a marker must not go to WGS 84 by one shift and come back by another.
    return (vertices as LatLng[]).map(({ lng, lat, alt }) => {
      const place = locatedPlace(lng, lat, (plane) => this.pointOn(plane, geometry.coordinates));
      return alt === undefined ? place : Object.assign(place, { alt });
    });
  }

  private pointOn(plane: Plane, position: number[]): number[] | undefined {
    const point = this.transformTo(plane).forward(position);
    return Number.isFinite(point[0]) ? point : undefined;
  }
}
