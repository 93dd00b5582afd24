import { expect, test, vi } from 'vitest';
import { lookup } from 'prjkit/epsg';
import { warpStyle } from 'prjkit/maplibre';

vi.mock('maplibre-gl', () => ({ default: { getVersion: () => '5.9.0' } }));

test('a MapLibre without custom projections is refused, with both versions named', async () => {
  await expect(warpStyle({ version: 8, sources: {}, layers: [] }, lookup(3413))).rejects.toMatchObject({
    name: 'CrsError',
    code: 'unsupported',
    message: expect.stringMatching(/6\.15 or later.*5\.9\.0/),
  });
});
