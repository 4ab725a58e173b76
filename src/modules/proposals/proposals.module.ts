import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { readSettings } from '../../config/settings';
import { policyOf } from '../../config/seeds/policy';
import { API } from '../http/openapi';
import { keepBodiesAsBytes } from '../http/raw-body';
import { POLICY } from './policy';
import { ProposalsController } from './proposals.controller';
import { PublishingController } from './publishing.controller';
import { PublishingService } from './publishing.service';
import { SheetsController } from './sheets.controller';
import { SheetsService } from './sheets.service';
import { ProposalViews } from './views.service';
import { WorkflowService } from './workflow.service';

const SHEET_BYTES = 5 * 2 ** 20;

@Module({
  controllers: [ProposalsController, SheetsController, PublishingController],
  providers: [
    { provide: POLICY, useFactory: () => policyOf(readSettings()) },
    WorkflowService,
    ProposalViews,
    SheetsService,
    PublishingService,
  ],
  exports: [WorkflowService],
})
export class ProposalsModule {
  // This cannot wait for `onModuleInit`, which runs after the routes are added.
  constructor({ httpAdapter }: HttpAdapterHost) {
    keepBodiesAsBytes(httpAdapter.getInstance(), new RegExp(`^/${API}/proposals/spreadsheet`), SHEET_BYTES);
  }
}
