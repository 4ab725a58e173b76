import type { MigrationInterface } from 'typeorm';

export class Proposals1797811400000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
