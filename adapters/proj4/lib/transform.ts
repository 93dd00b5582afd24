import proj4 from '../index.js';

export default proj4.transform;
