import { type DynamicModule, Module } from '@nestjs/common';
import { Reader } from '../core/reading/reader';
import { Store } from '../store/store';
import { ConceptsModule } from './concepts/concepts.module';
import { HealthModule } from './health/health.module';
import { ReleasesModule } from './releases/releases.module';
import { SchemesModule } from './schemes/schemes.module';
import { SearchModule } from './search/search.module';
import { ValidationModule } from './validation/validation.module';

// One a line, in the order of the API's documentation.
const FEATURES = [
  ValidationModule, //
  SearchModule,
  SchemesModule,
  ConceptsModule,
  ReleasesModule,
  HealthModule,
];

@Module({})
export class AppModule {
  /** Every feature can inject the `Store` and the `Reader`. */
  static on(store: Store): DynamicModule {
    const providers = [
      { provide: Store, useValue: store },
      { provide: Reader, useValue: new Reader(store) },
    ];
    return { module: AppModule, global: true, imports: FEATURES, providers, exports: providers };
  }
}
