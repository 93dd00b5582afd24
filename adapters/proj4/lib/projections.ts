import { projections } from '../methods.js';

export const { add, get, start } = projections;
export default projections;
