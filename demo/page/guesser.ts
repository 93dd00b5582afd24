// For data with no CRS: the user clicks roughly where it belongs, and picks from the CRSs that would put it there.
import type { Guess } from 'prjkit/epsg';
import { middleOf } from '../files/contents.js';
import type { Dataset } from '../files/dataset.js';
import { button, element, make } from './dom.js';
import { distanceText } from './numbers.js';
import { report } from './tasks.js';

/** A click is taken to be this many pixels off at most, though never less than `guess` would allow. */
const ROUGHNESS_IN_PIXELS = 20;
const LEAST_RADIUS = 300_000;

export class Guesser {
  /** The data that is being placed. */
  dataset?: Dataset;

  /** `onPick` gets a code, or nothing for the map's own CRS. */
  constructor(private readonly onPick: (dataset: Dataset, code?: string) => void) {
    element('guess-done').addEventListener('click', () => this.open(undefined));
    element('guess-own').addEventListener('click', () => {
      onPick(this.dataset!);
      this.open(undefined);
    });
  }

  open(dataset: Dataset | undefined): void {
    this.dataset = dataset;
    document.body.classList.toggle('guessing', Boolean(dataset));
    element('guess').hidden = !dataset;
    element('guess-name').textContent = dataset?.name ?? '';
    element('guess-hint').textContent = 'Click on the map, roughly where it lies. Zoom in first for a better guess.';
    element('guesses').replaceChildren();
  }

  async guessNear(lonLat: number[], metresPerPixel: number): Promise<void> {
    await report('Trying every CRS');
    const { guess } = await import('prjkit/epsg');
    const { dataset } = this;
    if (!dataset) return;
    const radius = Math.max(LEAST_RADIUS, ROUGHNESS_IN_PIXELS * metresPerPixel);
    const guesses = guess(middleOf(dataset.extent), lonLat, { radius });
    element('guesses').replaceChildren(...guesses.map((found) => this.itemFor(dataset, found)));
    element('guess-hint').textContent =
      guesses.length > 0
        ? 'These would put it there, the likeliest first. Try them: some differ only by their datum, and by a few hundred metres.'
        : `No known CRS puts it within ${distanceText(radius)} of there. Try another place.`;
  }

  private itemFor(dataset: Dataset, { code, name, unit, distance }: Guess): HTMLElement {
    const detail = `${code} · ${unit} · ${distanceText(distance)} from your click`;
    const pick = () => {
      for (const other of element('guesses').querySelectorAll('button')) other.ariaPressed = String(other === choice);
      this.onPick(dataset, code);
    };
    const choice = button(pick, make('span', '', name), make('small', '', detail));
    return make('li', '', choice);
  }
}
