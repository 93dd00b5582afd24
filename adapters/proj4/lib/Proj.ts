import { Proj } from '../projection.js';
import type * as types from '../types.js';

export type { DatumDefinition } from '../types.js';

// proj4's is a class, so programs use it as a type too.
const Projection = Proj;
type Projection = types.Projection;

export default Projection;
