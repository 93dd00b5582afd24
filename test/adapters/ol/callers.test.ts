// The steps by which adapters/ol/callers recognises OpenLayers, seen from projections that are none of ours.
import { expect, test } from 'vitest';
import { boxIn } from '../../../adapters/ol/callers/boxes.js';

test.each(['ol', 'ol-oldest'])('%s chooses the resolution of a raster in the steps that we know', async (version) => {
  const { Projection } = await import(`${version}/proj.js`);
  const { calculateSourceResolution } = await import(`${version}/reproj.js`);
  const [viewCentre, steps] = [[1, 2], []];
  let sourceCentre;
  const nameOf = (point) => (point === viewCentre ? 'view centre' : point === sourceCentre ? 'result' : 'a copy');
  const [view, source] = ['view', 'source'].map((code) => {
    const getPointResolution = (resolution, point) => (steps.push(`measure ${code} at ${nameOf(point)}`), resolution);
    const projection = new Projection({ code, units: 'm', getPointResolution });
    projection.getExtent = () => (steps.push(`read ${code} extent`), null);
    return projection;
  });
  const { add } = await import(`${version}/proj/transforms.js`);
  add(view, source, (point) => (steps.push(`transform ${nameOf(point)}`), (sourceCentre = [...point])));

  calculateSourceResolution(source, view, viewCentre, 10);
  expect(steps).toEqual([
    'transform view centre',
    'measure view at view centre',
    'read source extent',
    'measure source at result',
  ]);
});

test.each(['ol', 'ol-oldest'])('%s converts a box in the way that we know', async (version) => {
  const { applyTransform } = await import(`${version}/extent.js`);
  for (const stops of [undefined, 8]) {
    let box;
    applyTransform([1, 2, 3, 4], (input, output, _, stride) => (box = boxIn(input, output, stride)), undefined, stops);
    expect(box).toEqual([1, 2, 3, 4]);
  }
});
