// The members, constants and attributes of the PDFCreactiveX interface, written out apart from the code that has them.

const words = (text: string) => text.trim().split(/\s+/);

export const CONTROL_MEMBERS = words(`
  CurrentPage PageCount PageWidth PageLength Linearized Protected ReportState Modified ReadOnly Document RootBookmark
  ParentContainer AutoRefresh FitToParent GridView HorzScrollBar VertScrollBar MinimumGap ReportView RulerBackColor
  RulerSize ScaleToWindow SelectedObject SelectedObjectCount ShowMargins StatusBar VerticalNaviguationBar WantTabs
  ZoomFactor DataSource DataSourceEx DataTableOrView EOF Copies Duplex PrintToFileName ScaleToPrinter TemplateMode
  TemplateVisible TemplatePrint TemplateRepeat
  SetLicenseKey InitBlank InitTable InitReport Open OpenEx Close LastError DataReceived PageReceived GetWarningLevel
  Warnings Save SaveToBytes SaveToStream IncrementalSave StartSave SavePage EndSave Preload
  AddPage DuplicatePage DeletePage ClearPage MovePages RotatePage Append AppendEx Merge MergeEx SetPageNumbering
  ObjectAttribute ObjectAttributeStr CreateObject DeleteObject GetObjectByName GetObjectXY InsertObject ActiveTool
  ActivateObject SelectAllObjects LockAllObjects SetAttributeForMultipleSelection Undo Redo UndoLevels RedoLevels
  ReachText ReachTextEx ReplaceText OptimizeDocument EmbedFont RegisterFont FlattenFields AutoBookmarks AutoHyperlinks
  RegisterObjectType Refresh RedrawObject RedrawRect ScrollWindow ReachBookmark DrawCurrentPage RenderPage GetPageText
  ExportToJPeg ExportToTiff ExportToHTML ExportToRTF ExportToExcel ImportRTF ImportText Print StartPrint PrintPage
  EndPrint DoCommandTool UpdateCommandTool Encrypt Encrypt128 Encrypt256 RemoveEncryption AddCertificate
  DigitalSignature VerifySignatures on off`);

export const OBJECT_MEMBERS = words('Attribute Name Selected Coordinates Refresh ScrollIntoView Evaluate');
export const BOOKMARK_MEMBERS = words('Title Object Parent Count Child InsertChild RemoveChild ReachBookmark');

export const EVENTS = words(`
  LoadPage SavePage PrintPage BeforeDelete ContextSensitiveMenu ActivateObject NewObject ClickHyperlink MouseDown
  MouseMove MouseUp ObjectTextChange SelectedObjectChange Refresh`);

/** Each group, its constants' prefix, and their names. A number gives the value of the next name; the rest count on. */
const GROUPS = [
  [
    'ObjectTypeConstants',
    'acObjectType',
    `0 Unknown Line Frame RoundFrame Ellipse Text Field Picture Polygon Freehand 16 Table
    Excel Word Graph OLE CheckBox StickyNote Highlight Selection 30 Document Page Row Cell 36 Arrow`,
  ],
  ['ReportStateConstants', 'acReportState', '0 Run Design Loading PrintPreview Annotate'],
  ['GridViewConstants', 'acGridView', '0 None Both Vertical Horizontal'],
  ['ReportViewConstants', 'acReportView', '0 Page Table'],
  ['acScaleConstants', 'acScale', '0 None Horizontal Vertical Both'],
  [
    'CommandToolConstants',
    'acCommandTool',
    `0xD000 Select Line Frame RoundFrame Ellipse Label Field Picture Polygon Freehand
    0xD010 Table Excel Word Graph OLE CheckBox StickyNote Highlight Selection 0xD024 Arrow 0xD106 Print 0xD10B Cut Copy
    Paste 0xD10F Undo Redo 0xD121 Delete PageView NormalView ViewGrids ZoomIn ZoomOut InsertPage AppendPage DuplicatePage
    DeletePage RotateLeft RotateRight 0xD200 Bold Italic Underline AlignLeft AlignCenter AlignRight AlignJustify
    Properties Font BringForward BringBackward PageUp PageDown PageHome PageEnd Activate RunDocument DesignMode
    PageProperties DocumentProperties AlignLeftEdges AlignRightEdges AlignTopEdges AlignBottomEdges
    AlignHorizontalCenters AlignVerticalCenters MakeSameWidths MakeSameHeights 0xD230 GridSpacing 0xD2FF ConvToTable
    MergeCells SplitCells InsertColumn RemoveColumn InsertRow RemoveRow 0xD320 Search Replace`,
  ],
  ['CommandToolStatusConstants', 'acCommandToolStatus', '0 Unknown 0 Disabled Enabled Pressed'],
  ['ReachTextOptionConstants', 'acReachTextOption', '-1 Start Current StartNoCase CurrentNoCase'],
  ['FileSaveOptionConstants', 'acFileSave', '-1 Default All View Design'],
  ['acEmbedFontOptions', 'acEmbedFontOption', '-1 Default NoEmbed Partial Full'],
  ['acExcelExportOptions', 'acExcelExport', '0 OptionSingleSheet OptionMultipleSheets DecimalSeparator_Comma'],
  ['acHtmlExportOptions', 'acHtmlExportOption', '1 Layers SinglePage MultiplePages'],
  ['acRtfExportOptions', 'acRtfExportOption', '0 AdvancedRTF FullRTF RTFText Text'],
  ['acPageNumbersPostions', 'ac', '0 NoPageNumbers TopLeft TopCenter TopRight BottomLeft BottomCenter BottomRight'],
  [
    '',
    'PDF_WRN_',
    `0x80000000 SEVERE 1 LZW CANNOT_EXTRACT_FONT 4 CANNOT_EXTRACT_IMAGE 8 UNSUPPORTED_COLORSPACE
    0x10 SIGNATURE_NOT_RECOGNIZED 0x20 SIGNATURE_NOT_VALID`,
  ],
];

