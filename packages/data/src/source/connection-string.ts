// Connection strings: keys and values between semicolons. A value in braces or quotes may hold one.

const PAIR = /([^=;]*)(?:=\s*(\{(?:[^}]|\}\})*(?:\}|$)|"(?:[^"]|"")*(?:"|$)|'(?:[^']|'')*(?:'|$))?([^;]*))?(?:;|$)/g;
const SECRET_KEY = /pwd|pass(?:word|wd|phrase|code)|secret|token|(?:api|access|account|private)[\s_-]*key/i;
const CONNECTION_KEY = /(?:^|;)\s*(?:dsn|filedsn|driver|provider|dbq|data source|server|uid|pwd|password)\s*=/i;
const PASSWORD_IN_URL = /(:\/\/[^/:@\s]*):[^;\s]*@/g;

interface Pair {
  readonly key: string;
  readonly value: string;
  /** As it was written, with its semicolon. */
  readonly text: string;
}

function pairsOf(connection: string): Pair[] {
  return Array.from(connection.matchAll(PAIR), ([text, key, enclosed, bare = '']) => {
    const close = enclosed?.at(-1) ?? '';
    const value = enclosed ? enclosed.slice(1, -1).replaceAll(close + close, close) : bare.trim();
    return { key: key.trim().toLowerCase(), value, text };
  });
}

export const isConnectionString = (source: string) => CONNECTION_KEY.test(source);

/** The value of the first key, in lower case, that `pattern` matches. */
export function connectionValue(connection: string, pattern: RegExp): string | undefined {
  return pairsOf(connection).find(({ key }) => pattern.test(key))?.value;
}

/** A pair is secret by its key, or because its value is a connection string that holds a secret. */
const isSecret = ({ key, value, text }: Pair) =>
  text.includes('=') && (SECRET_KEY.test(key) || (value.includes('=') && SECRET_KEY.test(value)));

/** The passwords in a source's name. */
export function secretsIn(source: string): string[] {
  return pairsOf(source).flatMap((pair) => (isSecret(pair) && pair.value ? pair.value : []));
}

/** A source's name as it may be saved or shown. @example withoutPassword('DSN=Sales;PWD=x') // DSN=Sales */
export function withoutPassword(source: string): string {
  const pairs = pairsOf(source.replace(PASSWORD_IN_URL, '$1@'));
  const firstSecret = pairs.findIndex(isSecret);
  // What follows a password and is no pair may be the rest of it, after a semicolon that was not enclosed.
  const kept = pairs.filter(
    (pair, at) => firstSecret < 0 || at < firstSecret || (!isSecret(pair) && pair.text.includes('=')),
  );
  const result = kept.map(({ text }) => text).join('');
  return firstSecret < 0 ? result : result.replace(/;$/, '');
}
