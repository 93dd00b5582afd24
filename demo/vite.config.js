import { ENTRIES } from '../tools/entries.js';
import { localTiles } from './tiles.js';

export default {
  base: './',
  resolve: { alias: ENTRIES },
  plugins: [localTiles()],
  build: { outDir: '../build/demo', emptyOutDir: true, chunkSizeWarningLimit: 2000 },
};
