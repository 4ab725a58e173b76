import type { Command } from 'commander';

export const lintCommand: (program: Command) => void = () => undefined;
