import { createHash } from 'node:crypto';
import { seededRandom } from '@platen/test-corpus';
import t from 'tap';
import { md5 } from '../src';
import * as browser from '../src/primitives/provider.browser';
import * as node from '../src/primitives/provider.platform';
import { rc4 } from '../src/primitives/rc4';
import { sha1 } from '../src/primitives/sha1';

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString('hex');
const next = seededRandom(1);
const noise = (length: number) => Uint8Array.from({ length }, () => next() * 256);

t.test('MD5 gives the digests of RFC 1321', async (t) => {
  t.equal(hex(md5(Buffer.from(''))), 'd41d8cd98f00b204e9800998ecf8427e');
  t.equal(hex(md5(Buffer.from('abc'))), '900150983cd24fb0d6963f7d28e17f72');
  t.equal(hex(md5(Buffer.from('message digest'))), 'f96b697d7cb7938d525a2f31aaf161d0');
  t.equal(hex(md5(Buffer.from('1234567890'.repeat(8)))), '57edf4a22be3c955ac49da2e2107b67a');
});

t.test('SHA-1 gives the digests of RFC 3174', async (t) => {
  const twoBlocks = 'abcdbcdecdefdefgefghfghighijhijkijkljklmklmnlmnomnopnopq';
  t.equal(hex(sha1(Buffer.from('abc'))), 'a9993e364706816aba3e25717850c26c9cd0d89d');
  t.equal(hex(sha1(Buffer.from(twoBlocks))), '84983e441c3bd26ebaae4aa1f95129e5e54670f1');
  t.equal(hex(sha1(Buffer.alloc(1e6, 'a'))), '34aa973cd4c4daa4f61eeb2bdbad27316534016f');
});

t.test('both hashes agree with OpenSSL at every length around a block, in a view at an odd offset', async (t) => {
  const views = Array.from({ length: 200 }, (_, length) => noise(length + 3).subarray(3));
  for (const [name, hash] of Object.entries({ md5, sha1 })) {
    const expected = views.map((view) => createHash(name).update(view).digest('hex'));
    t.same(views.map(hash).map(hex), expected, name);
  }
});

t.test('RC4 gives the key streams of RFC 6229', async (t) => {
  const short = rc4(Buffer.from('0102030405', 'hex'), new Uint8Array(4112));
  t.equal(hex(short.subarray(0, 16)), 'b2396305f03dc027ccc3524a0a1118a8');
  t.equal(hex(short.subarray(4096)), 'ff25b58995996707e51fbdf08b34d875');
  const long = rc4(Buffer.from('0102030405060708090a0b0c0d0e0f10', 'hex'), new Uint8Array(16));
  t.equal(hex(long), '9ac7cc9a609d1ef7b2932899cde41b97');
  t.throws(() => rc4(new Uint8Array(0), long), { name: 'CryptoError' });
});

t.test('the browser has the same AES and SHA-2 as Node', async (t) => {
  const data = noise(81).subarray(1);
  for (const bits of [256, 384, 512] as const) t.same(browser.sha2(bits, data), node.sha2(bits, data));
  for (const key of [noise(16), noise(32)]) {
    const iv = noise(16);
    const encrypted = node.encryptAes(key, iv, data);
    t.same(browser.encryptAes(key, iv, data), encrypted);
    for (const decrypt of [node.aesDecryptor(key), browser.aesDecryptor(key)]) {
      decrypt(noise(48));
      t.same(decrypt(Buffer.concat([iv, encrypted])), data, 'whatever was decrypted before');
    }
  }
});

t.test('random bytes fill any length', async (t) => {
  for (const { randomBytes } of [node, browser]) t.ok(new Set(randomBytes(70_000).subarray(66_000)).size > 200);
});
