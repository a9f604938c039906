/** Where `ReachText` starts, and whether case counts. */
export const ReachTextOptionConstants = {
  acReachTextOptionStart: -1,
  acReachTextOptionCurrent: 0,
  acReachTextOptionStartNoCase: 1,
  acReachTextOptionCurrentNoCase: 2,
} as const;

export const {
  acReachTextOptionStart,
  acReachTextOptionCurrent,
  acReachTextOptionStartNoCase,
  acReachTextOptionCurrentNoCase,
} = ReachTextOptionConstants;

/** For `RotatePage`, in degrees clockwise. */
export const RotatePageConstants = {
  acRotatePageLeft: -90,
  acRotatePageRight: 90,
  acRotatePageFlip: 180,
} as const;

export const { acRotatePageLeft, acRotatePageRight, acRotatePageFlip } = RotatePageConstants;

/** What a saved file holds. */
export const FileSaveOptionConstants = {
  acFileSaveDefault: -1,
  acFileSaveAll: 0,
  acFileSaveView: 1,
  acFileSaveDesign: 2,
} as const;

export const { acFileSaveDefault, acFileSaveAll, acFileSaveView, acFileSaveDesign } = FileSaveOptionConstants;

/** For `EmbedFont`. */
export const acEmbedFontOptions = {
  acEmbedFontOptionDefault: -1,
  acEmbedFontOptionNoEmbed: 0,
  acEmbedFontOptionPartial: 1,
  acEmbedFontOptionFull: 2,
} as const;

export const { acEmbedFontOptionDefault, acEmbedFontOptionNoEmbed, acEmbedFontOptionPartial, acEmbedFontOptionFull } =
  acEmbedFontOptions;

/** For `ExportToExcel`. */
export const acExcelExportOptions = {
  acExcelExportOptionSingleSheet: 0,
  acExcelExportOptionMultipleSheets: 1,
  acExcelExportDecimalSeparator_Comma: 2,
} as const;

export const {
  acExcelExportOptionSingleSheet,
  acExcelExportOptionMultipleSheets,
  acExcelExportDecimalSeparator_Comma,
} = acExcelExportOptions;

/** For `ExportToHTML`. */
export const acHtmlExportOptions = {
  acHtmlExportOptionLayers: 1,
  acHtmlExportOptionSinglePage: 2,
  acHtmlExportOptionMultiplePages: 3,
} as const;

export const { acHtmlExportOptionLayers, acHtmlExportOptionSinglePage, acHtmlExportOptionMultiplePages } =
  acHtmlExportOptions;

/** For `ExportToRTF`. */
export const acRtfExportOptions = {
  acRtfExportOptionAdvancedRTF: 0,
  acRtfExportOptionFullRTF: 1,
  acRtfExportOptionRTFText: 2,
  acRtfExportOptionText: 3,
} as const;

export const {
  acRtfExportOptionAdvancedRTF,
  acRtfExportOptionFullRTF,
  acRtfExportOptionRTFText,
  acRtfExportOptionText,
} = acRtfExportOptions;

/** Where page numbers go. The spelling is that of the COM interface. */
export const acPageNumbersPostions = {
  acNoPageNumbers: 0,
  acTopLeft: 1,
  acTopCenter: 2,
  acTopRight: 3,
  acBottomLeft: 4,
  acBottomCenter: 5,
  acBottomRight: 6,
} as const;

export const { acNoPageNumbers, acTopLeft, acTopCenter, acTopRight, acBottomLeft, acBottomCenter, acBottomRight } =
  acPageNumbersPostions;
