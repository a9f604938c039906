import { resolveLimits } from '@platen/pdf-parser';
import t from 'tap';
import { readCsv, type SourceOptions } from '../src';

const read = (content: string | Uint8Array, options?: SourceOptions) => [
  ...readCsv(typeof content === 'string' ? Buffer.from(content) : content, 'in.csv', options),
];
const column = (values: string[], options?: SourceOptions) =>
  read(`id;x\n${values.map((value) => `a;${value}`).join('\n')}`, options).map(({ x }) => x);

const CLEAN = 'Code,Name,Price,Day\n007,"Zoë, €",1234.5,2024-01-31\n012,Bo,,2024-02-01\n';
const RECORDS = [
  { Code: '007', Name: 'Zoë, €', Price: 1234.5, Day: new Date('2024-01-31') },
  { Code: '012', Name: 'Bo', Price: null, Day: new Date('2024-02-01') },
];

t.test('a file as people save it reads like a clean one', async (t) => {
  const forms = {
    clean: CLEAN,
    'a byte-order mark and CRLF': `\ufeff${CLEAN.replaceAll('\n', '\r\n')}`,
    'CR alone': CLEAN.replaceAll('\n', '\r'),
    'UTF-16': Buffer.from(`\ufeff${CLEAN}`, 'utf16le'),
    'UTF-16, big-endian, unmarked': Buffer.from(CLEAN, 'utf16le').swap16(),
    'Windows-1252': Buffer.from(CLEAN.replace('€', '\x80'), 'latin1'),
    'a title and empty rows': `Prices,,,\nPrinted:,today,,\n\n${CLEAN.replace('\n012', '\n,,,\n\n012')}\n\n`,
    'a repeated header': CLEAN.replace('\n012', '\nCode,Name,Price,Day\n012'),
    'a total below': `${CLEAN}Total,,1234.5,\n`,
    'a row of units': CLEAN.replace('\n007', '\n,-,[€],(date)\n007'),
    'zeros after a value': CLEAN.replace('Bo', 'Bo\0\0'),
    'copied from Markdown': `\`\`\`csv\n${CLEAN}\`\`\`\n`,
    German: 'Code;Name;Price;Day;\n007;Zoë, €;1.234,50 €;31.01.2024;\n012;Bo;;01.02.2024;\n',
    'tabs and spaces': 'Code \tName\t Price\tDay\n="007"\tZoë, €\t$1,234.50 \t1/31/2024\n="012"\tBo\tn/a\t2/1/2024',
    'a declared separator': 'sep=|\nCode|Name|Price|Day\n007|Zoë, €|1 234,5|31-Jan-24\n012|Bo||February 1st, 2024',
  };
  for (const [name, content] of Object.entries(forms)) t.strictSame(read(content), RECORDS, name);
});

t.test('numbers, codes and times', async (t) => {
  t.strictSame(
    column(['(5)', '5-', '−5', '-$5.50', '1.5E+03', "1'000", '１．５']),
    [-5, -5, -5, -5.5, 1500, 1000, 1.5],
  );
  for (const code of ['01234', '+49 30 1234567', '1234567890123456789'])
    t.strictSame(column(['12', code]), ['12', code]);
  t.strictSame(column(['12E3', '1.2.3']), ['12E3', '1.2.3']);
  t.strictSame(column(['2024-01-31T13:05:00Z', '1/31/24 1:05 PM']), new Array(2).fill(new Date('2024-01-31T13:05Z')));
  t.strictSame(read('Amount\n1,5\n2,25\n'), [{ Amount: 1.5 }, { Amount: 2.25 }]);
  t.strictSame(read('Name,Units\nBo,few\nJo,2\nAl,3')[0], { Name: 'Bo', Units: 'few' }, 'a record is no row of units');
  t.strictSame(read('Year,Units\nUnknown,\n2023,2\n2024,3')[0], { Year: 'Unknown', Units: null });
  t.strictSame(read('a,a,\n1,2,3'), [{ a: 1, a2: 2, Column3: 3 }]);
});

t.test('what can be read two ways is settled by the file or a setting, or else refused', async (t) => {
  t.throws(() => column(['5', '1.234']), {
    message: 'in.csv, line 3, column "x": "1.234" could be 1.234 or 1234: set decimal to point or comma',
  });
  t.strictSame(column(['1.234'], { decimal: 'comma' }), [1234]);
  t.strictSame(column(['1.234', '2,5']), [1234, 2.5]);
  t.strictSame(read('a;b\n1.234;2.5'), [{ a: 1.234, b: 2.5 }]);
  t.throws(() => column(['01/02/2024']), /could be 2024-02-01 or 2024-01-02: set dateOrder to DMY or MDY/);
  t.strictSame(column(['01/02/2024'], { dateOrder: 'MDY' }), [new Date('2024-01-02')]);
  t.strictSame(column(['01/02/2024', '13/02/2024'])[0], new Date('2024-02-01'));
  t.strictSame(read(Buffer.from('a\n\xc4\xe0', 'latin1'), { encoding: 'windows-1251' }), [{ a: 'Да' }]);
});

t.test('a broken file says where', async (t) => {
  t.throws(() => read('a,b\n"x\ny",1\n2,"open\n3,4\n'), /line 4: a quote is not closed/);
  t.throws(() => read('a,b\n1,2\n3,4\nDoe, J,5\n'), /line 4: 3 values under 2 names/);
  t.throws(() => read(Buffer.from('a\n\xcc\xee\xf1\xea', 'latin1')), /line 2: .* set encoding to/);
  t.throws(() => read(Buffer.concat([Buffer.from('a\néé\n'), Buffer.of(0xe9)])), /line 3: .* set encoding to/);
  t.throws(() => read(Buffer.from('PK\x03\x04\x14\0\0\0\b\0\xe1\xf2\xc3\xd4', 'latin1')), /is not text/);
  t.throws(() => read('\n\n'), /is empty/);
  t.throws(() => read('a\n1\n2\n3', { limits: resolveLimits({ importRecords: 2 }) }), /importRecords/);
});
