// Waits for OpenLayers' tiles and images.
import type Target from 'ol/events/Target.js';

/** The states that ol/TileState.js and ol/ImageState.js share. The script build of OpenLayers has neither module. */
export const [IDLE, LOADING, LOADED, ERROR] = [0, 1, 2, 3];

interface Loadable extends Target {
  getState(): number;
  load(): void;
}

/** Whether it has a picture, once it has loaded. OpenLayers cannot give a request up. */
export async function hasPicture(loadable: Loadable, name: string): Promise<boolean> {
  if (loadable.getState() === IDLE) loadable.load();
  await new Promise<void>((settled) => {
    const check = () => {
      if (loadable.getState() <= LOADING) return;
      loadable.removeEventListener('change', check);
      settled();
    };
    loadable.addEventListener('change', check);
    check();
  });
  if (loadable.getState() === ERROR) throw new Error(`Could not load ${name}`);
  return loadable.getState() === LOADED;
}
