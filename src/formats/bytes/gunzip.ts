/** Gzip. Browsers' own decoder refuses a file of several members, and fflate checks no checksum, so that is done here. */
import { Gunzip } from "fflate";
import { checkBytes, MAX_BYTES } from "../limits.ts";
import { invalid } from "../text/invalid.ts";

/** Deflate expands at most about a thousand times, so one step never overshoots the limit by much. */
const STEP = 2 ** 14;
const TRAILER = 8;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crc32(bytes: Uint8Array, previous: number): number {
  let crc = ~previous;
  for (let at = 0; at < bytes.length; at++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[at]) & 255];
  return ~crc;
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const chunks: Uint8Array[] = [];
  let length = 0;
  let member = { crc: 0, length: 0 };
  let intact = true;
  const memberEndsAt = (end: number) =>
    end >= TRAILER &&
    end <= bytes.length &&
    view.getInt32(end - TRAILER, true) === member.crc &&
    view.getUint32(end - 4, true) === member.length;

  const stream = new Gunzip((chunk) => {
    chunks.push(chunk);
    length += chunk.length;
    member = { crc: crc32(chunk, member.crc), length: member.length + chunk.length };
  });
  stream.onmember = (start) => {
    intact &&= memberEndsAt(start);
    member = { crc: 0, length: 0 };
  };
  try {
    for (let at = 0; at < bytes.length && length <= MAX_BYTES; at += STEP) stream.push(bytes.subarray(at, at + STEP));
  } catch {
    // It may only have met the zeros that pad some files. The last trailer decides.
  }
  checkBytes(length);
  const unpadded = bytes.findLastIndex((byte) => byte !== 0) + 1;
  // A trailer ends in zeros too, and that of an empty member is nothing else.
  const ends = Array.from({ length: 2 * TRAILER }, (_, zeros) => unpadded + zeros);
  if (!intact || !ends.some(memberEndsAt)) invalid("The gzip file is damaged or cut short.");

  const whole = new Uint8Array(length);
  chunks.reduce((start, chunk) => (whole.set(chunk, start), start + chunk.length), 0);
  return whole;
}
