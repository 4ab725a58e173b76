import { type DynamicModule, Module } from '@nestjs/common';
import { Reader } from '../core/reading/reader';
import { Store } from '../store/store';
import { Workers } from '../workers/workers';
import { AccountsModule } from './accounts/accounts.module';
import { AuditLogModule } from './audit-log/audit-log.module';
import { ConceptsModule } from './concepts/concepts.module';
import { HealthModule } from './health/health.module';
import type { MemoryBudget } from './http/budget';
import { Offload } from './http/offload';
import { Searcher } from './http/searcher';
import { ImportsModule } from './imports/imports.module';
import { KmsModule } from './kms/kms.module';
import { MappingsModule } from './mappings/mappings.module';
import { OaiModule } from './oai/oai.module';
import { PermalinksModule } from './permalinks/permalinks.module';
import { ProposalsModule } from './proposals/proposals.module';
import { RecommendationsModule } from './recommendations/recommendations.module';
import { ReconcileModule } from './reconcile/reconcile.module';
import { RecordsModule } from './records/records.module';
import { ReleasesModule } from './releases/releases.module';
import { RenderingModule } from './rendering/rendering.module';
import { SchemesModule } from './schemes/schemes.module';
import { SearchModule } from './search/search.module';
import { SubscriptionsModule } from './subscriptions/subscriptions.module';
import { SubsetsModule } from './subsets/subsets.module';
import { TermRequestsModule } from './term-requests/term-requests.module';
import { UpdatesModule } from './updates/updates.module';
import { UsageModule } from './usage/usage.module';
import { ValidationModule } from './validation/validation.module';
import { WebModule } from './web/web.module';

// The API reference lists the features in this order.
const FEATURES = [
  ValidationModule,
  SearchModule,
  RecommendationsModule,
  SchemesModule,
  ConceptsModule,
  ReleasesModule,
  SubsetsModule,
  RecordsModule,
  RenderingModule,
  UsageModule,
  MappingsModule,
  ProposalsModule,
  TermRequestsModule,
  SubscriptionsModule,
  ImportsModule,
  UpdatesModule,
  AccountsModule,
  AuditLogModule,
  PermalinksModule,
  KmsModule,
  OaiModule,
  ReconcileModule,
  HealthModule,
  WebModule,
];

@Module({})
export class AppModule {
  /** Every feature can inject the `Store`, the `Reader`, the `Workers`, `Offload` and the `Searcher`. */
  static on(store: Store, workers: Workers, budget: MemoryBudget): DynamicModule {
    const providers = [
      { provide: Store, useValue: store },
      { provide: Reader, useValue: new Reader(store) },
      { provide: Workers, useValue: workers },
      { provide: Offload, useValue: new Offload(workers, budget, store) },
      { provide: Searcher, useClass: Searcher },
    ];
    return { module: AppModule, global: true, imports: FEATURES, providers, exports: providers };
  }
}
