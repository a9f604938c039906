import type { Warning } from '@platen/pdf-parser';

/** Whether a warning only says that a font or a codec had not been fetched yet. The viewer fetches it, and tries again. */
export const isAboutMissingPart = ({ message }: Warning): boolean => /preload/i.test(message);
