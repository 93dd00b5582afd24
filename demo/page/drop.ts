// Files that are dropped anywhere on the page, or picked.
import type { NamedFile } from '../files/contents.js';
import { element } from './dom.js';

const named = (file: File): NamedFile => ({ path: file.name, blob: file });

async function filesIn(entry: FileSystemEntry): Promise<NamedFile[]> {
  if (entry.isFile) {
    const blob = await new Promise<File>((got, failed) => (entry as FileSystemFileEntry).file(got, failed));
    return [{ path: entry.fullPath.slice(1), blob }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: NamedFile[] = [];
  // A folder gives its entries a hundred at a time.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((got, failed) => reader.readEntries(got, failed));
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map(filesIn))).flat());
  }
}

/** The items are gone once the event is over, so each is taken before anything is awaited. */
async function droppedFiles({ items }: DataTransfer): Promise<NamedFile[]> {
  const lists = [...items]
    .filter(({ kind }) => kind === 'file')
    .map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry?.isDirectory ? filesIn(entry) : [named(item.getAsFile()!)];
    });
  return (await Promise.all(lists)).flat();
}

export function listenForFiles(onFiles: (files: Promise<NamedFile[]>) => void): void {
  const picker = element<HTMLInputElement>('file');
  picker.addEventListener('change', () => {
    if (picker.files!.length > 0) onFiles(Promise.resolve([...picker.files!].map(named)));
    // Otherwise the same file could not be picked again.
    picker.value = '';
  });
  for (const opener of document.querySelectorAll('[data-open]')) opener.addEventListener('click', () => picker.click());
  for (const type of ['dragover', 'dragleave', 'drop'] as const) {
    document.addEventListener(type, (event) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      element('dropping').hidden = type !== 'dragover';
      if (type === 'drop') onFiles(droppedFiles(event.dataTransfer));
    });
  }
}
