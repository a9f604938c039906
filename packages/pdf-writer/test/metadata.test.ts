import { asDict, findInNameTree, nameTreeEntries, numberTreeEntries } from '@platen/pdf-parser';
import { needs, onePage, runTool, scratchFile, stream } from '@platen/test-corpus';
import t from 'tap';
import { ChangeSet, readMetadata, saveToBytes, setMetadata } from '../src';
import { buildNameTree, buildNumberTree } from '../src/document/trees';
import { reopened } from './fixtures';

const withXmp = (descriptions: string) => {
  const packet = `<x:xmpmeta xmlns:x="adobe:ns:meta/"><r:RDF xmlns:r="http://www.w3.org/1999/02/22-rdf-syntax-ns#">${descriptions}</r:RDF></x:xmpmeta>`;
  return ChangeSet.open(
    onePage('', { catalog: '/Metadata 5 0 R', objects: [stream('/Type /Metadata /Subtype /XML', packet)] }),
  );
};
const ATTRIBUTES = `<r:Description r:about="" xmlns:p='http://ns.adobe.com/pdf/1.3/' p:Keywords="old &amp; worn" p:Trapped="False"/>`;
const ELEMENTS = `<r:Description r:about="" xmlns:d="http://purl.org/dc/elements/1.1/">
  <d:title><r:Alt><r:li xml:lang="x-default">old &#x10D;</r:li></r:Alt></d:title>
  <d:creator><r:Seq><r:li>A</r:li><r:li>B</r:li></r:Seq></d:creator></r:Description>`;

t.test('XMP is read where the information dictionary is silent', async (t) => {
  t.same(readMetadata(withXmp(ATTRIBUTES + ELEMENTS)), { title: 'old č', author: 'A; B', keywords: 'old & worn' });
});

t.test('both are kept in step, and text stays text', needs('pdfinfo'), async (t) => {
  const metadata = {
    title: '</dc:title> & "$&" ž',
    keywords: 'new',
    modificationDate: new Date('2020-02-03T04:05:06Z'),
  };
  for (const descriptions of [ATTRIBUTES, ATTRIBUTES + ELEMENTS]) {
    const changes = withXmp(descriptions);
    setMetadata(changes, { ...metadata, author: undefined });
    t.same(readMetadata(reopened(changes)), metadata);
    const packet = runTool('pdfinfo', ['-meta', scratchFile(saveToBytes(changes))]).text;
    t.notMatch(packet, 'old');
    t.match(packet, 'p:Trapped="False"');
    changes.setTrailer({ Info: null });
    t.same(readMetadata(changes), metadata);
  }
});

t.test('metadata that is not XMP is left alone', async (t) => {
  const changes = ChangeSet.open(onePage('', { catalog: '/Metadata 5 0 R', objects: [stream('', 'junk')] }));
  setMetadata(changes, { title: 'New' });
  t.same([readMetadata(changes), changes.catalog.stream('Metadata')?.decode().length], [{ title: 'New' }, 4]);
  t.throws(() => setMetadata(changes, { creationDate: new Date(Number.NaN) }), /creationDate/);
});

t.test('trees are sorted, with the limits that lookups go by', async (t) => {
  const changes = ChangeSet.blank();
  const numbers = Array.from({ length: 5000 }, (_, i) => (i * 7919) % 5000);
  const names = asDict(
    buildNameTree(
      changes,
      numbers.map((n) => [`n${n}`, n]),
    ),
  );
  t.same(
    [...nameTreeEntries(names)].map(([key]) => key),
    numbers.map((n) => `n${n}`).sort(),
  );
  t.equal(findInNameTree(names, 'n4321'), 4321);
  const root = asDict(
    buildNumberTree(
      changes,
      numbers.map((n) => [n, true]),
    ),
  );
  const kid = asDict(root?.array('Kids')?.[1]);
  const keys = [...numberTreeEntries(kid)].map(([key]) => key);
  t.same([root?.has('Limits'), kid?.array('Limits')], [false, [keys[0], 4999]]);
});
