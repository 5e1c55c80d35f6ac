export function duration(milliseconds) {
  const [amount, unit] = milliseconds < 1 ? [milliseconds * 1000, 'µs'] : [milliseconds, 'ms'];
  return `${Number(amount.toPrecision(3))} ${unit}`;
}

function ratio(amount, base) {
  const factor = amount / base;
  return `${factor.toFixed(factor < 1.495 ? 2 : factor < 10 ? 1 : 0)}×`;
}

/** The amount of `base`, and the others in multiples of it. */
export function against(amounts, base, withUnit = duration) {
  const cell = (name, amount) => (name === base ? withUnit(amount) : ratio(amount, amounts[base]));
  return Object.fromEntries(Object.entries(amounts).map(([name, amount]) => [name, cell(name, amount)]));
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
