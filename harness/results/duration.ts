export const SECONDS_PER_YEAR = 365.25 * 86_400;

const UNITS: readonly (readonly [name: string, seconds: number])[] = [
  ["years", SECONDS_PER_YEAR],
  ["days", 86_400],
  ["h", 3600],
  ["min", 60],
  ["s", 1],
];

/** A span of time to two significant digits, such as "40 s" or "3.2 days". */
export function formatDuration(seconds: number): string {
  const [name, unit] = UNITS.find(([, unit]) => seconds >= 1.5 * unit) ?? ["s", 1];
  return `${Number((seconds / unit).toPrecision(2)).toLocaleString("en-US")} ${name}`;
}
