import type { Command } from 'commander';

export const auditCommand: (program: Command) => void = () => undefined;
