import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance } from 'fastify';
import { readPolicy } from '../../sources/governance-settings';
import { Examiner, POLICY } from './examiner';
import { ProposalsController } from './proposals.controller';
import { PublishingController } from './publishing.controller';
import { Publishing } from './publishing.service';
import { SheetsController } from './sheets.controller';
import { keepSheetsAsBytes, Sheets } from './sheets.service';
import { Views } from './views.service';
import { Workflow } from './workflow.service';

@Module({
  controllers: [ProposalsController, SheetsController, PublishingController],
  providers: [{ provide: POLICY, useFactory: () => readPolicy() }, Examiner, Workflow, Views, Sheets, Publishing],
})
export class ProposalsModule {
  // Not in `onModuleInit`, which runs after the routes are added.
  constructor({ httpAdapter }: HttpAdapterHost) {
    keepSheetsAsBytes(httpAdapter.getInstance<FastifyInstance>());
  }
}
