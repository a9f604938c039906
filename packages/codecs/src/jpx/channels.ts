// From components to channels: palettes, meanings and order (T.800 I.5.3.4 to I.5.3.6).
import type { Container } from './boxes';
import type { Component } from './codestream';
import type { DamageLog } from './faults';
import type { JpxChannel } from './image';

/** A channel of the result, and where its samples come from. */
export interface ChannelSource extends JpxChannel {
  component: number;
  palette?: Uint8Array;
  /** The level that the component's highest sample becomes, before any palette. */
  maximum: number;
}

/** The most channels, and the most components, that an image may have. */
export const MAX_CHANNELS = 32;
const MAX_INDEX_DEPTH = 16;
const MEANINGS = ['color', 'alpha', 'premultiplied-alpha', 'unspecified'] as const;
const COLOR_COUNTS: Partial<Record<NonNullable<Container['colorSpace']>, number>> = {
  gray: 1,
  rgb: 3,
  sycc: 3,
  lab: 3,
  cmyk: 4,
};

function direct({ depth }: Component, component: number): ChannelSource {
  return { meaning: 'color', depth, component, maximum: 255 };
}

function throughPalette({ palette = [], mapping }: Container, components: Component[]): ChannelSource[] | undefined {
  const channels: ChannelSource[] = [];
  for (const { component, column } of mapping ?? palette.map((_, column) => ({ component: 0, column }))) {
    const source = components.at(component);
    if (!source || channels.length === MAX_CHANNELS) return undefined;
    const channel = direct(source, component);
    if (column !== undefined) {
      if (column >= palette.length || source.depth > MAX_INDEX_DEPTH) return undefined;
      channel.depth = palette[column].depth;
      channel.palette = palette[column].values;
      channel.maximum = 2 ** source.depth - 1;
    }
    channels.push(channel);
  }
  return channels.length > 0 ? channels : undefined;
}

function inDefinedOrder(channels: ChannelSource[], { definitions, colorSpace }: Container): ChannelSource[] {
  // Writers often leave out the definitions; one channel more than the colours is then an opacity.
  const colors = (colorSpace && COLOR_COUNTS[colorSpace]) ?? channels.length;
  const ranked = channels.map((channel, index) => {
    const definition = definitions?.find((entry) => entry.channel === index);
    const type = Math.min(definition?.type ?? (index === colors && channels.length === colors + 1 ? 1 : 0), 3);
    return { channel: { ...channel, meaning: MEANINGS[type] }, type, place: definition?.association || index + 1 };
  });
  return ranked.sort((a, b) => a.type - b.type || a.place - b.place).map(({ channel }) => channel);
}

/** The channels of the result, in order. */
export function planChannels(
  container: Container,
  components: Component[],
  keepIndices: boolean,
  log: DamageLog,
): ChannelSource[] {
  if (container.palette && !keepIndices) {
    const mapped = throughPalette(container, components);
    if (mapped) return inDefinedOrder(mapped, container);
    log.note('the palette does not fit the components');
  }
  const plain = components.map(direct);
  if (keepIndices) plain[0].maximum = 2 ** Math.min(plain[0].depth, 8) - 1;
  if (!container.palette) return inDefinedOrder(plain, container);
  // The definitions count the palette's columns, which are not there now.
  return plain.map((channel, index) => ({ ...channel, meaning: index === 0 ? 'color' : 'alpha' }));
}
