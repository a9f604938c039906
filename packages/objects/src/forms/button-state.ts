/** The state of a button that is off (ISO 32000-2, 12.7.5.2.3). */
export const OFF = 'Off';
/** The usual state of one that is on. */
export const YES = 'Yes';

/** Whether a text means on or off, whatever the button; undefined if it means neither. */
export function switchOf(text: string): boolean | undefined {
  if (/^\s*(-?1|true|on|yes)\s*$/i.test(text)) return true;
  return /^\s*(0|false|off|no|)\s*$/i.test(text) ? false : undefined;
}
