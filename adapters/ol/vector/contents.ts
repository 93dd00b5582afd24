// What a ProjectedVectorSource knows: the CRSs of its data, and the view that it is cut for.
import type { default as Feature, FeatureLike } from 'ol/Feature.js';
import { getUserProjection, type Projection, type ProjectionLike } from 'ol/proj.js';
import { asCrs, type Crs } from '../../../src/running.js';
import { DataCrs } from '../../shared/features/data-crs.js';
import { collectionIn, crsIfKnown } from '../../shared/features/named-crs.js';
import type { DataGeoJson, Feature as PlainFeature } from '../../shared/features/types.js';
import { notDegrees, strayPosition, unknownName } from '../../shared/features/warnings.js';
import { familyOf } from '../registry/crs-of.js';
import { projectionOnDemand } from '../registry/on-demand.js';
import { editable, readDocument, type Format } from './documents.js';
import { originalOf, plainGeometryOf, restage, savedFeatures, setSharedIdsAside, show } from './originals.js';
import { Stage } from './stage.js';

const OWNER = 'ProjectedVectorSource';

interface Settings {
  dataCrs?: Crs;
  tolerance?: number;
  format?: Format;
  readCrs(name: string): Crs;
  warn(message: string): void;
}

const plainFeatures = (features: Feature[]) =>
  features.map((feature): PlainFeature => ({ type: 'Feature', properties: null, geometry: plainGeometryOf(feature) }));

export class Contents {
  stage?: Stage;
  /** By the name that the data gave, which is empty where there is none or `dataCrs` overrides it. */
  private readonly sets = new Map<string, DataCrs>();
  private readonly unread = new Map<DataCrs, string>();

  constructor(private readonly settings: Settings) {}

  /** The CRS of data that names none. */
  private defaultCrs(): Crs {
    const { dataCrs, format } = this.settings;
    return dataCrs ?? familyOf(format && Reflect.get(format, 'dataProjection'))?.crs ?? asCrs('EPSG:4326');
  }

  dataProjection(): Projection {
    const crs = this.defaultCrs();
    const projection = projectionOnDemand(crs);
    // The program may have given the code to a projection from elsewhere.
    return familyOf(projection) ? projection : projectionOnDemand(crs, `prjkit:${projection.getCode()}`);
  }

  private setNamed(name: string): DataCrs {
    const { readCrs, warn } = this.settings;
    if (!this.sets.has(name)) {
      const crs = name ? (familyOf(name)?.crs ?? crsIfKnown(name, readCrs)) : this.defaultCrs();
      const set = new DataCrs(crs ?? asCrs('CRS:84'), warn);
      this.sets.set(name, set);
      if (!crs) this.unread.set(set, name);
    }
    return this.sets.get(name)!;
  }

  /** The features of a document or a list, cut for the view. None, if they cannot be in the CRS that is known for them. */
  read(document: unknown): Feature[] {
    const { dataCrs, format, warn } = this.settings;
    // GML is read in the axis order of a registered projection.
    if (dataCrs && format?.getType() === 'xml') this.dataProjection();
    const { features, name } = readDocument(document, format, Boolean(dataCrs), warn);
    setSharedIdsAside(features);
    return this.adopt(features, name) ? features : [];
  }

  /** Takes features whose coordinates are the data's. False if they cannot be, and then they show nothing. */
  adopt(given: FeatureLike[], name = ''): boolean {
    const features = given.map(editable).filter((feature) => !originalOf(feature));
    if (!features.length) return true;
    const { warn } = this.settings;
    const [isNew, set, plain] = [!this.sets.has(name), this.setNamed(name), plainFeatures(features)];
    const stray = set.crs.kind === 'geographic' && strayPosition(plain);
    if (this.unread.has(set)) warn(unknownName(name, !stray, OWNER));
    else if (stray) warn(notDegrees(stray, OWNER));
    if (!stray) set.settle(plain);
    else if (isNew) this.sets.delete(name);
    const placed = plain.map(({ geometry }) => ({ geometry, in: set }));
    show(features, placed, this.stage);
    return !stray;
  }

  /** Cuts the features that were last shown for another view, as they are if they were out of the source meanwhile. */
  update(features: Feature[]): void {
    const { stage } = this;
    const stale = features.filter((feature) => originalOf(feature) && originalOf(feature)!.stage !== stage);
    if (stage && stale.length) restage(stale, stage, stage, this.settings.warn);
  }

  /** Whether the stage has changed. `features` are then cut for the new one. */
  useView(view: ProjectionLike, features: () => Feature[]): boolean {
    const [viewCrs, crs] = [view, getUserProjection() ?? view].map((projection) => familyOf(projection)!.crs);
    const before = this.stage;
    if (before?.view === viewCrs && before.crs === crs) return false;
    this.stage = new Stage(viewCrs, crs, this.settings.tolerance);
    restage(features(), before ?? this.stage, this.stage, this.settings.warn);
    return true;
  }

  /** The set whose CRS is saved in: that of the first data. With none, what the user has drawn chooses the datum shift. */
  savingSet(features: Feature[]): DataCrs {
    const [first] = this.sets.values();
    // Features that were put back after `clear` still know theirs.
    const known = first ?? features.map((feature) => originalOf(feature)?.in).find((set) => set instanceof DataCrs);
    if (known) return known;
    const set = new DataCrs(this.defaultCrs(), this.settings.warn);
    if (this.stage) set.settle(savedFeatures(features, set.crs, this.stage, this.settings.warn));
    if (set.crs.datumShift.chosenFor) this.sets.set('', set);
    return set;
  }

  save(features: Feature[]): DataGeoJson {
    const set = this.savingSet(features);
    const stage = this.stage ?? new Stage(set.crs, set.crs, undefined);
    return collectionIn(set.crs, savedFeatures(features, set.crs, stage, this.settings.warn), this.unread.get(set));
  }

  clear(): void {
    this.sets.clear();
    this.unread.clear();
  }
}
