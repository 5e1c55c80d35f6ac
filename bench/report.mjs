export function duration(milliseconds) {
  const [amount, unit] = milliseconds < 1 ? [milliseconds * 1000, 'µs'] : [milliseconds, 'ms'];
  return `${Number(amount.toPrecision(3))} ${unit}`;
}

export function ratio(amount, base) {
  return `${(amount / base).toFixed(amount / base < 1.5 ? 2 : 1)}×`;
}

/** The time of `base`, and the others in multiples of it. */
export function against(times, base) {
  const cell = (name, time) => (name === base ? duration(time) : ratio(time, times[base]));
  return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, cell(name, time)]));
}

/** Prints a Markdown table from `{ heading: { contender: cell } }`. */
export function printTable(title, columns) {
  const names = [...new Set(Object.values(columns).flatMap(Object.keys))];
  const rows = [
    ['', ...Object.keys(columns)],
    ['---', ...Object.keys(columns).map(() => '---:')],
    ...names.map((name) => [name, ...Object.values(columns).map((column) => column[name] ?? '')]),
  ];
  console.log(`\n### ${title}\n\n${rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n')}`);
}
