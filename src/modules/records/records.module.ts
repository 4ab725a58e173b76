import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { keepRecordsAsBytes } from './record-body';
import { RecordsController } from './records.controller';

@Module({ controllers: [RecordsController] })
export class RecordsModule {
  // Not in `onModuleInit`, which runs after the routes are added.
  constructor({ httpAdapter }: HttpAdapterHost) {
    keepRecordsAsBytes(httpAdapter.getInstance<FastifyInstance>());
  }
}
