import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { DATA, MAIN, memoryOf, RELEASES, report } from './support.mjs';

const [PAGES, PAGE_SIZE] = [100, 100];
const folder = join(DATA, 'records', 'dif10');
const records = readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8').replace(/<\?xml.*?\?>/, ''));

/** Each record has a fault of its own, which is the worst case for memory. */
function record(n) {
  const fault = `<Project><Short_Name>Project number ${n}</Short_Name></Project></DIF>`;
  const metadata = records[n % records.length].replace('</DIF>', fault);
  return `<record><header><identifier>oai:example.org:${n}</identifier></header><metadata>${metadata}</metadata></record>`;
}

const memory = [];
let child;
const catalogue = createServer((request, response) => {
  const page = Number(new URL(request.url, 'http://127.0.0.1').searchParams.get('resumptionToken'));
  memory.push(memoryOf(child.pid));
  const list = Array.from({ length: PAGE_SIZE }, (_, i) => record(page * PAGE_SIZE + i)).join('');
  const token = page + 1 < PAGES ? page + 1 : '';
  response.end(`<OAI-PMH><ListRecords>${list}<resumptionToken>${token}</resumptionToken></ListRecords></OAI-PMH>`);
});
await once(catalogue.listen(0, '127.0.0.1'), 'listening');

const url = `http://127.0.0.1:${catalogue.address().port}/oai`;
child = spawn(process.execPath, [MAIN, 'audit', url, '--prefix', 'dif', '--keywords', RELEASES.at(-1)], {
  stdio: ['ignore', 'ignore', 'inherit'],
});
await once(child, 'exit');
catalogue.close();
if (memory.length !== PAGES) throw new Error(`The audit asked for ${memory.length} of ${PAGES} pages.`);

const [early, late] = [memory.slice(0, PAGES / 4), memory].map((samples) => Math.max(...samples));
report('peak memory, first 2,500 harvested records', early, 'MB');
report('peak memory, all 10,000', late, 'MB');
report('growth', late / early, '×', { atMost: 1.25 });
