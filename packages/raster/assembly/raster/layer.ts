// A layer is a rectangle of pixels: a page, a transparency group or a mask.
//
// Each channel is a plane of its own, so a vector of coverage lines up with sixteen pixels with no shuffling. Rows are
// lazy: a row is blank until something is painted on it, and has only its first plane while all that paint is grey.
// The first touch of a memory page costs far more than drawing on it, and a page of text touches a fifth of what
// RGBA would. Colour is premultiplied where there is an alpha plane.

import { spend } from './work';

export const BLANK: i32 = 0;
export const GREY: i32 = 1;
export const COLOR: i32 = 2;

/** Colour planes over a background colour. */
export const OPAQUE: i32 = 0;
/** Colour planes and an alpha plane. */
export const TRANSPARENT: i32 = 1;
/** One plane, which collects the alpha of what is painted. */
export const MASK: i32 = 2;

const HEADER: usize = 64;

@unmanaged
export class Layer {
  left: i32;
  top: i32;
  width: i32;
  height: i32;
  kind: i32;
  /** 0xRRGGBB; 0 unless the layer is opaque. */
  background: i32;
  isKnockout: bool;
  /** The layer that shows through a non-isolated group, or 0. */
  under: usize;
  pixels: usize;
  planeSize: usize;

  /** Where the row's state is: BLANK, GREY or COLOR. */
  // @inline
  stateAddress(y: i32): usize {
    return changetype<usize>(this) + HEADER + (y - this.top);
  }

  // @inline
  state(y: i32): i32 {
    return load<u8>(this.stateAddress(y));
  }

  /** Where a pixel is in the first plane. Green, blue and alpha follow, `planeSize` apart. */
  // @inline
  address(x: i32, y: i32): usize {
    return this.pixels + (y - this.top) * this.width + (x - this.left);
  }

  /** Raises the row to at least the state `wanted`, and gives its state. */
  // @inline
  prepare(y: i32, wanted: i32): i32 {
    const state = this.state(y);
    return state >= wanted ? state : this.raise(y, wanted);
  }

  /** As `prepare`, for a row that is known to be in a lower state. */
  raise(y: i32, wanted: i32): i32 {
    const row = this.address(this.left, y);
    const width = <usize>this.width;
    const plane = this.planeSize;
    const background = this.background;
    let state = this.state(y);
    spend(32 + (this.width >> 1));
    if (state === BLANK) {
      state = isGray(background) ? wanted : COLOR;
      memory.fill(row, <u8>(background >> 16), width);
      if (this.kind === TRANSPARENT) memory.fill(row + 3 * plane, 0, width);
      if (state === COLOR) {
        memory.fill(row + plane, <u8>(background >> 8), width);
        memory.fill(row + 2 * plane, <u8>background, width);
      }
    } else {
      state = COLOR;
      memory.copy(row + plane, row, width);
      memory.copy(row + 2 * plane, row, width);
    }
    store<u8>(this.stateAddress(y), state);
    return state;
  }
}

/** Whether 0xRRGGBB has three equal parts. */
// @inline
export function isGray(color: i32): bool {
  return color === (color & 255) * 0x010101;
}

/** Whether any pixel of a layer may be other than grey. */
export function hasColor(address: usize): bool {
  const layer = changetype<Layer>(address);
  for (let y = layer.top; y < layer.top + layer.height; y++) if (layer.state(y) === COLOR) return true;
  return !isGray(layer.background);
}

/** How many bytes a layer takes. */
export function layerSize(width: i32, height: i32, kind: i32): f64 {
  const planes = kind === MASK ? 1 : 3 + kind;
  return <f64>HEADER + height + 16 + (<f64>width * height + 16) * planes;
}

/** Makes a blank, isolated layer at `address`. */
export function createLayer(address: usize, left: i32, top: i32, width: i32, height: i32, kind: i32, rgb: i32): void {
  const layer = changetype<Layer>(address);
  layer.left = left;
  layer.top = top;
  layer.width = width;
  layer.height = height;
  layer.kind = kind;
  layer.background = kind === OPAQUE ? rgb : 0;
  layer.isKnockout = false;
  layer.under = 0;
  layer.pixels = (address + HEADER + height + 15) & ~15;
  layer.planeSize = width * height + 16;
  spend(height << 1);
  memory.fill(address + HEADER, <u8>BLANK, height);
}

/** Makes the layer a non-isolated group over `under` (unless that is 0), a knockout group, or both. */
export function setGroup(address: usize, under: usize, isKnockout: bool): void {
  const layer = changetype<Layer>(address);
  layer.under = under;
  layer.isKnockout = isKnockout;
}
