import { valids } from '../support/processes';

const helpOf = async (...command) => (await valids([...command, '--help'])).stdout;

test('only the commands that read one release offer --release', async () => {
  expect(await helpOf('validate')).toContain('--release');
  expect(await helpOf('diff')).not.toContain('--release');
  expect(await helpOf('releases')).not.toContain('--release');
});
