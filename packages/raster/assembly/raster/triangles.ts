// Gouraud triangles. A pixel belongs to the triangle that holds its centre, so neighbours neither overlap nor part.

import { compositeRow, isRowHidden } from './composite';
import { clamp } from './edges';
import { roundToIntegers } from './lanes';
import { PACKED, ROW, SOURCE, TABLE } from './layout';
import { compositePacked } from './packing';
import { pointFrom, xOf, yOf } from './path';
import { clipBottom, clipLeft, clipRight, clipTop } from './state';
import { isSpent, spend } from './work';

let positions: usize = 0;
/** For each vertex: an RGBA colour, or a place in the colour table from 0 to 1 as f32. */
let values: usize = 0;
let usesTable = false;

// @inline
function positionOf(vertex: u32): v128 {
  return pointFrom(load<f32>(positions + vertex * 8), load<f32>(positions + vertex * 8, 4));
}

/** Four floats from 0 to 255. */
// @inline
function shadeOf(vertex: u32): v128 {
  const at = values + vertex * 4;
  if (usesTable) return f32x4.splat(load<f32>(at) * 255);
  return f32x4.convert_i32x4_s(i32x4.extend_low_i16x8_u(i16x8.extend_low_i8x16_u(v128.load32_zero(at))));
}

// @inline
function scaled(value: v128, factor: f64): v128 {
  return f32x4.mul(value, f32x4.splat(<f32>factor));
}

// @inline
function slopeOf(upper: v128, lower: v128): f64 {
  return (xOf(lower) - xOf(upper)) / (yOf(lower) - yOf(upper));
}

/** The first column whose centre is at or after an edge, which runs downwards. */
// @inline
function columnAt(upper: v128, slope: f64, y: f64): i32 {
  return <i32>clamp(ceil(xOf(upper) + (y - yOf(upper)) * slope - 0.5), clipLeft, clipRight);
}

/** Writes a ramp of bytes, eight at a time. */
// @inline
function writeRamp(to: usize, count: i32, start: f32, step: f32): void {
  const steps = f32x4.splat(step * 4);
  let values = f32x4.add(f32x4.splat(start), f32x4.mul(f32x4(0, 1, 2, 3), f32x4.splat(step)));
  for (let i = 0; i < count; i += 8) {
    const next = f32x4.add(values, steps);
    const halves = i16x8.narrow_i32x4_s(roundToIntegers(values), roundToIntegers(next));
    v128.store64_lane(to + i, i8x16.narrow_i16x8_u(halves, halves), 0);
    values = f32x4.add(next, steps);
  }
}

function paintSpan(x: i32, y: i32, count: i32, value: v128, step: v128): void {
  writeRamp(SOURCE, count, f32x4.extract_lane(value, 0), f32x4.extract_lane(step, 0));
  if (usesTable) {
    for (let i = 0; i < count; i++) store<i32>(PACKED + i * 4, load<i32>((<usize>load<u8>(SOURCE + i)) << 2, TABLE));
    compositePacked(x, y, count);
    return;
  }
  writeRamp(SOURCE + ROW, count, f32x4.extract_lane(value, 1), f32x4.extract_lane(step, 1));
  writeRamp(SOURCE + 2 * ROW, count, f32x4.extract_lane(value, 2), f32x4.extract_lane(step, 2));
  compositeRow(x, y, count, SOURCE, ROW, 0, false);
}

function paintTriangle(first: u32, second: u32, third: u32): void {
  const p0 = positionOf(first);
  const p1 = positionOf(second);
  const p2 = positionOf(third);
  const upper = yOf(p0) < yOf(p1) ? p0 : p1;
  const lower = yOf(p0) < yOf(p1) ? p1 : p0;
  const top = yOf(p2) < yOf(upper) ? p2 : upper;
  const bottom = yOf(p2) > yOf(lower) ? p2 : lower;
  const middle = yOf(p2) < yOf(upper) ? upper : yOf(p2) > yOf(lower) ? lower : p2;
  const startY = <i32>clamp(ceil(yOf(top) - 0.5), clipTop, clipBottom);
  const endY = <i32>clamp(ceil(yOf(bottom) - 0.5), clipTop, clipBottom);
  if (startY >= endY) return;
  spend(64 + (endY - startY) * 16);

  const a = f64x2.sub(p1, p0);
  const b = f64x2.sub(p2, p0);
  const scale = 1 / (xOf(a) * yOf(b) - yOf(a) * xOf(b));
  const base = shadeOf(first);
  const alongA = f32x4.sub(shadeOf(second), base);
  const alongB = f32x4.sub(shadeOf(third), base);
  const perX = f32x4.sub(scaled(alongA, yOf(b) * scale), scaled(alongB, yOf(a) * scale));
  const perY = f32x4.sub(scaled(alongB, xOf(a) * scale), scaled(alongA, xOf(b) * scale));
  const longSlope = slopeOf(top, bottom);
  const upperSlope = slopeOf(top, middle);
  const lowerSlope = slopeOf(middle, bottom);
  for (let y = startY; y < endY; y++) {
    const centre = y + 0.5;
    const long = columnAt(top, longSlope, centre);
    const short = centre < yOf(middle) ? columnAt(top, upperSlope, centre) : columnAt(middle, lowerSlope, centre);
    if (long === short || isRowHidden(y)) continue;
    const x = min(long, short);
    const offset = f32x4.add(scaled(perX, x + 0.5 - xOf(p0)), scaled(perY, centre - yOf(p0)));
    paintSpan(x, y, abs(long - short), f32x4.add(base, offset), perX);
  }
}

/** Describes the vertices: f32 pairs, and a colour or table place for each. */
export function setVertices(positionAddress: usize, valueAddress: usize, isTabled: bool): void {
  positions = positionAddress;
  values = valueAddress;
  usesTable = isTabled;
}

/** Paints `count` triangles of three vertex numbers each, under the current matrix. */
export function paintTriangles(indices: usize, count: i32, vertexCount: u32): void {
  for (let at = indices; at < indices + count * 12 && !isSpent(); at += 12) {
    const first = load<u32>(at);
    const second = load<u32>(at, 4);
    const third = load<u32>(at, 8);
    if (max(first, max(second, third)) < vertexCount) paintTriangle(first, second, third);
  }
}
