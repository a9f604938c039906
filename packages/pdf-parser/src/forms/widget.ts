import type { Dict } from '../values/dict';

/** Whether an annotation shows a form field (ISO 32000-2, 12.5.6.19). */
export const isWidget = (annotation: Dict | undefined): boolean => annotation?.name('Subtype') === 'Widget';
