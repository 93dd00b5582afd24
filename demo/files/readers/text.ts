// Bytes to text, in whichever encoding a spreadsheet or a GPS unit wrote them.

/** UTF-16 is known by its byte order mark, or else by the zero that each Latin letter has. */
function utf16In(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return undefined;
}

/** What is not Unicode, and does not name its encoding as XML may, is most often in Windows' western code page. */
export async function textOf(blob: Blob): Promise<string> {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  try {
    return new TextDecoder(utf16In(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    const start = new TextDecoder().decode(bytes.subarray(0, 200));
    const declared = /^<\?xml[^>]*encoding=["'](?!utf)([\w-]+)/i.exec(start)?.[1];
    return new TextDecoder(utf16In(bytes) ?? declared ?? 'windows-1252').decode(bytes);
  }
}
