// Text in the XML that PDF files hold: metadata packets and rich text.

const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const NOT_IN_XML = /[^\t\n\r\x20-\ud7ff\ue000-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Text as XML content or as an attribute's value. Characters that XML cannot hold are left out. */
export function escapeXml(text: string): string {
  return text.replace(NOT_IN_XML, '').replace(/[&<>"'\r]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** The text that XML content stands for. An entity that XML does not predefine stays as it is. */
export function unescapeXml(xml: string): string {
  return xml.replace(/&(#x?)?(\w{1,8});/g, (whole, numeric: string | undefined, body: string) => {
    if (!numeric) return ENTITIES.get(body) ?? whole;
    const code = Number.parseInt(body, numeric === '#x' ? 16 : 10);
    return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
  });
}
