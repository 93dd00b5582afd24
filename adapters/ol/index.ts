export { GraticuleLayer, type GraticuleOptions } from './graticule-layer.js';
export { crsOf, homeExtent, registerProjection, type RegisterOptions } from './register.js';
