import { ENTRIES } from '../tools/entries.js';
import { countryTiles } from './plugins/country-tiles.js';
import { generatedFiles } from './plugins/generated-files.js';
import { manual } from './plugins/manual.js';
import { sampleTiles } from './plugins/sample-tiles.js';

export default {
  base: './',
  resolve: { alias: ENTRIES },
  plugins: [
    generatedFiles('countries', countryTiles),
    generatedFiles('tiles', sampleTiles),
    generatedFiles('manual', manual, { isFresh: true }),
  ],
  // Vite does not look into workers, and would reload the page at the first drop, when it meets their packages.
  optimizeDeps: { entries: ['index.html', 'files/readers/worker.ts'] },
  worker: { format: 'es' },
  build: { outDir: '../build/demo', emptyOutDir: true, chunkSizeWarningLimit: 2000 },
};
