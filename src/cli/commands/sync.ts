import type { Command } from 'commander';

export const syncCommand: (program: Command) => void = () => undefined;
