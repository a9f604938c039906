import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { resolveLimits } from '@platen/pdf-parser';
import { scratchFile } from '@platen/test-corpus';
import { accessSamples, needsOdbc, odbcConnection, sqliteFile } from '@platen/test-corpus/databases';
import t from 'tap';
import { openSource, withoutPassword } from '../src';

const SHOP = `
  CREATE TABLE Orders (id INTEGER, "unit price" REAL, name TEXT, photo BLOB);
  INSERT INTO Orders VALUES (1, 2.5, 'Zoë', x'00'), (2, NULL, '007', NULL);
  CREATE TABLE "a""; DROP TABLE Orders; --" (x INTEGER);
  INSERT INTO "a""; DROP TABLE Orders; --" VALUES (9);
  CREATE VIEW Priced AS SELECT id FROM Orders WHERE "unit price" > 0;`;
const ORDERS = [
  { id: 1, 'unit price': 2.5, name: 'Zoë', photo: null },
  { id: 2, 'unit price': null, name: '007', photo: null },
];

for (const [kind, sourceFor, options] of [
  ['SQLite', (path: string) => path, {}],
  ['ODBC', odbcConnection, needsOdbc()],
] as const) {
  t.test(`${kind}: tables and views, whatever their names hold`, options, async (t) => {
    const path = sqliteFile(SHOP);
    const source = openSource(sourceFor(path));
    t.strictSame([...source.open('ORDERS')], ORDERS);
    t.strictSame([...source.open('priced')], [{ id: 1 }]);
    t.strictSame([...source.open('a"; DROP TABLE Orders; --')], [{ x: 9 }]);
    t.throws(() => source.open('Orders; --'), /has no table "Orders; --"; it has .*Orders.*Priced/);
    t.throws(
      () => source.open('Orders').columnIndex('cost'),
      /has no column "cost"; it has id, unit price, name, photo/,
    );
    t.same(readdirSync(dirname(path)), ['data.sqlite']);
  });
}

t.test('SQLite in write-ahead mode, and a view without end', async (t) => {
  const endless = 'CREATE VIEW n AS WITH RECURSIVE c(x) AS (SELECT 1 UNION ALL SELECT x + 1 FROM c) SELECT x FROM c';
  const path = sqliteFile(`PRAGMA locking_mode = EXCLUSIVE; PRAGMA journal_mode = WAL; ${SHOP}${endless}`);
  t.equal(openSource(path).open('Orders').count, 2);
  t.throws(() => openSource(path, { limits: resolveLimits({ importRecords: 50 }) }).open('n'), /importRecords/);
});

t.test('a missing ODBC driver is named, and the password is not', needsOdbc(), async (t) => {
  t.throws(() => openSource('Driver={No Such};PWD=hunter2').open('t'), /^(?!.*hunter2).*Driver=\{No Such\}.*open lib/s);
});

t.test('Access', accessSamples().options, async (t) => {
  for (const { path, table } of accessSamples().tables) {
    const records = openSource(path).open(table.toUpperCase());
    t.ok(records.count > 0 && records.columns.length > 0, path);
    t.throws(() => openSource(path).open('nothing'), new RegExp(`it has .*${table}`));
  }
});

t.test('JSON', async (t) => {
  const open = (text: string, table = 'anything') => [...openSource(scratchFile(text, 'in.json')).open(table)];
  t.strictSame(open('\ufeff[{"a":1},{"b":[2]}]'), [
    { a: 1, b: null },
    { a: null, b: '[2]' },
  ]);
  t.strictSame(open('```json\n[{"a":1}]\n```\n'), [{ a: 1 }]);
  t.throws(() => open('{"a":1}\n\n{"a":2}\n{"a":NaN}'), /in.json, line 4: .*NaN/);
  t.throws(() => open('[\n{"a":1},\n{"a":2,}\n]'), /in.json, line 3: /);
  t.throws(() => open('[\n{"a":1},\n]\n'), /^[^\n]*in.json[^\n]*$/);
  t.throws(() => open(' \n'), /is empty/);
  t.strictSame(open('{"a":1}\n{"a":2}\n'), [{ a: 1 }, { a: 2 }]);
  t.strictSame(open('{"One":[{"a":1}],"Two":[]}', 'one'), [{ a: 1 }]);
  t.throws(() => open('{"One":[],"Two":[]}', ''), /needs the name of a table; it has One, Two/);
  t.throws(() => open('[1]'), /Record 1 of .* is not an object/);
  t.throws(() => open('[{'), /Cannot read .*in.json/);
});

t.test('a missing or wrong file is named', async (t) => {
  const folder = dirname(scratchFile('a', 'sales.csv'));
  t.throws(() => openSource(join(folder, 'sale.csv')).open(), /no data file ".*sale.csv"; its folder has sales.csv/);
  t.throws(() => openSource(scratchFile('a', 'x.mdb')).open(), /is not an Access database/);
  t.throws(() => openSource(scratchFile('\0\x01\0\0Standard Jet DB\0', 'x.mdb')).open(), /Cannot read .*x.mdb/);
  t.throws(
    () => openSource(scratchFile('a\n1', 'x.csv'), { limits: resolveLimits({ importBytes: 2 }) }).open(),
    /importBytes/,
  );
});

t.test("a host's records are read only as far as they are wanted", async (t) => {
  let taken = 0;
  const records = openSource(
    (function* () {
      while (taken < 5) yield { n: ++taken };
      throw new Error('the line is down');
    })(),
  ).open();
  t.same([records.columnIndex('N'), records.at(1), taken], [0, [2], 2]);
  for (const _ of [1, 2]) t.throws(() => records.count, /the line is down/);
});

t.test('passwords are taken out of a name', async (t) => {
  const cases = {
    'DSN=a;UID=me;PWD=x': 'DSN=a;UID=me',
    'Pwd = {x;y=}}z};DSN=a': 'DSN=a',
    'DSN=a;Password="x;y";UID=me': 'DSN=a;UID=me',
    'DSN=a;PWD=x;rest;UID=me': 'DSN=a;UID=me',
    'Data Source=a.mdb;Jet OLEDB:Database Password=x': 'Data Source=a.mdb',
    'DSN=a;Extended Properties="UID=me;PWD=x"': 'DSN=a',
    'Driver=d;Server=pg://me:x@db/shop': 'Driver=d;Server=pg://me@db/shop',
    'data/passwords;2024.csv': 'data/passwords;2024.csv',
  };
  for (const [given, saved] of Object.entries(cases)) t.equal(withoutPassword(given), saved);
});
