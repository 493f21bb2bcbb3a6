import { DcelError } from "../library/error.js";

export const LONGEST_LINK = 1_000_000;
export const LARGEST_UNPACKED = 32 * 1024 * 1024;

export const cutOff = (): DcelError =>
  new DcelError("link", "The link is cut off or damaged. Copy all of it, or ask for it again.");
export const tooLong = (): DcelError =>
  new DcelError("limit", "A link is limited to a million characters. Use a file instead.");
export const tooLarge = (): DcelError =>
  new DcelError("limit", "A link is limited to 32 MB unpacked. Use a file instead.");
