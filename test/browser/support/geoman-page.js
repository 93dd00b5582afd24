// Leaflet 1.9 with the two editors that most programs use. They add to the global `L` that Leaflet sets.
import 'leaflet/dist/leaflet.css';
import 'leaflet';
import '@geoman-io/leaflet-geoman-free/dist/leaflet-geoman.css';
import '@geoman-io/leaflet-geoman-free';
import 'leaflet-draw/dist/leaflet.draw.css';
import 'leaflet-draw';
import { lookup } from 'prjkit/epsg';
import * as forLeaflet from 'prjkit/leaflet';
import { offerUploadAndSave } from './upload.js';

Object.assign(window, forLeaflet, { lookup, offerUploadAndSave });
