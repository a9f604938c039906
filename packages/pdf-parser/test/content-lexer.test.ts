import t from 'tap';
import { ContentLexer, fromLatin1, OPERATORS, toLatin1 } from '../src';

function tokens(text) {
  const lexer = new ContentLexer(fromLatin1(text));
  const found = [];
  for (let code = lexer.next(); code >= 0; code = lexer.next()) found.push([OPERATORS[code], ...lexer.operands()]);
  return found;
}

t.test('every operator is known', async (t) => {
  const operators = OPERATORS.filter((name) => name !== 'BI');
  t.same(tokens(operators.join(' ')).flat(), operators);
});

t.test('operands of every kind', async (t) => {
  const [[, array], [, tag, properties], other] = tokens(
    '[(a\\))-20<41>[1]]TJ % note\n/P<</MCID 3>>BDC true null what',
  );
  t.same(
    array.map((item) => item.latin1 ?? item),
    ['a)', -20, 'A', [1]],
  );
  t.same([tag, properties.number('MCID')], ['P', 3]);
  t.same(other, ['?', true, null]);
});

t.test('an operator may follow a number without a space, but not another operator', async (t) => {
  t.same(tokens('0 0 9 9re ETQ'), [['re', 0, 0, 9, 9], ['?']]);
});

t.test('spacing operators inside a TJ array are passed over', async (t) => {
  t.same(tokens('[1 0 Tc 2] TJ'), [['TJ', [1, 2]]]);
});

t.test('a long array outgrows the stack', async (t) => {
  const [[, array]] = tokens(`[${'(abc) 5 '.repeat(5000)}] TJ`);
  t.same([array.length, array[9998].latin1, array[9999]], [10_000, 'abc', 5]);
});

t.test('offsets', async (t) => {
  const lexer = new ContentLexer(fromLatin1('q  1 2 Td'));
  lexer.next();
  lexer.next();
  t.same([lexer.operandsOffset, lexer.operatorOffset, lexer.position], [3, 7, 9]);
});

t.test('inline images', async (t) => {
  const imageOf = (text) => {
    const [[operator, image], next] = tokens(`${text} Q`);
    t.same([operator, next], ['BI', ['Q']]);
    return image;
  };
  const plain = imageOf('BI /W 6 /H 1 /CS /G /BPC 8 ID a EI b\nEI');
  t.same([plain.dict.name('ColorSpace'), plain.dict.number('Width')], ['DeviceGray', 6]);
  t.equal(toLatin1(plain.decode()), 'a EI b', 'the size tells where plain data ends');
  t.equal(toLatin1(imageOf('BI /W 2 /H 1 /CS /G /BPC 8 ID\r\nab\r\nEI').decode()), 'ab');
  t.equal(toLatin1(imageOf('BI /W 2 /H 1 /F /AHx ID 4142>EI').decode()), 'AB');
  const binary = imageOf('BI /W 7 /H 1 /F /RL ID \x06 EI \x01\x02\xff\x80 EI');
  t.equal(toLatin1(binary.decode()), ' EI \x01\x02\xff', 'an EI that binary data follows is data');
});
