const NUMBER = String.raw`[-+]?\d+(?:\.\d+)?(?:e[-+]?\d+)?`;

/** How reports and maps write a place. Beside degrees, a report may repeat it as x and y. */
const FORMS = [
  `latitude (?<y>${NUMBER}),? longitude (?<x>${NUMBER})(?:, x ${NUMBER}, y ${NUMBER})?`,
  `longitude (?<x>${NUMBER}),? latitude (?<y>${NUMBER})`,
  `(?<y>${NUMBER}) ?°? ?(?:N|(?<south>S)),? (?<x>${NUMBER}) ?°? ?(?:E|(?<west>W))`,
  `x (?<x>${NUMBER}),? y (?<y>${NUMBER})`,
].map((form) => new RegExp(`^${form}`, 'i'));

/** Rewrites a place that was copied from an answer as the command takes it: `x,y`, then the rest. */
export function asPosition(typed: string): string {
  const text = typed.trim().replace(/\s+/g, ' ');
  const match = FORMS.map((form) => form.exec(text)).find(Boolean);
  if (!match?.groups) return text;
  const { x, y, south, west } = match.groups;
  const rest = text
    .slice(match[0].length)
    .replace(/, (?:z|height) (\S+)(?: m)?|, (\S+) m high/, ',$1$2');
  return `${west ? -Number(x) : x},${south ? -Number(y) : y}${rest.replaceAll(', ', ',')}`;
}
