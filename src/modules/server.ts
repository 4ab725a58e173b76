import type { AddressInfo } from 'node:net';
import type { Readable } from 'node:stream';
import { NestFactory } from '@nestjs/core';
import { FastifyAdapter, type NestFastifyApplication } from '@nestjs/platform-fastify';
import {
  type FastifyError,
  type FastifyInstance,
  type FastifyReply,
  type FastifyRequest,
  LogController,
} from 'fastify';
import { parseBody } from '../core/exchange/json';
import { LIMITS } from '../core/limits';
import { warm } from '../core/reading/warm';
import { inTurns } from '../core/turns';
import type { Settings } from '../config/settings';
import type { Store } from '../store/store';
import { plannerOn } from '../workers/planner';
import { Workers } from '../workers/workers';
import { AppModule } from './app.module';
import { isUnparsed, limitBodies } from './http/body-limit';
import { MemoryBudget } from './http/budget';
import { registerCaching } from './http/caching';
import { gracefulCloser } from './http/drain';
import { inputPipe } from './http/input';
import { listenFailure, urlOf } from './http/listening';
import { loggerOptions, logRequests, requestId } from './http/logging';
import { serveOpenApi } from './http/openapi';
import { ProblemFilter, sendProblem } from './http/problem';
import { limitRate } from './http/rate-limit';
import { readBytes } from './http/raw-body';

export interface Server {
  url: string;
  /** Stops taking requests and waits for those under way. */
  close(): Promise<void>;
}

/**
 * Large enough for the longest allowed query in any script, so that a longer one gets Valids's clear error and not
 * Node's.
 */
const HEADER_BYTES = 64 * 1024;
/** How long a client may take to send a request. */
const UPLOAD_MS = 15 * 60_000;

export async function startServer(
  store: Store,
  settings: Settings,
  beforeListen?: () => Promise<void>,
): Promise<Server> {
  const { host, port, proxies } = settings;
  const adapter = new FastifyAdapter({
    bodyLimit: LIMITS.bodyBytes,
    requestTimeout: UPLOAD_MS,
    http: { maxHeaderSize: HEADER_BYTES },
    routerOptions: { ignoreTrailingSlash: true, maxParamLength: LIMITS.textLength * 9 },
    logger: loggerOptions(settings.logLevel),
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: requestId,
    trustProxy: proxies > 0 && ((_address, hop) => hop < proxies),
    frameworkErrors: (error: FastifyError, _request: FastifyRequest, reply: FastifyReply) => sendProblem(error, reply),
  });
  const workers = new Workers(store, settings);
  const budget = new MemoryBudget(settings.budgetMb * 2 ** 20);
  store.planner = plannerOn(workers);
  const app = await NestFactory.create<NestFastifyApplication>(AppModule.on(store, workers, budget), adapter, {
    logger: false,
    bodyParser: false,
    abortOnError: false,
  });
  const fastify = adapter.getInstance<FastifyInstance>();
  readJsonBodies(fastify);
  const withBodyLimits = limitBodies(fastify);
  budget.guard(fastify);
  logRequests(fastify);
  registerCaching(fastify);
  app.enableCors({ origin: '*', exposedHeaders: '*', maxAge: 86_400 });
  await limitRate(fastify, settings.rateLimit);
  app.useGlobalPipes(inputPipe).useGlobalFilters(new ProblemFilter());
  const buildOpenApi = serveOpenApi(app, withBodyLimits);

  await app.init();
  // This takes a tenth of a second, for which no request should wait.
  buildOpenApi();
  await warm(store.archive);
  store.follow();
  const drain = gracefulCloser(fastify.server);
  try {
    await beforeListen?.();
    await app.listen(port, host);
  } catch (error) {
    await app.close();
    throw listenFailure(host, port, error);
  }
  const address = fastify.server.address() as AddressInfo;
  return {
    url: urlOf(host, address.port),
    close: () => drain().then(async () => void (await Promise.all([app.close(), workers.close()]))),
  };
}

function readJsonBodies(fastify: FastifyInstance): void {
  fastify.removeContentTypeParser('application/json');
  fastify.addContentTypeParser('application/json', async (request: FastifyRequest, payload: Readable) => {
    const body = await readBytes(request, payload);
    return isUnparsed(request) ? body : inTurns(() => parseBody(body));
  });
}
