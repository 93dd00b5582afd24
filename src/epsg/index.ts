export { identify } from './identify.js';
export { lookup } from './lookup.js';
