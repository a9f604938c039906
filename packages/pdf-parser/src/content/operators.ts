/**
 * The content stream operators (ISO 32000-2, Annex A). An operator's code is its index here.
 * An inline image, from BI to EI, is the one operator BI.
 */
// biome-ignore format: one line for each of the standard's categories
export const OPERATORS = [
  '?',
  'w', 'J', 'j', 'M', 'd', 'ri', 'i', 'gs', 'q', 'Q', 'cm',
  'm', 'l', 'c', 'v', 'y', 'h', 're',
  'S', 's', 'f', 'F', 'f*', 'B', 'B*', 'b', 'b*', 'n', 'W', 'W*',
  'BT', 'ET', 'Tc', 'Tw', 'Tz', 'TL', 'Tf', 'Tr', 'Ts', 'Td', 'TD', 'Tm', 'T*', 'Tj', 'TJ', "'", '"', 'd0', 'd1',
  'CS', 'cs', 'SC', 'SCN', 'sc', 'scn', 'G', 'g', 'RG', 'rg', 'K', 'k',
  'sh', 'BI', 'Do',
  'MP', 'DP', 'BMC', 'BDC', 'EMC', 'BX', 'EX',
] as const;

/** `?` stands for any word that is not an operator. */
export type Operator = (typeof OPERATORS)[number];

export const UNKNOWN_OPERATOR = 0;

// An operator's bytes, packed into an integer, are looked up in an open-addressed table.
const SLOT_BITS = 9;
const packedKeys = new Int32Array(1 << SLOT_BITS);
const codes = new Uint8Array(1 << SLOT_BITS);

function slotOf(packed: number): number {
  let slot = Math.imul(packed, 0x9e3779b1) >>> (32 - SLOT_BITS);
  while (packedKeys[slot] !== packed && packedKeys[slot] !== 0) slot = (slot + 1) & ((1 << SLOT_BITS) - 1);
  return slot;
}

OPERATORS.forEach((operator, code) => {
  const packed = [...operator].reduce((bits, character) => (bits << 8) | character.charCodeAt(0), 0);
  const slot = slotOf(packed);
  packedKeys[slot] = packed;
  codes[slot] = code;
});

/** The code of the operator whose bytes are packed, first byte highest, into `packed`. */
export function operatorCode(packed: number): number {
  return codes[slotOf(packed)];
}
