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
  const isFresh = (pixel: number, at: number) => pixel !== background && pixel !== previous?.[at];
  const fresh = new Uint8Array(pixels.filter(isFresh).buffer);
  const colours = fresh.length > 0 ? quantize(fresh, 256 - RESERVED) : [];
  const freshIndices = applyPalette(fresh, colours);
  const indices = new Uint8Array(pixels.length);
  for (let at = 0, next = 0; at < pixels.length; at++) {
    if (isFresh(pixels[at], at)) indices[at] = RESERVED + freshIndices[next++];
    else indices[at] = pixels[at] === previous?.[at] ? UNCHANGED : BACKGROUND;
  }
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
