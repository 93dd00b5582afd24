export { toPoint as default } from '../../convert.js';
