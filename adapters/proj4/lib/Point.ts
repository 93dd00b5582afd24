export { Point as default } from '../point.js';
