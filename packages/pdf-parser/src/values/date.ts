// Dates (ISO 32000-2, 7.9.4).

const DATE = /^\s*(?:D:)?(\d{4})(\d\d)?(\d\d)?(\d\d)?(\d\d)?(\d\d)?(?:([+-])(\d\d)'?(\d\d)?)?/;

/** A date without a zone is taken as UTC. One that is no date, such as the zeros of some producers, gives undefined. */
export function parseDate(text: string): Date | undefined {
  const parts = DATE.exec(text);
  if (!parts) return undefined;
  const field = (index: number, otherwise = 0) => (parts[index] ? Number(parts[index]) : otherwise);
  const zone = (parts[7] === '-' ? -1 : 1) * (field(8) * 60 + field(9));
  const [year, month, day] = [field(1), field(2, 1), field(3, 1)];
  if (year < 100 || month < 1 || month > 12 || day < 1 || day > 31) return undefined;
  return new Date(Date.UTC(year, month - 1, day, field(4), field(5) - zone, field(6)));
}

/** In UTC, to the second. */
export function formatDate(date: Date): string {
  return `D:${date.toISOString().slice(0, 19).replace(/\D/g, '')}Z`;
}
