import { asList, resolve, Stream, toLatin1 } from '@platen/pdf-parser';
import {
  type FoundObject,
  findObjects,
  formatValue,
  kindOf,
  listOperations,
  looksLikeContent,
  toJson as valueToJson,
} from '@platen/pdf-parser/inspect';
import { Option } from 'commander';
import { CliError } from '../../cli-error';
import type { CommandDefinition, CommonOptions } from '../../command';
import { printWarnings, refuseToReplace, reportWritten, writeTo } from '../../output';
import { isOutputTerminal, paint, print, safe, safeLines, toJson } from '../../terminal';
import { highlighted, operation } from './layout';
import { openObjects } from './open';

interface Options extends CommonOptions {
  readonly raw?: boolean;
  readonly decoded?: boolean;
  readonly content?: boolean;
  readonly output?: string;
}

/** A larger stream is read only if an option asks for it. */
const LARGEST_UNASKED = 2 ** 20;
const DEEPEST_INDENT = 32;
const CONTENT_PATH = /\/(Contents(\/\d+)?|CharProcs\/[^/]+)$/;

const dataOf = (stream: Stream, { raw }: Options) => (raw ? stream.encoded() : stream.decode());
const storedLength = (stream: Stream) => stream.storage?.length ?? stream.encoded().length;
const asText = (data: Uint8Array) => toLatin1(data).replace(/\r\n?/g, '\n').replace(/\t/g, '  ');

/** What is worth showing of a stream: its operations, or its text, or nothing. */
function insideOf(stream: Stream, path: string, options: Options) {
  if (!options.content && storedLength(stream) > LARGEST_UNASKED) return {};
  const { data, imageFilter } = stream.decodeToImage();
  if (imageFilter) return {};
  if (options.content || CONTENT_PATH.test(path) || looksLikeContent(stream, data))
    return { operations: listOperations(data) };
  const isText = data.length <= LARGEST_UNASKED && data.every((byte) => byte >= 0x20 || (byte >= 9 && byte <= 13));
  return isText && stream.dict.name('Subtype') !== 'Image' ? { text: asText(data) } : {};
}

function printStream(stream: Stream, path: string, options: Options): void {
  const { operations, text } = insideOf(stream, path, options);
  const hint = operations || text !== undefined ? '' : '; --decoded, --raw or --content shows them';
  print(`stream ${paint('dim', `% ${storedLength(stream)} bytes at offset ${stream.storage?.offset}${hint}`)}`);
  for (const { offset, depth, operands, operator } of operations ?? []) {
    const words = operands.map((operand) => formatValue(operand, { oneLine: true })).join(' ');
    const indent = '  '.repeat(Math.min(depth, DEEPEST_INDENT));
    print(`${paint('dim', String(offset).padStart(7))}  ${indent}${operation(words, operator, true)}`);
  }
  if (text) print(safeLines(text.trimEnd()));
  print('endstream');
}

function printObject({ path, ref, value }: FoundObject, isLabelled: boolean, options: Options): void {
  const syntax = highlighted(formatValue(value, { showText: true }));
  const label = isLabelled ? `${paint('bold', `${safe(path)}:`)} ` : '';
  print(`${label}${ref ? `${paint('magenta', `${ref.num} ${ref.gen} obj`)}\n` : ''}${syntax}`);
  if (value instanceof Stream) printStream(value, path, options);
}

function describe({ path, ref, value }: FoundObject, options: Options) {
  const description = { path, object: ref?.num ?? null, kind: kindOf(value), value: valueToJson(value) };
  if (!(value instanceof Stream)) return description;
  const place = { offset: value.storage?.offset, length: storedLength(value) };
  if (options.raw || options.decoded) {
    return { ...description, stream: { ...place, base64: Buffer.from(dataOf(value, options)).toString('base64') } };
  }
  const { operations, text } = insideOf(value, path, options);
  const listed =
    operations &&
    Array.from(operations, ({ offset, depth, operator, operands }) => ({
      offset,
      depth,
      operator,
      operands: valueToJson(operands),
    }));
  return { ...description, stream: { ...place, operations: listed, text } };
}

/** The data of the streams found, or of those in an array that was found, as a page's contents may be. */
function dataOfAll(found: readonly FoundObject[], options: Options): Uint8Array {
  const streams = found.flatMap(({ path, value }) => {
    const items = asList(value).map(resolve);
    if (items.length === 0 || !items.every((item) => item instanceof Stream))
      throw new CliError(`${path} is not a stream`);
    return items;
  });
  const parts = streams.flatMap((stream) => [Buffer.from('\n'), dataOf(stream, options)]);
  return Buffer.concat(parts.slice(1));
}

function run(file: string, path: string, options: Options): undefined {
  const { raw, decoded, output } = options;
  refuseToReplace([file], output);
  const document = openObjects(file, options);
  const found = findObjects(document, path);
  if (output !== undefined) {
    writeTo(output, dataOfAll(found, options));
    return reportWritten([output], document.warnings, options);
  }
  if (options.json) print(toJson(found.map((object) => describe(object, options))));
  else if (!raw && !decoded)
    for (const object of found) printObject(object, path.includes('*') || found.length > 1, options);
  else if (isOutputTerminal()) print(safeLines(asText(dataOfAll(found, options))));
  else writeTo('-', dataOfAll(found, options));
  printWarnings(document.warnings, options);
}

export const command: CommandDefinition = {
  summary: 'Prints an object, by its number or by a path',
  examples: [
    ['platen show report.pdf 12', 'Object 12; a content stream comes indented, with the offset of each operator'],
    ['platen show report.pdf pages/1/Resources/Font/F1/BaseFont', 'Pages, and items of arrays, count from 1'],
    ["platen show report.pdf 'pages/*/MediaBox'", "Every page's box, inherited or its own"],
    ['platen show report.pdf trailer/Root/Metadata --decoded > metadata.xml', "A stream's data"],
  ],
  declare: (command) =>
    command
      .argument('<file>')
      .argument('[path]', 'starts with trailer, pages/N or an object number', 'trailer')
      .addOption(
        new Option('--raw', "only a stream's data, with its filters still on").conflicts(['decoded', 'content']),
      )
      .addOption(
        new Option('--decoded', "only a stream's data, with its filters undone up to an image codec").conflicts(
          'content',
        ),
      )
      .option('--content', 'list a stream as operators, whatever its size and look')
      .option('-o, --output <file>', "write a stream's data there; decoded unless --raw"),
  run,
};
