// Glyph names that fonts in PDF files use, but that the Adobe Glyph List For New Fonts has dropped or never had.
import { expandRuns } from './glyph-names';

const LATIN = `ff fb00 fi fb01 fl fb02 ffi fb03 ffl fb04 onesuperior b9 twosuperior b2 threesuperior b3
zerosuperior 2070 foursuperior 2074 fivesuperior 2075 sixsuperior 2076 sevensuperior 2077 eightsuperior 2078
ninesuperior 2079 parenleftsuperior 207d parenrightsuperior 207e nsuperior 207f zeroinferior 2080 oneinferior 2081
twoinferior 2082 threeinferior 2083 fourinferior 2084 fiveinferior 2085 sixinferior 2086 seveninferior 2087
eightinferior 2088 nineinferior 2089 parenleftinferior 208d parenrightinferior 208e nbspace a0 nonbreakingspace a0
sfthyphen ad softhyphen ad middot b7 overscore af mu1 b5 euro 20ac Ohm 2126 Deltagreek 394 Omegagreek 3a9 mugreek 3bc
increment 2206 dotlessj 237 Dslash 110 dmacron 111 dslash 111 Idot 130 Cdot 10a cdot 10b Edot 116 edot 117 Gdot 120
gdot 121 Zdot 17b zdot 17c Gcommaaccent 122 gcommaaccent 123 Kcommaaccent 136 kcommaaccent 137 Lcommaaccent 13b
lcommaaccent 13c Ncommaaccent 145 ncommaaccent 146 Rcommaaccent 156 rcommaaccent 157 Scommaaccent 218 scommaaccent 219
Tcommaaccent 162 tcommaaccent 163 Gcedilla 122 gcedilla 123 Kcedilla 136 kcedilla 137 Lcedilla 13b lcedilla 13c
Ncedilla 145 ncedilla 146 Rcedilla 156 rcedilla 157 Tcedilla 162 tcedilla 163 Odblacute 150 odblacute 151 Udblacute 170
udblacute 171 commaaccent f6c3 schwa 259 Schwa 18f numero 2116 onefitted 31 threequartersemdash 2014 hyphentwo 2010
guillemetleft ab guillemetright bb verticalbar 7c checkmark 2713 sigmafinal 3c2 afii00208 2015 afii61248 2105
afii61289 2113 afii61352 2116 afii57636 20aa afii57645 5be afii299 200e afii300 200f afii301 200d afii61664 200c`;

const TEX = `angbracketleft 27e8 angbracketright 27e9 bardbl 2225 ceilingleft 2308 ceilingright 2309 floorleft 230a
floorright 230b circledot 2299 circleminus 2296 circledivide 2298 circlecopyrt 25ef contintegral 222e coproduct 2210
diamondmath 22c4 epsilon1 3f5 pi1 3d6 rho1 3f1 equivasymptotic 224d flat 266d natural 266e sharp 266f follows 227b
precedes 227a greatermuch 226b lessmuch 226a latticetop 22a4 lscript 2113 mapsto 21a6 minusplus 2213 negationslash 338
owner 220b similarequal 2243 star 22c6 triangle 25b3 triangleinv 25bd triangleleft 25c1 triangleright 25b7
turnstileleft 22a2 turnstileright 22a3 unionmulti 228e unionsq 2294 intersectionsq 2293 vector 20d7 wreathproduct 2240
arrownortheast 2197 arrownorthwest 2196 arrowsoutheast 2198 arrowsouthwest 2199 hat 2c6 square 25a1 squaresolid 25a0
visiblespace 2423 nabla 2207 lessorequalslant 2a7d greaterorequalslant 2a7e`;

/** The `afii` numbers of Cyrillic, Hebrew and Arabic letters, each beside their Unicode values in decimal. */
const AFII = [
  ['10017-10049', '1040-1045 1025 1046-1071'],
  ['10065-10097', '1072-1077 1105 1078-1103'],
  ['10050-10062 10145', '1168 1026-1036 1038-1039'],
  ['10098-10110 10193', '1169 1106-1116 1118-1119'],
  ['10146-10148 10194-10196 10846', '1122 1138 1140 1123 1139 1141 1241'],
  ['57664-57690', '1488-1514'],
  ['57388 57403 57407 57381 57392-57401', '1548 1563 1567 1642 1632-1641'],
  ['57409-57434 57440-57446 57470 57448-57458', '1569-1594 1600-1618'],
];

/** The names as `name hex name hex …`. */
export function legacyGlyphNames(): string {
  const afii = AFII.flatMap(([numbers, values]) => {
    const unicodes = expandRuns(values);
    return expandRuns(numbers).map((number, i) => `afii${number} ${unicodes[i].toString(16)}`);
  });
  return [LATIN, TEX, ...afii].join(' ');
}
