import type { Command } from 'commander';

export const fixCommand: (program: Command) => void = () => undefined;
