// Reads numbers from a row of the packed datum table.

/** Base64: each character holds six bits. */
export const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/** The lowest code that EPSG gives to anything. Codes are packed less this. */
export const FIRST_CODE = 1024;

export class BitReader {
  private position = 0;

  constructor(private readonly text: string) {}

  flag(): boolean {
    const sextet = ALPHABET.indexOf(this.text[Math.floor(this.position / 6)]);
    return Boolean(sextet & (0b100000 >> (this.position++ % 6)));
  }

  /** An exponential Golomb code, which is shortest for numbers of up to `order` bits. */
  natural(order = 0): number {
    let length = order;
    while (!this.flag()) length++;
    let value = 1;
    while (length--) value = 2 * value + Number(this.flag());
    return value - 2 ** order;
  }

  signed(order: number): number {
    return this.flag() ? -this.natural(order) : this.natural(order);
  }

  /** Numbers with one count of decimal places, and about `order` bits before the point. */
  decimals(count: number, order: number): number[] {
    const places = this.natural();
    return Array.from({ length: count }, () => this.signed(order + 3 * places) / 10 ** places);
  }

  list<T>(read: () => T): T[] {
    return Array.from({ length: this.natural() }, read);
  }
}
