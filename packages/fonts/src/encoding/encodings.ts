// The encodings of ISO 32000 annex D, as glyph names by code.
import { DINGBATS_ENCODING, SYMBOL_ENCODING } from '../generated/tables';
import { once } from '../once';
import { ASCII_NAMES, encodingOfStringIds, MAC_ROMAN_NAMES, splitNames } from './glyph-names';

/** The glyph name of each one-byte code; undefined where a code has none. */
export type Encoding = readonly (string | undefined)[];

const CONTROLS = '- '.repeat(32);

// The codes that WinAnsiEncoding leaves unused show a bullet (annex D.2, note 3).
const WIN_ANSI_NAMES = `bullet Euro bullet quotesinglbase florin quotedblbase ellipsis dagger daggerdbl circumflex
perthousand Scaron guilsinglleft OE bullet Zcaron bullet bullet quoteleft quoteright quotedblleft quotedblright bullet
endash emdash tilde trademark scaron guilsinglright oe bullet zcaron Ydieresis space exclamdown cent sterling currency
yen brokenbar section dieresis copyright ordfeminine guillemotleft logicalnot hyphen registered macron degree plusminus
twosuperior threesuperior acute mu paragraph periodcentered cedilla onesuperior ordmasculine guillemotright onequarter
onehalf threequarters questiondown Agrave Aacute Acircumflex Atilde Adieresis Aring AE Ccedilla Egrave Eacute
Ecircumflex Edieresis Igrave Iacute Icircumflex Idieresis Eth Ntilde Ograve Oacute Ocircumflex Otilde Odieresis multiply
Oslash Ugrave Uacute Ucircumflex Udieresis Yacute Thorn germandbls agrave aacute acircumflex atilde adieresis aring ae
ccedilla egrave eacute ecircumflex edieresis igrave iacute icircumflex idieresis eth ntilde ograve oacute ocircumflex
otilde odieresis divide oslash ugrave uacute ucircumflex udieresis yacute thorn ydieresis`;

const MAC_EXPERT_NAMES = `space exclamsmall Hungarumlautsmall centoldstyle dollaroldstyle dollarsuperior ampersandsmall
Acutesmall parenleftsuperior parenrightsuperior twodotenleader onedotenleader comma hyphen period fraction zerooldstyle
oneoldstyle twooldstyle threeoldstyle fouroldstyle fiveoldstyle sixoldstyle sevenoldstyle eightoldstyle nineoldstyle
colon semicolon - threequartersemdash - questionsmall - - - - Ethsmall - - onequarter onehalf threequarters oneeighth
threeeighths fiveeighths seveneighths onethird twothirds - - - - - - ff fi fl ffi ffl parenleftinferior -
parenrightinferior Circumflexsmall hypheninferior Gravesmall Asmall Bsmall Csmall Dsmall Esmall Fsmall Gsmall Hsmall
Ismall Jsmall Ksmall Lsmall Msmall Nsmall Osmall Psmall Qsmall Rsmall Ssmall Tsmall Usmall Vsmall Wsmall Xsmall Ysmall
Zsmall colonmonetary onefitted rupiah Tildesmall - - asuperior centsuperior - - - - Aacutesmall Agravesmall
Acircumflexsmall Adieresissmall Atildesmall Aringsmall Ccedillasmall Eacutesmall Egravesmall Ecircumflexsmall
Edieresissmall Iacutesmall Igravesmall Icircumflexsmall Idieresissmall Ntildesmall Oacutesmall Ogravesmall
Ocircumflexsmall Odieresissmall Otildesmall Uacutesmall Ugravesmall Ucircumflexsmall Udieresissmall - eightsuperior
fourinferior threeinferior sixinferior eightinferior seveninferior Scaronsmall - centinferior twoinferior -
Dieresissmall - Caronsmall osuperior fiveinferior - commainferior periodinferior Yacutesmall - dollarinferior - -
Thornsmall - nineinferior zeroinferior Zcaronsmall AEsmall Oslashsmall questiondownsmall oneinferior Lslashsmall - - - -
- - Cedillasmall - - - - - OEsmall figuredash hyphensuperior - - - - exclamdownsmall - Ydieresissmall - onesuperior
twosuperior threesuperior foursuperior fivesuperior sixsuperior sevensuperior ninesuperior zerosuperior - esuperior
rsuperior tsuperior - - isuperior ssuperior dsuperior - - - - - lsuperior Ogoneksmall Brevesmall Macronsmall bsuperior
nsuperior msuperior commasuperior periodsuperior Dotaccentsmall Ringsmall - - - -`;

const STANDARD_CODES = '32-126 161-175 177-180 182-189 191 193-200 202-203 205-208 225 227 232-235 241 245 248-251';

const ENCODINGS = {
  StandardEncoding: once(() => encodingOfStringIds(STANDARD_CODES, '1-149')),
  WinAnsiEncoding: once(() => splitNames(`${CONTROLS}${ASCII_NAMES} ${WIN_ANSI_NAMES}`)),
  MacRomanEncoding: once(() =>
    splitNames(`${CONTROLS}${ASCII_NAMES} - ${MAC_ROMAN_NAMES.replace('nonbreakingspace', 'space')}`),
  ),
  MacExpertEncoding: once(() => splitNames(CONTROLS + MAC_EXPERT_NAMES)),
  SymbolEncoding: once(() => splitNames(SYMBOL_ENCODING)),
  ZapfDingbatsEncoding: once(() => splitNames(DINGBATS_ENCODING)),
};

/** The four encodings that PDF names, and the built-in ones of Symbol and ZapfDingbats. */
export type BaseEncodingName = keyof typeof ENCODINGS;

/** Whether `baseEncoding` knows the name. */
export const isBaseEncodingName = (name: string): name is BaseEncodingName => Object.hasOwn(ENCODINGS, name);

/** One of the predefined encodings. MacRomanEncoding includes the 15 characters that only Mac OS Roman has. */
export const baseEncoding = (name: BaseEncodingName): Encoding => ENCODINGS[name]();
