// Columns of numbers as bits, each in whichever of a few codes is shortest for it. docs/formats.md has the layout.
import { type BitReader, type BitWriter, folded, golombSize, unfolded, widthOf } from "./bits.js";

/** What a number is written as the difference from: nothing, the one above it, or the one in the column to its left. */
const GUESSES = 3;

function guessOf(kind: number, above: readonly number[], left: readonly number[], row: number): number {
  return kind === 0 ? 0 : ((kind === 1 ? above[row - 1] : left[row]) ?? 0);
}

interface Plan {
  guess: number;
  isGolomb: boolean;
  base: number;
  /** Or the order of the Golomb code. */
  width: number;
  bits: number;
}

function plansFor(guess: number, differences: readonly number[]): Plan[] {
  const sorted = Float64Array.from(differences).sort();
  const [least = 0, middle = 0, most = 0] = [sorted[0], sorted[sorted.length >> 1], sorted.at(-1)];
  const width = widthOf(most - least);
  const plans = [{ guess, isGolomb: false, base: least, width, bits: width * sorted.length }];
  for (let order = 0; order < width; order += 1 + (order >> 3)) {
    const bits = differences.reduce((sum, value) => sum + golombSize(folded(value - middle), order), 0);
    plans.push({ guess, isGolomb: true, base: middle, width: order, bits });
  }
  return plans;
}

/** Precondition: whole numbers below 2⁴⁸ in size. */
export function writeIntegers(out: BitWriter, values: readonly number[], left: readonly number[] = []): void {
  if (values.length === 0) return;
  const differencesBy = (guess: number): number[] =>
    values.map((value, row) => value - guessOf(guess, values, left, row));
  const cost = (plan: Plan): number => plan.bits + golombSize(folded(plan.base), 0) + golombSize(plan.width, 0);
  const { guess, isGolomb, base, width } = Array.from({ length: GUESSES }, (_, kind) =>
    plansFor(kind, differencesBy(kind)),
  )
    .flat()
    .reduce((best, plan) => (cost(plan) < cost(best) ? plan : best));
  out.fixed(2 * guess + Number(isGolomb), 3);
  out.golomb(folded(base));
  out.golomb(width);
  for (const value of differencesBy(guess)) {
    if (isGolomb) out.golomb(folded(value - base), width);
    else out.fixed(value - base, width);
  }
}

export function readIntegers(input: BitReader, count: number, left: readonly number[] = []): number[] {
  const values: number[] = [];
  if (count === 0) return values;
  const code = input.fixed(3);
  const base = unfolded(input.golomb());
  const width = input.golomb();
  while (values.length < count) {
    const rest = code % 2 === 1 ? unfolded(input.golomb(width)) : input.fixed(width);
    values.push(guessOf(code >> 1, values, left, values.length) + base + rest);
  }
  return values;
}

const POWERS = Array.from({ length: 13 }, (_, digits) => Number(`1e${digits}`));
const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));

function isWholeAt(value: number, power: number): boolean {
  const whole = Math.round(value * power);
  return Math.abs(whole) < 2 ** 48 && whole / power === value;
}

/** Those that have few enough decimals go as whole multiples of one unit, and the others as their 64 bits. */
export function writeDoubles(out: BitWriter, values: readonly number[]): void {
  if (values.length === 0) return;
  const costAt = (power: number): number =>
    values.reduce((sum, value) => sum + (isWholeAt(value, power) ? Math.log2(power) : 64), 0);
  const costs = POWERS.map(costAt);
  const digits = costs.indexOf(Math.min(...costs));
  const power = POWERS[digits] ?? 1;
  const wholes = values.filter((value) => isWholeAt(value, power)).map((value) => Math.round(value * power));
  const unit = wholes.reduce((divisor, whole) => gcd(Math.abs(whole), divisor), 0) || 1;
  out.golomb(digits);
  out.golomb(unit - 1);
  writeIntegers(
    out,
    values.map((value) => Number(!isWholeAt(value, power))),
  );
  writeIntegers(
    out,
    wholes.map((whole) => whole / unit),
  );
  const bytes = new DataView(new ArrayBuffer(8));
  for (const value of values.filter((value) => !isWholeAt(value, power))) {
    bytes.setFloat64(0, value);
    for (const offset of [0, 4]) out.fixed(bytes.getUint32(offset), 32);
  }
}

export function readDoubles(input: BitReader, count: number): number[] {
  if (count === 0) return [];
  const power = POWERS[input.golomb()] ?? Number.NaN;
  const unit = input.golomb() + 1;
  const areRaw = readIntegers(input, count);
  const wholes = readIntegers(input, areRaw.filter((isRaw) => !isRaw).length).reverse();
  const bytes = new DataView(new ArrayBuffer(8));
  return areRaw.map((isRaw) => {
    if (!isRaw) return ((wholes.pop() ?? 0) * unit) / power;
    for (const offset of [0, 4]) bytes.setUint32(offset, input.fixed(32));
    return bytes.getFloat64(0);
  });
}
