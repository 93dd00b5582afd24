// A few CRSs that are one click away.
import { SHORTCUTS } from '../presets.js';
import { button, element } from './dom.js';

export function addShortcuts(onChoose: (text: string) => void): void {
  const buttons = Object.entries(SHORTCUTS).map(([name, value]) =>
    Object.assign(
      button(() => onChoose(value), name),
      { value },
    ),
  );
  element('shortcuts').replaceChildren(...buttons);
}

export function markShortcut(text: string): void {
  for (const shortcut of element('shortcuts').querySelectorAll('button'))
    shortcut.ariaPressed = String(shortcut.value === text);
}
