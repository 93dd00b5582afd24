export { describe as default } from '../describe.js';
