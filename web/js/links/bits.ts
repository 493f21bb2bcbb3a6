// A string of bits as letters and digits alone, which no Markdown, chat or mail program takes for anything else.
import { cutOff, LONGEST_LINK, tooLong } from "./limits.js";

const DIGITS = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
/** n digits hold 6n − 1 bits, for n up to this. */
const GROUP = 8;
const bitsIn = (digits: number): number => 6 * digits - 1;

export function inBase62(value: number, length: number): string {
  return length === 0 ? "" : inBase62(Math.floor(value / 62), length - 1) + DIGITS[value % 62];
}

export function widthOf(value: number): number {
  return value < 2 ** 32 ? 32 - Math.clz32(value) : 32 + widthOf(Math.floor(value / 2 ** 32));
}

/** 0, −1, 1, −2, … as 0, 1, 2, 3, … */
export const folded = (value: number): number => (value < 0 ? -2 * value - 1 : 2 * value);
export const unfolded = (value: number): number => (value % 2 === 1 ? -(value + 1) / 2 : value / 2);

/** The length of `BitWriter.golomb`. */
export const golombSize = (value: number, order: number): number =>
  2 * widthOf(Math.floor(value / 2 ** order) + 1) - 1 + order;

export class BitWriter {
  #text = "";
  #group = 0;
  #size = 0;

  /** The highest bit first. */
  fixed(value: number, width: number): void {
    for (let weight = 2 ** (width - 1); weight >= 1; weight /= 2) {
      this.#group = 2 * this.#group + (Math.floor(value / weight) % 2);
      if (++this.#size < bitsIn(GROUP)) continue;
      this.#text += inBase62(this.#group, GROUP);
      [this.#group, this.#size] = [0, 0];
      if (this.#text.length > LONGEST_LINK) throw tooLong();
    }
  }

  /** The exponential Golomb code, which is short for small numbers. */
  golomb(value: number, order = 0): void {
    const high = Math.floor(value / 2 ** order) + 1;
    this.fixed(0, widthOf(high) - 1);
    this.fixed(high, widthOf(high));
    this.fixed(value % 2 ** order, order);
  }

  finish(): string {
    const digits = this.#size === 0 ? 0 : Math.ceil((this.#size + 1) / 6);
    return this.#text + inBase62(this.#group * 2 ** (bitsIn(digits) - this.#size), digits);
  }
}

export class BitReader {
  readonly #text: string;
  #next = 0;
  #group = 0;
  #weight = 0.5;

  constructor(text: string) {
    this.#text = text;
  }

  #bit(): number {
    if (this.#weight < 1) {
      const digits = [...this.#text.slice(this.#next, this.#next + GROUP)].map((digit) => DIGITS.indexOf(digit));
      if (digits.length === 0 || digits.includes(-1)) throw cutOff();
      this.#next += GROUP;
      this.#group = digits.reduce((value, digit) => 62 * value + digit, 0);
      this.#weight = 2 ** (bitsIn(digits.length) - 1);
    }
    const bit = Math.floor(this.#group / this.#weight) % 2;
    this.#weight /= 2;
    return bit;
  }

  fixed(width: number): number {
    if (width > 53) throw cutOff();
    let value = 0;
    for (let i = 0; i < width; i++) value = 2 * value + this.#bit();
    return value;
  }

  golomb(order = 0): number {
    let zeros = 0;
    while (this.#bit() === 0) zeros++;
    return (2 ** zeros + this.fixed(zeros) - 1) * 2 ** order + this.fixed(order);
  }
}
