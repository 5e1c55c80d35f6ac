const { report } = require('./program.cjs');

test('gives its report', async () => {
  expect(await report()).toStrictEqual(require('./report.json'));
}, 120_000);
