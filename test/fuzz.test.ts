import { expect, test } from 'vitest';
import { fuzz } from '../tools/fuzzing.js';

test.each(['containers', 'capabilities', 'matrixSets', 'worldFiles', 'grids', 'geojson', 'vectorTiles'])(
  'damaged input to the reader of %s is read or refused',
  (reader) => {
    const { read, refused, findings } = fuzz({ seed: 1, runs: 500, reader });
    expect(findings).toEqual([]);
    expect(Math.min(read, refused)).toBeGreaterThan(25);
  },
);
