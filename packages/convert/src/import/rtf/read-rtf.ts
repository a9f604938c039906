// Reads RTF (Rich Text Format specification 1.9.1). Word, WordPad and LibreOffice all repeat a style's formatting where
// it is used, and write out the numbers of lists as text, so neither styles nor list tables need to be read.
import { fromLatin1, type Limits, limitError } from '@platen/pdf-parser';
import { harmlessUrl } from '../../harmless-url';
import { type Block, type Flow, MOST_BLOCKS_ON_PAGE, PAGE_NUMBER, type RunStyle } from '../flow';
import {
  CHARACTER_RULES,
  type Characters,
  PARAGRAPH_RULES,
  type Paragraphs,
  PLAIN_CHARACTERS,
  PLAIN_PARAGRAPHS,
  SPECIAL_CHARACTERS,
} from './formatting';
import { imageOf, type RtfPicture } from './pictures';
import { scan, type TokenHandler } from './scanner';
import { isRunningText, Sections } from './sections';
import { Story } from './story';
import { StyleTables } from './style-tables';

/** What a group sets, and what is as before once it closes. */
interface Group {
  /** Where its text goes. In a `shell` it goes nowhere, but the groups inside may lead elsewhere. */
  destination: 'text' | 'skipped' | 'shell' | 'fonts' | 'colors' | 'picture' | 'instruction';
  story: Story;
  characters: Characters;
  paragraphs: Paragraphs;
  /** How many characters follow each \u, for readers without Unicode. */
  fallbackLength: number;
  /** The field that it is in. */
  field: { instruction: string } | undefined;
  link: string;
  picture: RtfPicture | undefined;
  onClose: (() => void) | undefined;
}

/** Destinations that say nothing of the text, or say it a second time, and are not marked by `\*`. */
const SKIPPED = new Set(
  `info stylesheet listtable listoverridetable revtbl filetbl nonshppict shprslt nonesttables xe tc txe pn pntxta pntxtb
  headerl footerl ftnsep ftnsepc ftncn aftnsep aftnsepc aftncn colorschememapping`.split(/\s+/),
);
/** Destinations that count only for what is in them: a shape's text or picture, an object's result, a Unicode twin. */
const SHELLS = new Set(['shp', 'shpinst', 'shpgrp', 'sp', 'object', 'upr']);
const TEXTS = new Set(['shptxt', 'result', 'ud', 'shppict']);
const CHARACTER_SETS = new Map(Object.entries({ mac: 10000, pc: 437, pca: 850 }));

class RtfReader implements TokenHandler {
  private readonly tables = new StyleTables();
  private readonly sections = new Sections();
  private readonly body = new Story();
  private readonly notes = new Story();
  private readonly warnings = new Set<string>();
  private readonly outer: Group[] = [];
  private group: Group = {
    destination: 'text',
    story: this.body,
    characters: PLAIN_CHARACTERS,
    paragraphs: PLAIN_PARAGRAPHS,
    fallbackLength: 1,
    field: undefined,
    link: '',
    picture: undefined,
    onClose: undefined,
  };
  /** Bytes that wait to be decoded together, since a character may take two. */
  private undecoded = '';
  private toSkip = 0;
  private isOptional = false;
  private noteNumber = 0;
  private pieces = 0;

  constructor(private readonly limits: Limits) {}

  get flow(): Flow {
    return { sections: this.sections.all, warnings: [...this.warnings] };
  }

  open(): void {
    this.endText();
    this.outer.push(this.group);
    this.group = { ...this.group, onClose: undefined };
  }

  close(): void {
    this.endText();
    this.group.onClose?.();
    if (this.outer.length === 1) this.sections.add([...this.finish(this.body), ...this.finish(this.notes)]);
    this.group = this.outer.pop() ?? this.group;
  }

  bytes(text: string): void {
    this.undecoded += this.unskipped(text);
  }

  text(text: string): void {
    const rest = this.unskipped(text);
    this.decodeWaiting();
    this.deliver(rest);
  }

  binary(data: string): void {
    const { destination, picture } = this.group;
    if (picture && destination === 'picture') picture.binary = fromLatin1(data);
  }

  control(word: string, parameter: number | undefined): void {
    const { group, isOptional } = this;
    const value = parameter ?? 1;
    const isFallback = this.toSkip > 0 && SPECIAL_CHARACTERS.has(word);
    this.endText();
    this.isOptional = word === '*';
    if (group.destination === 'skipped' || isFallback || this.isOptional || this.enter(word)) return;
    if (isOptional) group.destination = 'skipped';
    else if (word === 'uc') group.fallbackLength = Math.max(0, value);
    else if (word === 'u') {
      this.deliver(String.fromCharCode(value));
      this.toSkip = group.fallbackLength;
    } else if (group.destination === 'fonts') this.tables.defineFont(word, value);
    else if (group.destination === 'colors') this.tables.defineColor(word, value);
    else if (group.destination === 'picture') group.picture?.controls.set(word, value);
    else if (group.destination === 'text' && !this.format(word, value) && !this.act(word)) this.define(word, value);
  }

  private get style(): RunStyle {
    return this.tables.styleOf(this.group.characters, this.group.link);
  }

