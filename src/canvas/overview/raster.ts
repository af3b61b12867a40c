import { channelsOf } from "../looks/palette.ts";

/** A colour as the 32 bits of an opaque ImageData pixel on a little-endian machine. */
export function pixelOf(colour: string): number {
  const [red, green, blue] = channelsOf(colour);
  return (255 << 24) | (blue << 16) | (green << 8) | red;
}

/**
 * Antialiased lines and dots, written straight into pixels. A canvas defers its drawing and then does it all in one
 * long task; here the cost is paid as each line is drawn, so the work can be sliced between frames.
 */
export class Raster {
  readonly width: number;
  readonly height: number;
  readonly pixels: Int32Array<ArrayBuffer>;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    this.pixels = new Int32Array(width * height);
  }

  private blend(at: number, colour: number, coverage: number): void {
    const alpha = (coverage * 256) | 0;
    const old = this.pixels[at];
    const redBlue = (Math.imul(colour & 0xff00ff, alpha) + Math.imul(old & 0xff00ff, 256 - alpha)) >>> 8;
    const green = (Math.imul(colour & 0xff00, alpha) + Math.imul(old & 0xff00, 256 - alpha)) >>> 8;
    this.pixels[at] = (255 << 24) | (redBlue & 0xff00ff) | (green & 0xff00);
  }

  /** Returns how many pixels long the visible part was, as a measure of the work done. */
  line(x1: number, y1: number, x2: number, y2: number, thickness: number, colour: number, opacity: number): number {
    const steep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
    // Walk along the longer axis (a), covering a span across the shorter one (b).
    const a1 = steep ? y1 : x1;
    const a2 = steep ? y2 : x2;
    const b1 = steep ? x1 : y1;
    const slope = a1 === a2 ? 0 : ((steep ? x2 : y2) - b1) / (a2 - a1);
    const alongStride = steep ? this.width : 1;
    const acrossStride = steep ? 1 : this.width;
    const acrossLimit = steep ? this.width : this.height;
    const half = (thickness / 2) * Math.sqrt(1 + slope * slope);
    const first = Math.max(0, Math.round(Math.min(a1, a2)));
    const last = Math.min(steep ? this.height : this.width, Math.round(Math.max(a1, a2)));
    for (let a = first; a < last; a++) {
      const centre = b1 + (a + 0.5 - a1) * slope;
      const low = Math.max(0, centre - half);
      const high = Math.min(acrossLimit, centre + half);
      if (low >= high) continue;
      for (let b = low | 0; b < high; b++) {
        this.blend(a * alongStride + b * acrossStride, colour, (Math.min(b + 1, high) - Math.max(b, low)) * opacity);
      }
    }
    return Math.max(0, last - first);
  }

  dot(x: number, y: number, radius: number, colour: number): void {
    const right = Math.min(this.width, x + radius + 0.5);
    const bottom = Math.min(this.height, y + radius + 0.5);
    for (let row = Math.max(0, Math.floor(y - radius)); row < bottom; row++) {
      const dy = row + 0.5 - y;
      for (let column = Math.max(0, Math.floor(x - radius)); column < right; column++) {
        const dx = column + 0.5 - x;
        const coverage = radius + 0.5 - Math.sqrt(dx * dx + dy * dy);
        if (coverage > 0) this.blend(row * this.width + column, colour, Math.min(1, coverage, radius * 2));
      }
    }
  }
}
