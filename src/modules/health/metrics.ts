import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { collectDefaultMetrics, Gauge, Histogram, Registry } from 'prom-client';
import { Store } from '../../store/store';

@Injectable()
export class Metrics {
  readonly registry = new Registry();
  private readonly durations: Histogram;

  constructor(store: Store, { httpAdapter }: HttpAdapterHost) {
    const registers = [this.registry];
    collectDefaultMetrics({ register: this.registry });
    const gauge = (name: string, help: string, read: () => number) =>
      new Gauge({
        name,
        help,
        registers,
        collect() {
          this.set(read());
        },
      });
    gauge('valids_releases', 'Releases held.', () => store.archive.releases.length);
    gauge('valids_database_up', 'Whether PostgreSQL answers.', () => Number(store.reachable));

    this.durations = new Histogram({
      name: 'valids_http_request_duration_seconds',
      help: 'Time to answer a request.',
      labelNames: ['method', 'route', 'status'],
      buckets: [0.001, 0.005, 0.025, 0.1, 0.5, 2.5],
      registers,
    });
    httpAdapter.getInstance<FastifyInstance>().addHook('onResponse', (request, reply, done) => {
      this.observe(request.method, request.routeOptions.url ?? 'none', reply.statusCode, reply.elapsedTime);
      done();
    });
  }

  observe(method: string, route: string, status: number, ms: number): void {
    this.durations.observe({ method, route, status }, ms / 1000);
  }
}
