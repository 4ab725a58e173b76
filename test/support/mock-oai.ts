import { once } from 'node:events';
import { createServer } from 'node:http';

export const envelope = (content) =>
  `<?xml version="1.0"?>\n<OAI-PMH xmlns="http://www.openarchives.org/OAI/2.0/" xmlns:d="urn:dif">${content}</OAI-PMH>`;

/** A record without metadata is a deleted one. */
export const oaiRecord = (id, xml = undefined) =>
  `<record><header${xml === undefined ? ' status="deleted"' : ''}><identifier>oai:example.org:${id}</identifier></header>` +
  `${xml === undefined ? '' : `<metadata>${xml}</metadata>`}</record>`;

export const oaiPage = (records, token = '') =>
  envelope(`<ListRecords>${records.join('\n')}<resumptionToken>${token}</resumptionToken></ListRecords>`);

export const oaiError = (code) => envelope(`<error code="${code}">As the catalogue puts it</error>`);

export const oaiFormats = (...prefixes) => {
  const formats = prefixes.map((it) => `<metadataFormat><metadataPrefix>${it}</metadataPrefix></metadataFormat>`);
  return envelope(`<ListMetadataFormats>${formats.join('')}</ListMetadataFormats>`);
};

const servers = [];
afterAll(() => servers.forEach((server) => server.close().closeAllConnections()));

/** A catalogue on loopback. `answer` gets the query and gives XML, or `{status, headers}`, or nothing to hang. */
export async function mockOai(answer) {
  const asked = [];
  const server = createServer((request, response) => {
    asked.push(Object.fromEntries(new URL(request.url, 'http://127.0.0.1').searchParams));
    const reply = answer(asked.at(-1), asked.length, request.headers);
    if (typeof reply === 'string') response.end(reply);
    else if (reply) response.writeHead(reply.status, reply.headers).end(reply.body);
  });
  servers.push(server);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/oai`, asked };
}
