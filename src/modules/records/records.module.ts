import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { keepRecordsAsBytes } from './record-body';
import { RecordsController } from './records.controller';
import { RecordsService } from './records.service';

@Module({ controllers: [RecordsController], providers: [RecordsService] })
export class RecordsModule {
  // Not in `onModuleInit`, which runs after the routes are added.
  constructor({ httpAdapter }: HttpAdapterHost) {
    keepRecordsAsBytes(httpAdapter.getInstance<FastifyInstance>());
  }
}
