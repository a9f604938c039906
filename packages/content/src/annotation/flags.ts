/** The bits of an annotation's /F (ISO 32000 12.5.3). */
export const AnnotationFlag = {
  Invisible: 1,
  Hidden: 2,
  Print: 4,
  NoRotate: 16,
  NoView: 32,
  ReadOnly: 64,
  LockedContents: 512,
} as const;
