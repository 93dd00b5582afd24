export { warpStyle, type WarpStyleOptions } from './warp-style.js';
