// Checks on what a program passes. COM would have coerced or refused these before the control saw them.
import { asBytes, attribute, checkValue, choice, type FileValue } from '@platen/objects';
import { readFileBytes } from '@platen/pdf-parser';
import { invalidArgument } from './errors';

/** A file to read: its path, or its bytes, which are never changed. A browser has no paths. */
export type FileInput = string | Uint8Array | ArrayBufferLike;

/** A boolean as COM takes it: 0 is false. */
export type Bool = boolean | number;

/** A string; an argument that is left out is empty. */
export function textArgument(name: string, value: unknown): string {
  return typeof value === 'string' ? value : (checkValue(name, attribute('text', '', ''), value ?? '') as string);
}

export function booleanArgument(name: string, value: unknown): boolean {
  return checkValue(name, attribute('boolean', false, ''), value) as boolean;
}

export function integerArgument(name: string, value: unknown, min?: number, max?: number): number {
  if (min === undefined && max === undefined && Number.isInteger(value)) return value as number;
  if (typeof value === 'number' && Number.isFinite(value) && !Number.isInteger(value)) {
    throw invalidArgument(
      `${name} cannot be ${value}: it takes a whole number, and the nearest is ${Math.round(value)}`,
    );
  }
  return checkValue(name, attribute('integer', 0, '', { min, max }), value) as number;
}

export function numberArgument(name: string, value: unknown, min?: number, max?: number): number {
  return checkValue(name, attribute('number', 0, '', { min, max }), value) as number;
}

export function choiceArgument(name: string, value: unknown, choices: Readonly<Record<number, string>>): number {
  return checkValue(name, choice(0, '', choices), value) as number;
}

export function colorArgument(name: string, value: unknown): number {
  return checkValue(name, attribute('color', 0, ''), value) as number;
}

/** A path to write to. */
export function pathArgument(name: string, value: unknown): string {
  if (typeof value === 'string' && value !== '') return value;
  throw invalidArgument(`${name} must be a path`);
}

/** A view of the caller's bytes. */
export function bytesArgument(name: string, value: unknown): Uint8Array {
  const bytes = asBytes(value);
  if (bytes) return bytes;
  throw invalidArgument(`${name} must be a path, a Uint8Array or an ArrayBuffer`);
}

/** A file's content, read from its path or viewed in the caller's memory. */
export function fileArgument(name: string, value: unknown): FileValue {
  if (typeof value !== 'string') return { name: '', bytes: bytesArgument(name, value) };
  return { name: value, bytes: readFileBytes(pathArgument(name, value)) };
}
