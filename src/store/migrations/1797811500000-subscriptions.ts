import type { MigrationInterface } from 'typeorm';

export class Subscriptions1797811500000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