  /** Starts the destination that `word` names, if it names one that is known. */
  private enter(word: string): boolean {
    const { group } = this;
    if (SKIPPED.has(word)) group.destination = 'skipped';
    else if (SHELLS.has(word)) group.destination = 'shell';
    else if (TEXTS.has(word)) group.destination = 'text';
    else if (word === 'colortbl') group.destination = 'colors';
    else if (word === 'fonttbl') this.enterFonts();
    else if (word === 'pict') this.enterPicture();
    else if (word === 'field') group.field = { instruction: '' };
    else if (word === 'fldinst') group.destination = 'instruction';
    else if (word === 'fldrslt') this.enterFieldResult();
    else if (word === 'footnote') this.enterStory(this.notes);
    else if (isRunningText(word)) this.enterStory(new Story(), (blocks) => this.sections.setRunningText(word, blocks));
    else return false;
    return true;
  }

  private enterFonts(): void {
    this.group.destination = 'fonts';
    this.group.onClose = () => this.tables.endFonts();
  }

  private enterStory(story: Story, onEnd?: (blocks: Block[]) => void): void {
    Object.assign(this.group, { story, paragraphs: PLAIN_PARAGRAPHS, characters: PLAIN_CHARACTERS });
    this.group.onClose = () => {
      const blocks = this.finish(story);
      onEnd?.(blocks);
    };
  }

  private enterPicture(): void {
    const { group } = this;
    const picture: RtfPicture = { controls: new Map(), digits: '', binary: undefined };
    group.destination = 'picture';
    group.picture = picture;
    group.onClose = () => {
      const image = imageOf(picture);
      const format = group.paragraphs;
      if (image) group.story.interrupt({ kind: 'picture', format, ...image }, format, this.style);
      else this.warnings.add('A drawing in the RTF is a metafile, and is left out: insert it as PNG or JPEG');
    };
  }

  private enterFieldResult(): void {
    const { group } = this;
    const instruction = group.field?.instruction.trim() ?? '';
    if (/^PAGE\b/.test(instruction) && group.story !== this.body) {
      group.story.addText(PAGE_NUMBER, this.style);
      group.destination = 'skipped';
    }
    const [, quoted, bare] = /^HYPERLINK\s+(?:"([^"]*)"|(\S+))/i.exec(instruction) ?? [];
    group.link = harmlessUrl(quoted ?? bare ?? '') ?? group.link;
  }

  private format(word: string, value: number): boolean {
    const { group } = this;
    const { characters, paragraphs } = group;
    const [forCharacters, forParagraphs] = [CHARACTER_RULES.get(word), PARAGRAPH_RULES.get(word)];
    if (forCharacters) group.characters = { ...characters, ...forCharacters(value, characters) };
    if (forParagraphs) group.paragraphs = { ...paragraphs, ...forParagraphs(value, paragraphs) };
    return forCharacters !== undefined || forParagraphs !== undefined;
  }

  /** Carries out a control word that adds to the text or ends a part of it. */
  private act(word: string): boolean {
    const { story, paragraphs } = this.group;
    const special = SPECIAL_CHARACTERS.get(word);
    if (special) this.deliver(special);
    else if (word === 'chpgn' && story !== this.body) story.addText(PAGE_NUMBER, this.style);
    else if (word === 'chftn') this.deliver(String(story === this.notes ? this.noteNumber : ++this.noteNumber));
    else if (word === 'par') story.endParagraph(paragraphs, this.style);
    else if (word === 'cell') story.endCell(paragraphs, this.style);
    else if (word === 'row') story.endRow();
    else if (word === 'page') story.interrupt({ kind: 'page-break' }, paragraphs, this.style);
    else if (word === 'sect') this.sections.add(this.finish(this.body).splice(0));
    else return false;
    if (!special && ++this.pieces > this.limits.importPages * MOST_BLOCKS_ON_PAGE) {
      throw limitError(this.limits, 'importPages', 'The length of the RTF');
    }
    return true;
  }

  private define(word: string, value: number): void {
    const { tables } = this;
    if (word === 'ansicpg') tables.codePage = value || tables.codePage;
    else if (word === 'deff') tables.defaultFont = value;
    else tables.codePage = CHARACTER_SETS.get(word) ?? tables.codePage;
    this.sections.define(word, value);
    this.group.story.defineRow(word, value, (number) => tables.colorOf(number));
  }

  private finish(story: Story): Block[] {
    return story.finish(this.group.paragraphs, this.style);
  }

  private unskipped(text: string): string {
    const rest = text.slice(this.toSkip);
    this.toSkip -= text.length - rest.length;
    return rest;
  }

  private endText(): void {
    this.toSkip = 0;
    this.decodeWaiting();
  }

  private decodeWaiting(): void {
    const { undecoded, group } = this;
    this.undecoded = '';
    if (undecoded && group.destination !== 'skipped') this.deliver(this.tables.decode(undecoded, group.characters));
  }

  private deliver(text: string): void {
    const { destination, story, characters, picture, field } = this.group;
    if (destination === 'fonts') this.tables.addToFontName(text);
    else if (destination === 'colors') this.tables.addToColors(text);
    else if (destination === 'picture' && picture) picture.digits += text;
    else if (destination === 'instruction' && field) field.instruction += text;
    else if (destination === 'text' && !characters.isHidden) {
      story.addText(this.tables.shown(text, characters).replace(/[^\P{Cc}\t\n]|[\ufdd0\ufeff]/gu, ''), this.style);
    }
  }
}

/** @throws ModelError `failed` if the file is not RTF, or is broken */
export function readRtf(bytes: Uint8Array, limits: Limits): Flow {
  const reader = new RtfReader(limits);
  scan(bytes, limits, reader);
  return reader.flow;
}
