// The flags that `GetWarningLevel` returns.
/** The file is damaged, and was repaired or is shown in part. */
export const PDF_WRN_SEVERE = 0x80000000;
/** Never set: LZW is always read. */
export const PDF_WRN_LZW = 1;
/** A font could not be read. */
export const PDF_WRN_CANNOT_EXTRACT_FONT = 2;
/** An image could not be read. */
export const PDF_WRN_CANNOT_EXTRACT_IMAGE = 4;
/** A colour space could not be used. */
export const PDF_WRN_UNSUPPORTED_COLORSPACE = 8;
/** A signature is of a kind that cannot be verified. */
export const PDF_WRN_SIGNATURE_NOT_RECOGNIZED = 0x10;
/** A signature is not intact. */
export const PDF_WRN_SIGNATURE_NOT_VALID = 0x20;
