import { applyPalette, GIFEncoder, quantize } from "gifenc";

export interface GifFrame {
  readonly width: number;
  readonly height: number;
  /** ImageData's pixels, 32 bits each. */
  readonly pixels: Int32Array;
  /** The frame before, unless this is the first. */
  readonly previous: Int32Array | undefined;
  readonly milliseconds: number;
  readonly last: boolean;
}

const [BACKGROUND, UNCHANGED, RESERVED] = [0, 1, 2];
const KEEP_FRAME = 1;

/** One frame's part of a GIF file. It holds only the pixels that changed, which makes the file many times smaller. */
export default function encode({
  width,
  height,
  pixels,
  previous,
  milliseconds,
  last,
}: GifFrame): Uint8Array<ArrayBuffer> {
  // The background has a colour of its own, or rounding would leave traces of whatever was erased.
  const [background] = pixels;
  const indices = new Uint8Array(pixels.length).fill(BACKGROUND);
  const places: number[] = [];
  for (let at = 0; at < pixels.length; at++) {
    if (previous && pixels[at] === previous[at]) indices[at] = UNCHANGED;
    else if (pixels[at] !== background) places.push(at);
  }
  const fresh = new Uint8Array(Int32Array.from(places, (at) => pixels[at]).buffer);
  const colours = places.length > 0 ? quantize(fresh, 256 - RESERVED) : [];
  applyPalette(fresh, colours).forEach((index, at) => (indices[places[at]] = RESERVED + index));
  const plain = [0, 8, 16].map((shift) => (background >> shift) & 255);
  const gif = GIFEncoder({ auto: false });
  if (!previous) gif.writeHeader();
  gif.writeFrame(indices, width, height, {
    first: !previous,
    palette: [plain, plain, ...colours],
    delay: milliseconds,
    transparent: previous !== undefined,
    transparentIndex: UNCHANGED,
    dispose: KEEP_FRAME,
  });
  if (last) gif.finish();
  return gif.bytes();
}
