import { parseCrs } from '../../../../src/index.js';

const IDS = 'mm cm ft us-ft fath kmi us-ch us-mi km ind-ft ind-yd mi yd ch link dm in ind-ch us-in us-yd';

const unitOf = (id: string) => ({ to_meter: parseCrs(`+proj=merc +units=${id}`).metresPerUnit });

export default Object.fromEntries(IDS.split(' ').map((id) => [id, unitOf(id)]));
