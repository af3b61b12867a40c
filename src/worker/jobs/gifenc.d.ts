/** The package has no types of its own. */
declare module "gifenc" {
  type Colours = number[][];
  interface FrameOptions {
    first: boolean;
    palette: Colours;
    delay: number;
    transparent: boolean;
    transparentIndex: number;
    dispose: number;
  }
  export function quantize(rgba: Uint8Array, most: number): Colours;
  export function applyPalette(rgba: Uint8Array, palette: Colours): Uint8Array;
  export function GIFEncoder(options: { auto: boolean }): {
    writeHeader(): void;
    writeFrame(indices: Uint8Array, width: number, height: number, options: FrameOptions): void;
    finish(): void;
    bytes(): Uint8Array<ArrayBuffer>;
  };
}
