import type { MigrationInterface } from 'typeorm';

export class Accounts1797811300000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
