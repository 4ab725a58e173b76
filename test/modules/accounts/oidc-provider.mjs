// A real provider on loopback, in a process of its own because it is an ES module.
// It sends its issuer, waits for the redirect address, and then accepts any login.
import { once } from 'node:events';
import { createServer } from 'node:http';
import Provider from 'oidc-provider';

process.on('disconnect', () => process.exit());
let handle = (_request, response) => response.writeHead(503).end();
const server = createServer((request, response) => handle(request, response)).listen(0, '127.0.0.1');
await once(server, 'listening');
const issuer = `http://127.0.0.1:${server.address().port}`;
process.send(issuer);

const [redirect] = await once(process, 'message');
handle = new Provider(issuer, {
  clients: [{ client_id: 'valids', client_secret: 'client secret', redirect_uris: [redirect] }],
  claims: { profile: ['preferred_username'] },
  pkce: { required: () => true },
  findAccount: (_context, sub) => ({
    accountId: sub,
    claims: () => ({ sub, preferred_username: `${sub}@example.org` }),
  }),
}).callback();
process.send('ready');
