import { Module } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { keepBodiesAsBytes } from '../http/raw-body';
import { ReconcileController } from './reconcile.controller';
import { ReconcileService } from './reconcile.service';

@Module({ controllers: [ReconcileController], providers: [ReconcileService] })
export class ReconcileModule {
  constructor({ httpAdapter }: HttpAdapterHost) {
    keepBodiesAsBytes(httpAdapter.getInstance(), /^\/reconcile$/, 4 * 2 ** 20);
  }
}
