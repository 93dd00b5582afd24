// A data set, made ready for a map in some CRS.
import { transformGeoJson, type Crs, type Extent } from 'prjkit';
import { boxAround, count, positionsOf } from '../files/contents.js';
import { settledAt, type Dataset } from '../files/dataset.js';
import type { Layer } from './types.js';
import { extentOnMap, isEmpty } from './views.js';

/** With more, Leaflet and OpenLayers take seconds over every move. */
const MOST_FEATURES = 100_000;

export interface PlacedLayer extends Layer {
  /** The CRS that the data set had when it was placed. */
  stated: Crs;
  /** On the map. It is empty if the map shows none of the data. */
  extent: Extent;
  warnings: string[];
}

function thinned({ data }: Dataset): Pick<PlacedLayer, 'data' | 'warnings'> {
  if (data.kind === 'picture') return { data, warnings: [] };
  const placed = data.geojson.features.filter(({ geometry }) => geometry);
  const step = Math.ceil(placed.length / MOST_FEATURES);
  const features = placed.filter((_, k) => k % step === 0);
  return {
    data: { kind: 'shapes', geojson: { type: 'FeatureCollection', features } },
    warnings:
      step > 1 ? [`The map shows one in ${step}, which is ${count(features.length, 'feature')}. All are saved.`] : [],
  };
}

export function layerOf(dataset: Dataset, mapCrs: Crs): PlacedLayer {
  const crs = settledAt(dataset, dataset.crs!);
  const { data, warnings } = thinned(dataset);
  const vertices = { type: 'MultiPoint', coordinates: data.kind === 'shapes' ? [...positionsOf(data)] : [] };
  const { coordinates } = transformGeoJson(vertices, crs, mapCrs.northUp(), { keepShift: 'both' });
  // A shape may reach into the map, though none of its vertices do.
  const extent = coordinates.length > 0 ? boxAround(coordinates) : extentOnMap(dataset.extent, crs, mapCrs);
  if (isEmpty(extent)) warnings.push('None of it lies on a map in this CRS.');
  return { dataset, data, crs, stated: dataset.crs!, extent, warnings };
}
