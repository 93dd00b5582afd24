// The projection objects that we give to OpenLayers.
import Projection from 'ol/proj/Projection.js';
import type { Crs, Extent } from '../../../src/running.js';
import { wrapsAround } from '../../shared/extents.js';
import { groundScale, meanGroundScale } from '../../shared/scale.js';
import { isOwn, type Family } from '../registry/family.js';
import { connectOnFirstUse } from '../registry/pairs.js';
import { isMeasuredForRaster, noteExtentRead } from '../callers/reprojection.js';
import { noteProjectionRead } from '../callers/vector-source.js';
import { meansEastingFirst } from '../registry/spellings.js';

const UNITS = [
  ['m', 1],
  ['ft', 0.3048],
  ['us-ft', 1200 / 3937],
  ['degrees', Math.PI / 180],
] as const;

/** The Graticule wants longitudes within ±180, and reads west > east as crossing the antimeridian. */
function worldExtentOf(crs: Crs): Extent {
  const [west, south, east, north] = crs.bounds;
  if (crs.isPolar || crs.kind === 'geographic') return [-180, south, 180, north];
  return [west < -180 ? west + 360 : west, south, east > 180 ? east - 360 : east, north];
}

function optionsFor(crs: Crs, extent: Extent) {
  const units = UNITS.find(([, factor]) => Math.abs(factor / crs.unit.factor - 1) < 1e-9)?.[0];
  const metersPerUnit = crs.metresPerUnit;
  const pointResolution = (resolution: number, point: number[]) =>
    (resolution * (isMeasuredForRaster(point) ? meanGroundScale : groundScale)(crs, point)) / metersPerUnit;
  return {
    // With no name for a unit, OpenLayers goes by metersPerUnit, where 'm' would make it skip the conversion.
    units,
    metersPerUnit,
    extent,
    worldExtent: worldExtentOf(crs),
    global: wrapsAround(crs, extent),
    // Its own geographic projections measure a point's resolution on the ground only when asked for metres.
    getPointResolution: units === 'degrees' ? undefined : pointResolution,
  };
}

class CrsProjection extends Projection {
  /** Stands for this object where `===` cannot, behind a Proxy. */
  readonly identity = Symbol();

  constructor(
    options: ConstructorParameters<typeof Projection>[0],
    private readonly isNorthingFirst: () => boolean,
  ) {
    super(options);
  }

  /** OpenLayers cannot look a transform up without asking both projections for their codes. */
  override getCode(): string {
    const code = super.getCode();
    connectOnFirstUse(code);
    return code;
  }

  override getAxisOrientation(): string {
    return this.isNorthingFirst() ? 'neu' : 'enu';
  }

  override getExtent() {
    noteExtentRead();
    noteProjectionRead(super.getCode());
    return super.getExtent();
  }
}

/** Gives a family a projection for each of these spellings. */
export function addSpellings(family: Family, codes: readonly string[]): void {
  const options = optionsFor(family.crs, family.extent!);
  for (const code of codes) {
    const isNorthingFirst = () =>
      (code === family.code || !meansEastingFirst(code)) &&
      (isOwn(family) ? family.northingFirst : code.endsWith('4326'));
    family.projections.set(code, new CrsProjection({ ...options, code }, isNorthingFirst));
  }
}
