// Reads and replaces simple properties of an XMP packet (ISO 16684-1), leaving the rest of its text as it is.
import { escapeXml, unescapeXml } from '../syntax/xml';

/** A property, and the container that its value sits in. */
export interface XmpProperty {
  readonly namespace: string;
  /** The customary prefix; a packet may bind another. */
  readonly prefix: string;
  readonly name: string;
  readonly container?: 'Alt' | 'Seq';
}

const RDF = 'http://www.w3.org/1999/02/22-rdf-syntax-ns#';
/** Bounds the work on a packet that binds one namespace over and over. */
const MOST_PREFIXES = 4;

function prefixesOf(packet: string, namespace: string): string[] {
  const prefixes = new Set<string>();
  for (let at = packet.indexOf(namespace); at >= 0; at = packet.indexOf(namespace, at + 1)) {
    const binding = /xmlns:([\w-]+)\s*=\s*["']$/.exec(packet.slice(Math.max(0, at - 48), at));
    if (binding && `"'`.includes(packet[at + namespace.length]) && prefixes.size < MOST_PREFIXES)
      prefixes.add(binding[1]);
  }
  return [...prefixes];
}

/** Where a property is written, and the XML of its value. */
interface Occurrence {
  readonly start: number;
  readonly end: number;
  readonly value: string;
}

/** A property may be an element, or an attribute of its description. */
function* occurrences(packet: string, tag: string): Generator<Occurrence> {
  const pattern = new RegExp(`<${tag}(?=[\\s/>])[^<>]*>|\\s${tag}\\s*=\\s*(?:"([^"<]*)"|'([^'<]*)')`, 'g');
  for (let match = pattern.exec(packet); match; match = pattern.exec(packet)) {
    let value = match[1] ?? match[2] ?? '';
    if (match[0][0] === '<' && !match[0].endsWith('/>')) {
      const close = packet.indexOf(`</${tag}`, pattern.lastIndex);
      const end = close < 0 ? -1 : packet.indexOf('>', close);
      if (end < 0) return;
      value = packet.slice(pattern.lastIndex, close);
      pattern.lastIndex = end + 1;
    }
    yield { start: match.index, end: pattern.lastIndex, value };
  }
}

/** The property's text: the first of its alternatives, or the items of its sequence joined. */
export function readXmpProperty(packet: string, { namespace, name, container }: XmpProperty): string | undefined {
  for (const prefix of prefixesOf(packet, namespace)) {
    for (const { value } of occurrences(packet, `${prefix}:${name}`)) {
      const items = value.split(/<[^<>]*>/).filter((item) => item.trim() !== '');
      return unescapeXml(container === 'Seq' ? items.join('; ') : (items[0] ?? ''));
    }
  }
  return undefined;
}

function without(packet: string, tag: string): string {
  let kept = '';
  let from = 0;
  for (const { start, end } of occurrences(packet, tag)) {
    kept += packet.slice(from, start);
    from = end;
  }
  return kept + packet.slice(from);
}

function element({ namespace, prefix, name, container }: XmpProperty, text: string, rdf: string): string {
  const item = `<${rdf}:li${container === 'Alt' ? ' xml:lang="x-default"' : ''}>${escapeXml(text)}</${rdf}:li>`;
  const value = container ? `<${rdf}:${container}>${item}</${rdf}:${container}>` : escapeXml(text);
  return `<${prefix}:${name} xmlns:${prefix}="${namespace}">${value}</${prefix}:${name}>`;
}

/** The packet with a property set, or without text removed; undefined if the packet is not XMP. */
export function writeXmpProperty(packet: string, property: XmpProperty, text: string | undefined): string | undefined {
  const [rdf] = prefixesOf(packet, RDF);
  if (!rdf) return undefined;
  const rest = prefixesOf(packet, property.namespace).reduce(
    (xml, prefix) => without(xml, `${prefix}:${property.name}`),
    packet,
  );
  if (text === undefined) return rest;
  const added = element(property, text, rdf);
  // The last description to close is never one that is nested in another property.
  const description = rest.lastIndexOf(`</${rdf}:Description`);
  if (description >= 0) return rest.slice(0, description) + added + rest.slice(description);
  const end = rest.lastIndexOf(`</${rdf}:RDF`);
  if (end < 0) return undefined;
  const about = new RegExp(`${rdf}:about\\s*=\\s*("[^"<]*"|'[^'<]*')`).exec(rest)?.[1] ?? '""';
  return `${rest.slice(0, end)}<${rdf}:Description ${rdf}:about=${about}>${added}</${rdf}:Description>${rest.slice(end)}`;
}