export const CONSTANTS = GROUPS.flatMap(([group, prefix, list]) => {
  let next = 0;
  return words(list).flatMap((word) => {
    if (Number.isNaN(Number(word))) return { group, name: prefix + word, value: next++ };
    next = Number(word);
    return [];
  });
});

const COMMON = 'Name ObjectType Left=0 Top=0 Right=0 Bottom=0 Page Locked=false Hyperlink Annotation=false';
const ON_PAGE = `${COMMON} BackColor=-1`;
const TEXT = 'Text TextColor=0 TextFont';
const ALIGN = 'HorzAlign VertAlign TextGap';
const SPACING = 'CharSpacing WordSpacing';
const BORDER = 'BorderColor=0 BorderWidth=0';
const STROKE = 'StrokeColor=0 StrokeWidth=1 StrokeStyle';
const SHAPE = `${ON_PAGE} ${TEXT} ${ALIGN} ${SPACING} ${STROKE} FillStyle HatchStyle`;
const INPUT = 'Visible=true Editable=true';
const DATA = 'DataType Format Value';
const WIDGET = `${ON_PAGE} ${TEXT} ${ALIGN} ${BORDER} ${INPUT}`;
const NOTE = `${COMMON} ${TEXT} ${BORDER} ${INPUT} Author Open=true TitleFont TitleHeight=300`;
const EMBEDDED = `${ON_PAGE} ${BORDER} Editable ProgId FileName`;

const ATTRIBUTE_LISTS = {
  Document: `ActivateObjects=true ClipToBoundaries=true CurrentPage DefaultFont DefaultTitleFont EditBackColor=-1
    FileSaveOption=0 Fonts HideAnnotations=0 IgnoreTransparencies=false LockLastSelectedTool=true MeasurementUnit
    MinimumGap=30 PageCount Pages ReportState Rotate ScaleToWindow ShowObjectsBorders=0 ZoomFactor=140 Author Creator
    Keywords Producer=Platen Subject Title DataSource DataTableOrView DestinationFile DuplexPrinting FormToBinMap
    PrintAsImage=false PrinterName PrinterDevMode PrintSequence ScaleToPrinter TraySelection OwnerPassword UserPassword
    Permissions Security=0 PageNumbers Signature`,
  PageNumbers: 'Position=0 Font ExtraMarginHorz ExtraMarginVert Color=0 StartWithPage=1 Format',
  Signature:
    'FileName Flags=255 Location Reason SignerName StoreName=My SignatureHandler SignatureFilter=ETSI.CAdES.detached',
  Page: `Width=12240 Length=15840 TopMargin=340 BottomMargin=340 LeftMargin=340 RightMargin=340 Landscape=false PaperSize=1
    PaperBin=15 Objects`,
  Line: `${ON_PAGE} ${STROKE}`,
  Frame: `${SHAPE} Vertical FrameType=1`,
  Text: `${ON_PAGE} ${TEXT} ${ALIGN} ${SPACING} ${BORDER} Indentation TextAngle AllowWordBreaks=false HorizontalScale=100
    Singleline=false`,
  Field: `${WIDGET} ${DATA} Password MultiLine=false`,
  Picture: `${ON_PAGE} ${BORDER} FileName Compression`,
  Polygon: `${SHAPE} TextAngle PolygonType Points=5 Vertices FillMode Rotation`,
  Table: `${ON_PAGE} ${BORDER} Rows=4 Columns=3`,
  Excel: EMBEDDED,
  Word: EMBEDDED,
  Graph: `${EMBEDDED} ChartType`,
  OLE: EMBEDDED,
  CheckBox: `${WIDGET} Value ButtonType Caption AutoRadio=true TextDown TextOver TextPosition Group`,
  StickyNote: `${NOTE} BackColor TitleBackColor=0 Bitmap`,
  Highlight: `${NOTE} BackColor=65535`,
  Selection: `${WIDGET} SelectionType Values EditBox=false`,
  Cell: `Text TextColor Font ${ALIGN} ${SPACING} BorderColor BorderWidth ${DATA} BackColor Editable=true Vertical xPos Width
    HorzBorders VertBorders TitleText TitleFont TitleColor TitleVertical TitlePosition`,
};

/** Each attribute, with its default as text where the interface fixes one. */
export const ATTRIBUTES = Object.entries(ATTRIBUTE_LISTS).flatMap(([owner, list]) =>
  words(list).map((entry) => {
    const [name, initial] = entry.split('=');
    return { owner, name, initial: initial as string | undefined };
  }),
);
