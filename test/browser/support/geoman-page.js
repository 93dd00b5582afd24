// Leaflet 1.9 with the two editors that most programs use.
import './leaflet-page.js';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';
import '@geoman-io/leaflet-geoman-free';
import 'leaflet-draw';
import leaflet from 'leaflet';
import { offerUploadAndSave } from './upload.js';

// The plugins add to Leaflet's own object, of which `import * as` has made a copy.
Object.assign(window, { L: leaflet, offerUploadAndSave });
