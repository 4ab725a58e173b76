import { Module, type OnModuleInit } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { serveWeb } from './serve-web';

@Module({})
export class WebModule implements OnModuleInit {
  constructor(private readonly host: HttpAdapterHost) {}

  onModuleInit(): void {
    // One route and no hook, so that requests to the API never pass through it.
    this.host.httpAdapter.getInstance<FastifyInstance>().get('/*', serveWeb);
  }
}
