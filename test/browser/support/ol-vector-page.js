// OpenLayers with its editing tools, and two plugins that load data.
import './page.js';
import { createLoader } from 'flatgeobuf/lib/mjs/ol.js';
import { getProjection } from 'ol-stac/proj.js';
import Draw from 'ol/interaction/Draw.js';
import Modify from 'ol/interaction/Modify.js';
import { bbox } from 'ol/loadingstrategy.js';
import { register } from 'ol/proj/proj4.js';
import proj4 from 'proj4';
import { offerUploadAndSave } from './upload.js';

Object.assign(window.ol, { Draw, Modify, bbox, register });
Object.assign(window, { createLoader, proj4, stacProjection: getProjection, offerUploadAndSave });
