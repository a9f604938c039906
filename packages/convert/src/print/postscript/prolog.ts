/** The procedures that pages use. Each comment gives the operands. */
export const PROLOG = `%%BeginProlog
/Platen 32 dict def Platen begin
/q /gsave load def /Q /grestore load def
/m /moveto load def /l /lineto load def /c /curveto load def /h /closepath load def
% dashes phase miterlimit join cap width matrix
/S { gsave concat setlinewidth setlinecap setlinejoin setmiterlimit setdash stroke grestore newpath } bind def
% codes steps x y
/T { moveto xyshow newpath } bind def
% dictionary matrix
/Pattern { makepattern setpattern } bind def
% dictionary painter source
/Image { /FlateDecode filter 2 index exch /DataSource exch put exec } bind def
% dictionary painter, and then the data in the file
/FileImage { currentfile /ASCII85Decode filter dup 4 1 roll Image flushfile } bind def
/BeginFont {
  10 dict begin /FontType 3 def /FontMatrix [.001 0 0 .001 0 0] def /FontBBox [0 0 0 0] def
  /Encoding 256 array def 0 1 255 { Encoding exch /.notdef put } for
  /Glyphs 257 dict def Glyphs /.notdef { 0 0 setcharwidth } put
  /FontInfo << /GlyphNames2Unicode 256 dict >> def
  /BuildGlyph { exch /Glyphs get exch get exec } def
} bind def
% code name unicode procedure
/G {
  Glyphs 3 index 3 -1 roll put
  FontInfo /GlyphNames2Unicode get 2 index 3 -1 roll put
  Encoding 3 1 roll put
} bind def
% name
/EndFont { currentdict end definefont pop } bind def
% dictionary. A printer that lacks the feature goes on without it.
/Feature { mark exch { setpagedevice } stopped cleartomark } bind def
end
%%EndProlog
`;
