// A browser has no font files to read.
import { NO_BYTES } from '../bytes';
import type * as platform from './font-files.platform';

export const systemFontFolders: typeof platform.systemFontFolders = () => [];
export const listFontFiles: typeof platform.listFontFiles = () => [];
export const readFontFile: typeof platform.readFontFile = () => NO_BYTES;
export const withFontFile: typeof platform.withFontFile = () => undefined;
