export { nadgrid as default } from '../grids.js';
