/** The types of object, for `CreateObject` and `InsertObject`. */
export const ObjectTypeConstants = {
  acObjectTypeUnknown: 0,
  acObjectTypeLine: 1,
  acObjectTypeFrame: 2,
  acObjectTypeRoundFrame: 3,
  acObjectTypeEllipse: 4,
  acObjectTypeText: 5,
  acObjectTypeField: 6,
  acObjectTypePicture: 7,
  acObjectTypePolygon: 8,
  acObjectTypeFreehand: 9,
  acObjectTypeTable: 16,
  acObjectTypeExcel: 17,
  acObjectTypeWord: 18,
  acObjectTypeGraph: 19,
  acObjectTypeOLE: 20,
  acObjectTypeCheckBox: 21,
  acObjectTypeStickyNote: 22,
  acObjectTypeHighlight: 23,
  acObjectTypeSelection: 24,
  acObjectTypeDocument: 30,
  acObjectTypePage: 31,
  acObjectTypeRow: 32,
  acObjectTypeCell: 33,
  acObjectTypeArrow: 36,
} as const;

export const {
  acObjectTypeUnknown,
  acObjectTypeLine,
  acObjectTypeFrame,
  acObjectTypeRoundFrame,
  acObjectTypeEllipse,
  acObjectTypeText,
  acObjectTypeField,
  acObjectTypePicture,
  acObjectTypePolygon,
  acObjectTypeFreehand,
  acObjectTypeTable,
  acObjectTypeExcel,
  acObjectTypeWord,
  acObjectTypeGraph,
  acObjectTypeOLE,
  acObjectTypeCheckBox,
  acObjectTypeStickyNote,
  acObjectTypeHighlight,
  acObjectTypeSelection,
  acObjectTypeDocument,
  acObjectTypePage,
  acObjectTypeRow,
  acObjectTypeCell,
  acObjectTypeArrow,
} = ObjectTypeConstants;

/** The modes, for `ReportState`. */
export const ReportStateConstants = {
  acReportStateRun: 0,
  acReportStateDesign: 1,
  acReportStateLoading: 2,
  acReportStatePrintPreview: 3,
  acReportStateAnnotate: 4,
} as const;

export const {
  acReportStateRun,
  acReportStateDesign,
  acReportStateLoading,
  acReportStatePrintPreview,
  acReportStateAnnotate,
} = ReportStateConstants;

/** The guide lines of tables and forms, for `GridView`. */
export const GridViewConstants = {
  acGridViewNone: 0,
  acGridViewBoth: 1,
  acGridViewVertical: 2,
  acGridViewHorizontal: 3,
} as const;

export const { acGridViewNone, acGridViewBoth, acGridViewVertical, acGridViewHorizontal } = GridViewConstants;

/** For `ReportView`. */
export const ReportViewConstants = {
  acReportViewPage: 0,
  acReportViewTable: 1,
} as const;

export const { acReportViewPage, acReportViewTable } = ReportViewConstants;

/** For `ScaleToWindow` and `ScaleToPrinter`. */
export const acScaleConstants = {
  acScaleNone: 0,
  acScaleHorizontal: 1,
  acScaleVertical: 2,
  acScaleBoth: 3,
} as const;

export const { acScaleNone, acScaleHorizontal, acScaleVertical, acScaleBoth } = acScaleConstants;
