import type { MigrationInterface } from 'typeorm';

export class Usage1797811600000 implements MigrationInterface {
  async up(): Promise<void> {}

  async down(): Promise<void> {}
}
